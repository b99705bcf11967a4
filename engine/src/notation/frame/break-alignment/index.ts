import { type Notation, grobType } from '../../../interpret/index.ts';
import { Primitive, T, decodeArguments, orFalse, primitive } from '../../../scheme/index.ts';
import {
  alignmentOfAnchor,
  anchorGroup,
  breakAlignExtent,
  breakAlignGroup,
  offsetToAnchor,
  symbolsOf,
} from './anchors.ts';
import { BREAK_ALIGN_ENGRAVER } from './engraver.ts';
import { BreakAlignGroup, BreakAlignment, LeftEdge } from './grobs.ts';
import { breakAlignInsert } from './reordering.ts';
import { WORDS } from './words.ts';

export {
  alignedOnAnchor,
  alignmentOppositeOfAnchor,
  breakAlignExtent,
  breakAlignGroup,
  centeredBetweenSigns,
  extentAlignedAnchor,
  roomBetweenSigns,
} from './anchors.ts';
export { mayBreakNow } from './engraver.ts';
export { BreakAlignment } from './grobs.ts';
export { reorderSigns } from './reordering.ts';
export { spaceTable } from './space-table.ts';

export const BREAK_ALIGNMENT: Notation = {
  name: 'break-alignment',
  words: WORDS,
  grobs: [BreakAlignment, BreakAlignGroup, LeftEdge],
  engravers: [BREAK_ALIGN_ENGRAVER],
  definitions: [
    alignmentOfAnchor,
    offsetToAnchor,
    breakAlignInsert,
    primitive(
      'ly:break-alignable-interface::find-parent',
      [grobType],
      orFalse(grobType),
      (_cx, mark) => anchorGroup(mark),
    ),
    primitive(
      'ly:break-alignment-interface::find-nonempty-break-align-group',
      [grobType, T.symbol],
      orFalse(grobType),
      (_cx, alignment, symbol) => breakAlignGroup(alignment, symbol),
    ),
    primitive(
      'ly:paper-column::break-align-width',
      [grobType, T.any],
      T.realInterval,
      (_cx, column, symbols) => breakAlignExtent(column, symbolsOf(symbols)),
    ),
    primitive(
      'break-alignment-list',
      [T.any, T.any, T.any],
      T.procedure,
      (_cx, ...values) =>
        new Primitive('break-alignment-list', (_inner, args) => {
          const [item] = decodeArguments('break-alignment-list', [grobType], args);
          return values[item.breakStatus + 1];
        }),
    ),
  ],
};
