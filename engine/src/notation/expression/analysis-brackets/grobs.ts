import { DOWN, Interval, LEFT, RIGHT, SIDES, X, Y, point } from '../../../base/index.ts';
import { type Stencil, markup } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
  goesOn,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  bracket,
  grobMarkup,
  groupExtent,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';
import { T } from '../../../scheme/index.ts';

/** In staff spaces, where the grob has no `edge-height`. */
const EDGE_HEIGHT = 1;

function isOpen(grob: Grob, side: number): boolean {
  const stated = grob.get(P.connectToNeighbor);
  return stated ? (side < 0 ? stated.car : stated.cdr) === true : goesOn(grob, side);
}

/** It covers its notes, and runs on to the end of the line where it is broken. */
function printBracket(grob: Grob): Stencil | undefined {
  const common = grob.system ?? grob;
  let width = groupExtent(grob.list(O.columns), common, X);
  for (const side of SIDES) {
    const bound = grob.bound(side);
    if (!bound?.breakStatus) continue;
    width = width.union(bound.extentOrPoint(common, X));
    const overshoot = grob.get(P.breakOvershoot)?.at(side) ?? 0;
    width = width.withEnd(side, width.at(side) + side * overshoot);
  }
  if (width.isEmpty) return undefined;
  const atEnds = (pair: Interval | undefined, factor: number): Interval => {
    const at = (side: number): number => (isOpen(grob, side) ? 0 : factor * (pair?.at(side) ?? 0));
    return new Interval(at(LEFT), at(RIGHT));
  };
  const heights = grob.get(P.edgeHeight) ?? new Interval(EDGE_HEIGHT, EDGE_HEIGHT);
  return bracket(grob, {
    end: point(width.length, 0),
    edgeHeight: atEnds(heights, -grob.numberOrDefault(P.direction)),
    flare: atEnds(grob.get(P.bracketFlare), 1),
    shorten: atEnds(grob.get(P.shortenPair), 1),
  }).moved(width.lo - grob.relative(common, X), 0);
}

export const HORIZONTAL_BRACKET: GrobType = defineGrob({
  name: 'HorizontalBracket',
  description: 'A bracket that groups notes in an analysis.',
  kind: 'spanner',
  interfaces: [
    'horizontal-bracket-interface',
    'line-interface',
    'outside-staff-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    bracketFlare: new Interval(0.5, 0.5),
    direction: DOWN,
    padding: 0.2,
    sideAxis: Y,
    staffPadding: 0.2,
    stencil: callback('ly:horizontal-bracket::print', P.stencil, printBracket),
    thickness: 1,
    YOffset: yAlignedSide,
  }),
  dialects: {
    '2.26': () => ({ outsideStaffPriority: 800, verticalSkylines: verticalSkylinesFromStencil }),
  },
});

/** After a line break, the label is repeated in parentheses. */
function printLabel(label: Grob): Stencil | undefined {
  const text = label.get(P.text) ?? label.get(O.bracket)?.get(P.text);
  if (text === undefined) return undefined;
  if (!goesOn(label, LEFT)) return grobMarkup(label, text);
  return grobMarkup(label, T.string.test(text) ? `(${text})` : markup.parenthesize.of(text));
}

export const HORIZONTAL_BRACKET_TEXT: GrobType = defineGrob({
  name: 'HorizontalBracketText',
  description: 'The label of an analysis bracket.',
  kind: 'spanner',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'horizontal-bracket-text-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    direction: pureCallback('ly:horizontal-bracket-text::calc-direction', P.direction, (label) =>
      label.get(O.bracket)?.get(P.direction),
    ),
    fontSize: -1,
    padding: 0.5,
    parentAlignmentX: 0,
    selfAlignmentX: 0,
    sideAxis: Y,
    stencil: callback('ly:horizontal-bracket-text::print', P.stencil, printLabel),
    XOffset: alignedOnXParent,
    YOffset: yAlignedSide,
  }),
});
