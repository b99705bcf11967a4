import { type Definition, define } from '../scheme/index.ts';
import { Duration } from './duration.ts';
import { PITCH_FUNCTIONS } from './functions/pitches.ts';
import { STRUCTURE_FUNCTIONS } from './functions/structure.ts';
import { TAG_FUNCTIONS } from './functions/tags.ts';
import { TIMING_FUNCTIONS } from './functions/timing.ts';
import { command } from './music-function.ts';
import { music } from './music.ts';
import { SCORE_MUSIC_DEFINITIONS } from './score-music.ts';

export const MUSIC_DEFINITIONS: readonly Definition[] = [
  command('\\\\', () => music('VoiceSeparator')),
  define('breve', () => new Duration(-1)),
  define('longa', () => new Duration(-2)),
  define('maxima', () => new Duration(-3)),
  ...PITCH_FUNCTIONS,
  ...SCORE_MUSIC_DEFINITIONS,
  ...STRUCTURE_FUNCTIONS,
  ...TAG_FUNCTIONS,
  ...TIMING_FUNCTIONS,
];
