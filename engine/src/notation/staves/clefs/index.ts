import { markup } from '../../../drawing/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import { ALL_VISIBLE, END_OF_LINE_INVISIBLE } from '../../../layout/index.ts';
import { markupType } from '../../../music/index.ts';
import { T, primitive } from '../../../scheme/index.ts';
import { CLEF_COMMANDS } from './commands.ts';
import { CLEF_ENGRAVERS } from './engravers.ts';
import { Clef, ClefModifier, CueClef, CueEndClef } from './grobs.ts';
import { C, WORDS } from './words.ts';

export { CLEF_KINDS } from './clef-names.ts';
export { setClef, setCueClef, unsetCueClef, updateMiddleC } from './commands.ts';
export { printClef } from './grobs.ts';

const formatTransposition = primitive(
  'clef-transposition-markup',
  [T.string, T.symbol],
  markupType,
  (_cx, figure, style) => {
    if (style === 'parenthesized') return markup.vcenter.of(`(${figure})`);
    return markup.vcenter.of(style === 'bracketed' ? `[${figure}]` : figure);
  },
);

export const CLEFS: Notation = {
  name: 'clefs',
  words: WORDS,
  grobs: [Clef, ClefModifier, CueClef, CueEndClef],
  engravers: CLEF_ENGRAVERS,
  definitions: [...CLEF_COMMANDS, formatTransposition],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.clefGlyph, 'clefs.G'),
        assign(C.clefPosition, -2),
        assign(C.middleCClefPosition, -6),
        assign(C.middleCPosition, -6),
        assign(C.firstClef, true),
        assign(C.clefTranspositionFormatter, formatTransposition),
        assign(C.cueClefTranspositionFormatter, formatTransposition),
        assign(C.explicitClefVisibility, ALL_VISIBLE),
        assign(C.explicitCueClefVisibility, END_OF_LINE_INVISIBLE),
      ],
    },
    {
      name: 'DrumStaff',
      operations: [assign(C.clefGlyph, 'clefs.percussion'), assign(C.clefPosition, 0)],
    },
    { name: 'TabStaff', operations: [assign(C.clefGlyph, 'clefs.tab'), assign(C.clefPosition, 0)] },
  ],
};
