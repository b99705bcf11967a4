import {
  Bezier,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  X,
  Y,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, crescentStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  bracket as drawBracket,
  grobMarkup,
  lineThickness,
  staffSpace,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { isMarkup } from '../../../music/index.ts';
import { bracketDirection, bracketPositions } from './positions.ts';
import {
  bracketXPositions,
  connections,
  isBracketVisible,
  isConnected,
  isEmptyTail,
} from './span.ts';
import { O, P } from './words.ts';

/** The opening for the number is wider than the number by this much, in staff spaces. */
const NUMBER_MARGIN = 1;
/** A tuplet slur's height approaches this limit as it grows, starting at this share of its length. */
const SLUR_SHAPE = { heightLimit: 1.5, ratio: 0.33 };

/** A tuplet slur starts this far outside the bracket's place, to pass over the number. */
const SLUR_LIFT = 0.3;

/** A pair of lengths in the layout's units; at an end that is continued, it is zero. */
function atOwnEnds(bracket: Grob, lengths: Interval | undefined, factor: number): Interval {
  const [left, right] = SIDES.map((side) =>
    isConnected(bracket, side) ? 0 : (lengths?.at(side) ?? 0) * factor * staffSpace(bracket),
  );
  return new Interval(left, right);
}

/** Texts, such as arrows, that show where a broken bracket goes on. */
function edgeTexts(bracket: Grob, end: Point): Stencil[] {
  const texts = bracket.get(P.edgeText);
  return SIDES.flatMap((side) => {
    const text = side < 0 ? texts?.car : texts?.cdr;
    if (!isConnected(bracket, side) || !isMarkup(text)) return [];
    return grobMarkup(bracket, text).moved(side < 0 ? 0 : end.x, side < 0 ? 0 : end.y);
  });
}

/** The opening for the number, about the middle of the bracket. */
function gapOf(bracket: Grob): Interval {
  const number = bracket.get(O.tupletNumber);
  const width = number?.extent(number, X) ?? Interval.EMPTY;
  return width.isEmpty ? width : Interval.ZERO.widened((width.length + NUMBER_MARGIN) / 2);
}

function squareBracket(bracket: Grob, end: Point): Stencil {
  return drawBracket(bracket, {
    end,
    edgeHeight: atOwnEnds(bracket, bracket.get(P.edgeHeight), -bracket.number(P.direction)),
    gap: gapOf(bracket),
    flare: atOwnEnds(bracket, bracket.get(P.bracketFlare), 1),
    shorten: atOwnEnds(bracket, bracket.get(P.shortenPair), 1),
  });
}

/** How far a tuplet slur of that length bows out at its control points. */
function slurHeight(length: number): number {
  const { heightLimit, ratio } = SLUR_SHAPE;
  return ((2 * heightLimit) / Math.PI) * Math.atan((Math.PI * length * ratio) / (2 * heightLimit));
}

function slur(bracket: Grob, end: Point): Stencil {
  const direction = bracket.number(P.direction);
  const shorten = atOwnEnds(bracket, bracket.get(P.shortenPair), 1);
  const lift = direction * SLUR_LIFT * staffSpace(bracket);
  const from = point(shorten.at(LEFT), lift);
  const to = point(end.x - shorten.at(RIGHT), end.y + lift);
  const height = slurHeight(to.x - from.x);
  const pen = lineThickness(bracket);
  const curve = (bulge: number): Bezier => {
    const at = (t: number): Point =>
      point(from.x + t * (to.x - from.x), from.y + t * (to.y - from.y) + direction * bulge);
    return new Bezier(from, at(0.25), at(0.75), to);
  };
  const swell = (bracket.number(P.thickness) * pen) / 2;
  return crescentStencil(curve(height + swell), curve(height - swell), pen);
}

function print(bracket: Grob): Stencil | undefined {
  const x = bracket.get(P.XPositions);
  const y = bracket.get(P.positions);
  if (!x || !y || isEmptyTail(bracket) || !isBracketVisible(bracket)) return undefined;
  const isDemanded = bracket.get(P.tupletSlur) || bracket.get(P.bracketVisibility) === true;
  if (!isDemanded && gapOf(bracket).length > x.length) return undefined;
  const space = staffSpace(bracket);
  const end = point(x.hi - x.lo, (y.hi - y.lo) * space);
  const line = bracket.get(P.tupletSlur) ? slur(bracket, end) : squareBracket(bracket, end);
  return Stencil.combine([line, ...edgeTexts(bracket, end)]).moved(x.lo, y.lo * space);
}

function isCrossStaff(bracket: Grob): boolean {
  const columns = bracket.list(O.noteColumns);
  if (bracket.yParent && columns.length > 0 && bracket.common(Y, columns) !== bracket.yParent)
    return true;
  return columns.some((column) => column.get(O.stem)?.get(P.crossStaff));
}

export const TUPLET_BRACKET: GrobType = defineGrob({
  name: 'TupletBracket',
  description: 'The bracket over the notes of a tuplet. It is left out where a beam does its work.',
  kind: 'spanner',
  interfaces: ['line-interface', 'outside-staff-interface', 'tuplet-bracket-interface'],
  defaults: () => ({
    avoidScripts: true,
    connectToNeighbor: callback(
      'ly:tuplet-bracket::calc-connect-to-neighbors',
      P.connectToNeighbor,
      connections,
    ),
    crossStaff: pureCallback('ly:tuplet-bracket::calc-cross-staff', P.crossStaff, isCrossStaff),
    direction: pureCallback('ly:tuplet-bracket::calc-direction', P.direction, bracketDirection),
    edgeHeight: interval(0.7, 0.7),
    fullLengthToExtent: true,
    padding: 1.1,
    positions: callback('ly:tuplet-bracket::calc-positions', P.positions, bracketPositions),
    shortenPair: interval(-0.2, -0.2),
    staffPadding: 0.25,
    stencil: callback('ly:tuplet-bracket::print', P.stencil, print),
    thickness: 1.6,
    tupletSlur: false,
    verticalSkylines: verticalSkylinesFromStencil,
    visibleOverNoteHeads: false,
    XPositions: callback('ly:tuplet-bracket::calc-x-positions', P.XPositions, bracketXPositions),
  }),
  dialects: { '2.26': () => ({ maxSlopeFactor: 0.5 }) },
});
