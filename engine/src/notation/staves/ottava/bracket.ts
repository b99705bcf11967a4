import {
  CENTER,
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  X,
  Y,
  point,
  UP,
} from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import { type Grob, type GrobType, O, P, callback, defineGrob } from '../../../interpret/index.ts';
import {
  boundWidth,
  bracket,
  grobMarkup,
  groupExtent,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';

/** In staff spaces: room for the overhang of italic text. */
const TEXT_GAP = 0.3;

/** It covers the heads of its first and last notes, and the last one's dots. */
function endOf(ottava: Grob, side: Direction, common: Grob): number {
  const bound = ottava.bound(side) ?? common;
  if (bound.breakStatus !== 0) return boundWidth(bound, common).hi;
  const heads = bound.list(O.noteHeads);
  const dots = side > 0 ? heads.flatMap((head) => head.get(O.dot) ?? []) : [];
  const width = groupExtent([...heads, ...dots], common, X).or(bound.extentOrPoint(common, X));
  return width.at(side) - side * (ottava.get(P.shortenPair)?.at(side) ?? 0);
}

function print(ottava: Grob): Stencil {
  const common = ottava.system ?? ottava;
  const direction = ottava.get(P.direction) ?? UP;
  const markup = ottava.get(P.text);
  const text = markup === undefined ? Stencil.EMPTY : grobMarkup(ottava, markup);
  const textWidth = text.x.isEmpty ? 0 : text.x.hi + TEXT_GAP;
  const end = endOf(ottava, RIGHT, common);
  // Over a short passage, the text starts before the first note.
  const length = Math.max(
    end - endOf(ottava, LEFT, common) - textWidth,
    ottava.number(P.minimumLength),
  );
  const start = end - length - textWidth;
  const [left, right] = SIDES.map((side) =>
    ottava.bound(side)?.breakStatus ? 0 : -direction * (ottava.get(P.edgeHeight)?.at(side) ?? 0),
  );
  const line = bracket(ottava, {
    end: point(length, 0),
    edgeHeight: new Interval(left, right),
    flare: ottava.get(P.bracketFlare),
  });
  // The hook has its outline, but claims no height: that would hold the whole bracket off the notes.
  const level = line.withExtents(line.x, Interval.ZERO);
  return text
    .aligned(Y, CENTER)
    .plus(level.moved(textWidth, 0))
    .moved(start - ottava.relative(common, X), 0);
}

export const OTTAVA_BRACKET: GrobType = defineGrob({
  name: 'OttavaBracket',
  description: 'The sign and line over notes that sound in another octave.',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'horizontal-bracket-interface',
    'line-interface',
    'ottava-bracket-interface',
    'outside-staff-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    dashFraction: 0.3,
    edgeHeight: new Interval(0, 0.8),
    fontSeries: 'bold',
    fontShape: 'italic',
    minimumLength: 0.3,
    outsideStaffPriority: 400,
    padding: 0.5,
    shortenPair: new Interval(-0.8, -0.6),
    staffPadding: 2,
    stencil: callback('ly:ottava-bracket::print', P.stencil, print),
    style: 'dashed-line',
    verticalSkylines: verticalSkylinesFromStencil,
    YOffset: yAlignedSide,
  }),
});
