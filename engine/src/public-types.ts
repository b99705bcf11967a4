export type {
  BreakQuality,
  Counters,
  Diagnostic,
  OptionValue,
  Place,
  Severity,
  Stage,
} from './base/index.ts';
export type {
  MarkBox,
  OutputFile,
  PageFormat,
  Pixels,
  Signature,
  SignatureMark,
  SignaturePage,
} from './output/index.ts';
export type * from './result.ts';
