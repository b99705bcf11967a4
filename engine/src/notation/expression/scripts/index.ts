import { dialectOf } from '../../../base/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import { NIL, define, machineOf } from '../../../scheme/index.ts';
import { HORIZONTAL_SCRIPT_ENGRAVER, SIDE_DEFINITIONS } from './beside.ts';
import { SCRIPT_COMMANDS } from './commands.ts';
import { defaultScripts } from './definitions.ts';
import { SCRIPT_ENGRAVER } from './engraver.ts';
import { SCRIPT } from './script.ts';
import { SCRIPT_COLUMN, SCRIPT_ROW, STACK_ENGRAVERS } from './stacking.ts';
import { TOE_HEEL_ENGRAVER } from './toe-heel.ts';
import { C, WORDS } from './words.ts';

export { followDirection, makeScript, settleWithSlurs } from './engraver.ts';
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
  engravers: [SCRIPT_ENGRAVER, HORIZONTAL_SCRIPT_ENGRAVER, TOE_HEEL_ENGRAVER, ...STACK_ENGRAVERS],
  definitions: [
    ...SCRIPT_COMMANDS,
    ...SIDE_DEFINITIONS,
    define('default-script-alist', (cx) => defaultScripts(dialectOf(cx))),
  ],
  // The very list that Scheme sees, as files add their scripts to it in place.
  contexts: (cx) => [
    {
      name: 'Score',
      operations: [
        assign(C.scriptDefinitions, machineOf(cx).library.lookup('default-script-alist') ?? NIL),
      ],
    },
  ],
};
