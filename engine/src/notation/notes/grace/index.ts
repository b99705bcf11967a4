import { C, type Notation, assign } from '../../../interpret/index.ts';
import { GRACE_COMMANDS } from './commands.ts';
import { GraceIterator } from './grace-iterator.ts';
import { alignOpeningGraces } from './opening.ts';
import { joinGraceRuns } from './runs.ts';
import { GRACE_ENGRAVER, scoreGraceSettings } from './settings.ts';

export { graceSizeSettings } from './settings.ts';

export const GRACE: Notation = {
  name: 'grace',
  engravers: [GRACE_ENGRAVER],
  iterators: { GraceMusic: (music) => new GraceIterator(music) },
  prepare: (cx, score) => {
    joinGraceRuns(score);
    return alignOpeningGraces(cx, score);
  },
  definitions: GRACE_COMMANDS,
  contexts: () => [{ name: 'Score', operations: [assign(C.graceSettings, scoreGraceSettings())] }],
};
