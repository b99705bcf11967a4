export { BookOutput, cropsPictures } from './book-output.ts';
export { utf8 } from './bytes.ts';
export {
  OUTPUT_FORMATS,
  type OutputFile,
  type OutputFormat,
  PAGE_FORMATS,
  type PageFormat,
} from './files.ts';
export { describeBook, fieldText } from './metadata.ts';
export type { Pixels } from './png/pixels.ts';
export { paintPages } from './press/orders.ts';
export { pressOf } from './press/press.ts';
export type { MarkBox, Signature, SignatureMark, SignaturePage } from './signature/format.ts';
export { formatSignature } from './signature/signature.ts';
export { latexPictures } from './system-lists.ts';
export { midiFile } from './midi/midi-file.ts';
