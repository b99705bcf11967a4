export type * from '../public-types.ts';
export { formatDiagnostic } from '../base/index.ts';
export { VERSION } from '../version.ts';
export { engrave, engraveFile } from './engrave-file.ts';
