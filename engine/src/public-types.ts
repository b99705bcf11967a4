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
  OutputFormat,
  PageFormat,
  Pixels,
  Signature,
  SignatureMark,
  SignaturePage,
} from './output/index.ts';
export type * from './result.ts';
export type { Titles } from './titles.ts';
