import { version } from '../../../package.json';

export const VERSION: string = version;
/** The GNU LilyPond that each dialect follows. */
export const LILYPOND_VERSIONS = { '2.24': '2.24.1', '2.26': '2.26.0' } as const;
