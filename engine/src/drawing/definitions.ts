import type { Definition } from '../scheme/index.ts';
import { COLOR_DEFINITIONS } from './color-definitions.ts';
import { COMMAND_DEFINITIONS } from './commands/index.ts';
import { performTextReplacements } from './markup/text.ts';

export const DRAWING_DEFINITIONS: readonly Definition[] = [
  ...COLOR_DEFINITIONS,
  ...COMMAND_DEFINITIONS,
  performTextReplacements,
];
