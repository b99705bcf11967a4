import { version } from '../../../package.json';

export const VERSION: string = version;
/** The GNU LilyPond whose language and command line Burin follows. */
export const LILYPOND_VERSION = '2.24.1';
