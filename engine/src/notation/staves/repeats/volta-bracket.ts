import {
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  UP,
  X,
  Y,
  byDialect,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  goesOn,
  stencilHeight,
} from '../../../interpret/index.ts';
import {
  grobMarkup,
  groupHeight,
  groupWidth,
  moveToExtremalStaff,
  styledLine,
  verticalSkylinesFromElementStencils,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';
import { list } from '../../../scheme/index.ts';
import { breakAlignExtent } from '../../frame/break-alignment/index.ts';
import { widthOfLines } from '../bar-lines/index.ts';
import { O, P } from './words.ts';

const startsOverOpeningBar = byDialect({ '2.24': false, '2.26': true });

function halfLine(bracket: Grob): number {
  return (bracket.number(P.thickness) * bracket.layout.number('line-thickness')) / 2;
}

function isOwnEnd(bracket: Grob, side: Direction): boolean {
  return !goesOn(bracket, side);
}

/** Where an end lies before it is fitted to a bar line: at a line's start, after the signatures. */
function plainEnd(bracket: Grob, side: Direction): number {
  const bound = bracket.bound(side);
  const column = bound?.column;
  if (!bound || !column) return 0;
  if (side === LEFT && bound.breakStatus === RIGHT)
    return breakAlignExtent(column, ['break-alignment']).hi;
  return bound.relative(bracket.system, X);
}

/** A bracket starts over the last line of a bar line, and within a system ends over the first. */
function inset(bracket: Grob, side: Direction): number {
  const bound = bracket.bound(side);
  const bar = bracket.list(O.bars).find((each) => each.column === bound?.column);
  const opensLine = side === LEFT && bound?.breakStatus === RIGHT;
  if (opensLine && !(bar?.get(P.glyphName) && startsOverOpeningBar(bracket.cx))) {
    return -halfLine(bracket);
  }
  if (!bar || !isOwnEnd(bracket, side)) return 0;
  const lines = widthOfLines(bar)
    .shifted(bar.relative(bracket.system, X))
    .widened(-halfLine(bracket));
  const stopsShort = side === RIGHT && bar.breakStatus === 0;
  return side * (plainEnd(bracket, side) - (stopsShort ? lines.lo : lines.hi));
}

function print(bracket: Grob): Stencil {
  const shorten = bracket.get(P.shortenPair) ?? Interval.ZERO;
  const origin = bracket.relative(bracket.system, X);
  const span = interval(
    plainEnd(bracket, LEFT) + shorten.lo,
    plainEnd(bracket, RIGHT) - shorten.hi,
  ).shifted(-origin);
  const direction = bracket.numberOrDefault(P.direction);
  const parts = [styledLine(bracket, point(span.lo, 0), point(span.hi, 0))];
  for (const side of SIDES) {
    const hook = isOwnEnd(bracket, side) ? (bracket.get(P.edgeHeight)?.at(side) ?? 0) : 0;
    const x = span.at(side);
    if (hook !== 0) parts.push(styledLine(bracket, point(x, 0), point(x, -direction * hook)));
  }
  const text = isOwnEnd(bracket, LEFT) ? bracket.get(P.text) : undefined;
  if (text !== undefined) {
    const label = grobMarkup(bracket, text).aligned(X, LEFT).aligned(Y, UP);
    const { x, y } = bracket.get(P.voltaNumberOffset) ?? point(0, 0);
    parts.push(label.moved(span.lo - halfLine(bracket) + x, y));
  }
  return Stencil.combine(parts);
}

function estimatedHeight(bracket: Grob): Interval {
  const hooks = bracket.get(P.edgeHeight) ?? Interval.ZERO;
  return interval(0, Math.max(hooks.lo, hooks.hi));
}

export const VoltaBracket: GrobType = defineGrob({
  name: 'VoltaBracket',
  description: 'The numbered bracket over one alternative of a repeat.',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'horizontal-bracket-interface',
    'line-interface',
    'side-position-interface',
    'text-interface',
    'volta-bracket-interface',
    'volta-interface',
  ],
  defaults: () => ({
    baselineSkip: 1.7,
    direction: UP,
    edgeHeight: interval(2, 2),
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47', 'ss01'),
    fontSize: -4,
    rangeCollapseThreshold: 3,
    shortenPair: callback('ly:volta-bracket::calc-shorten-pair', P.shortenPair, (bracket) =>
      interval(inset(bracket, LEFT), inset(bracket, RIGHT)),
    ),
    stencil: callback('ly:volta-bracket-interface::print', P.stencil, print),
    thickness: 1.6,
    verticalSkylines: verticalSkylinesFromStencil,
    voltaNumberOffset: point(1, -0.5),
    wordSpace: 0.6,
    YExtent: callback(
      'volta-bracket-interface::height',
      P.YExtent,
      stencilHeight.compute,
      estimatedHeight,
    ),
  }),
  dialects: { '2.26': () => ({ fontEncoding: undefined, fontFeatures: undefined, fontSize: -2 }) },
});

export const VoltaBracketSpanner: GrobType = defineGrob({
  name: 'VoltaBracketSpanner',
  description: 'Keeps the brackets of one repeat at one height.',
  kind: 'spanner',
  interfaces: [
    'axis-group-interface',
    'outside-staff-interface',
    'side-position-interface',
    'volta-interface',
  ],
  defaults: () => ({
    afterLineBreaking: moveToExtremalStaff,
    axes: [Y],
    direction: UP,
    outsideStaffPriority: 600,
    padding: 1,
    sideAxis: Y,
    verticalSkylines: verticalSkylinesFromElementStencils,
    XExtent: groupWidth,
    YExtent: groupHeight,
    YOffset: yAlignedSide,
  }),
});
