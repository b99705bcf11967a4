export * from './book-output.ts';
export { utf8 } from './bytes.ts';
export * from './files.ts';
export * from './metadata.ts';
export * from './png/pixels.ts';
export { pixelsOf } from './png/png.ts';
export * from './signature/format.ts';
export * from './signature/signature.ts';
export { latexPictures } from './system-lists.ts';
