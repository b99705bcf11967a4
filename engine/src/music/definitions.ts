import type { Definition } from '../scheme/index.ts';
import { PITCH_FUNCTIONS } from './functions/pitches.ts';
import { STRUCTURE_FUNCTIONS } from './functions/structure.ts';
import { TAG_FUNCTIONS } from './functions/tags.ts';
import { TIMING_FUNCTIONS } from './functions/timing.ts';
import { command } from './music-function.ts';
import { music } from './music.ts';
import { SCORE_MUSIC_DEFINITIONS } from './score-music.ts';

export const MUSIC_DEFINITIONS: readonly Definition[] = [
  command('\\\\', () => music('VoiceSeparator')),
  ...PITCH_FUNCTIONS,
  ...SCORE_MUSIC_DEFINITIONS,
  ...STRUCTURE_FUNCTIONS,
  ...TAG_FUNCTIONS,
  ...TIMING_FUNCTIONS,
];
