export type * from '../public-types.ts';
export { VERSION, formatDiagnostic } from '../base/index.ts';
export { Edition, engrave, engraveFile } from './engrave-file.ts';
