import type { Definition } from '../scheme/index.ts';
import { COLOR_DEFINITIONS } from './color-definitions.ts';
import * as commands from './commands/index.ts';
import { markupDefinitions } from './markup/command.ts';
import { MARKUP_DEFINITIONS } from './markup/definitions.ts';
import { SHAPE_DEFINITIONS } from './shape-definitions.ts';

export const DRAWING_DEFINITIONS: readonly Definition[] = [
  ...COLOR_DEFINITIONS,
  ...markupDefinitions(Object.values(commands)),
  ...MARKUP_DEFINITIONS,
  ...SHAPE_DEFINITIONS,
];
