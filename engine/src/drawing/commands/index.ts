import type { Definition } from '../../scheme/index.ts';
import { markupDefinitions } from '../markup/command.ts';
import * as lines from './lines.ts';

export * from './lines.ts';

export const COMMAND_DEFINITIONS: readonly Definition[] = markupDefinitions(Object.values(lines));
