import { C, type Notation, assign } from '../../../interpret/index.ts';
import { T, primitive } from '../../../scheme/index.ts';
import { APPROXIMATE_HEAD, approximatePitch } from './approximate.ts';
import { HEAD_COMMANDS } from './commands.ts';
import { easyHead } from './easy-heads.ts';
import { NOTE_HEADS_ENGRAVER, PITCH_SQUASH_ENGRAVER } from './engravers.ts';
import { selectHeadGlyph } from './glyphs.ts';
import { NOTE_HEAD, kievanDurationLog } from './note-head.ts';
import { WORDS } from './words.ts';

export { makeNoteHead } from './engravers.ts';
export {
  NOTE_HEAD,
  dotCountOf,
  headDurationLog,
  headGlyph,
  kievanDurationLog,
  printHead,
  stemAttachment,
  writtenLog,
} from './note-head.ts';

export const NOTE_HEADS: Notation = {
  name: 'note-heads',
  words: WORDS,
  grobs: [NOTE_HEAD, APPROXIMATE_HEAD],
  engravers: [NOTE_HEADS_ENGRAVER, PITCH_SQUASH_ENGRAVER],
  definitions: [
    ...HEAD_COMMANDS,
    approximatePitch,
    easyHead,
    kievanDurationLog,
    primitive('select-head-glyph', [T.any, T.integer], T.string, (_cx, style, log) =>
      T.symbol.test(style) ? selectHeadGlyph(T.symbol.decode(style), log) : `${log}`,
    ),
  ],
  contexts: () => [
    { name: 'RhythmicStaff', operations: [assign(C.squashedPosition, 0)] },
    { name: 'StandaloneRhythmStaff', operations: [assign(C.squashedPosition, 1)] },
  ],
};
