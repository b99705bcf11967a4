import type { Definition } from '../scheme/index.ts';
import { PITCH_FUNCTIONS } from './functions/pitches.ts';
import { TIMING_FUNCTIONS } from './functions/timing.ts';
import { command } from './music-function.ts';
import { music } from './music.ts';
import { SCORE_MUSIC_DEFINITIONS } from './score-music.ts';

export const MUSIC_DEFINITIONS: readonly Definition[] = [
  command('\\\\', () => music('VoiceSeparator')),
  ...PITCH_FUNCTIONS,
  ...SCORE_MUSIC_DEFINITIONS,
  ...TIMING_FUNCTIONS,
];
