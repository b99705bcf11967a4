import { type Notation, assign } from '../../../interpret/index.ts';
import { define } from '../../../scheme/index.ts';
import { SCRIPT_COMMANDS } from './commands.ts';
import { defaultScripts } from './definitions.ts';
import { SCRIPT_ENGRAVER } from './engraver.ts';
import { SCRIPT } from './script.ts';
import { SCRIPT_COLUMN, SCRIPT_ROW, STACK_ENGRAVERS } from './stacking.ts';
import { C, WORDS } from './words.ts';

export { followDirection, makeScript } from './engraver.ts';
export {
  SCRIPT,
  applyDefinition,
  attachToHead,
  defineScript,
  printScript,
  scriptCrossStaff,
  scriptDefaults,
  scriptDirection,
} from './script.ts';

export const SCRIPTS: Notation = {
  name: 'scripts',
  words: WORDS,
  grobs: [SCRIPT, SCRIPT_COLUMN, SCRIPT_ROW],
  engravers: [SCRIPT_ENGRAVER, ...STACK_ENGRAVERS],
  definitions: [...SCRIPT_COMMANDS, define('default-script-alist', defaultScripts)],
  contexts: () => [{ name: 'Score', operations: [assign(C.scriptDefinitions, defaultScripts())] }],
};
