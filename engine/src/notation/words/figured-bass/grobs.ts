import {
  DOWN,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  SkylinePair,
  UP,
  X,
  Y,
  byDialect,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, lineStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobType,
  callback,
  defineGrob,
  wholeBound,
} from '../../../interpret/index.ts';
import {
  alignToMinimumDistances,
  axisGroupSkylines,
  boundWidth,
  groupExtent,
  groupHeight,
  groupWidth,
  heightFromStencil,
  printText,
  styledLine,
  yAlignedSide,
} from '../../../layout/index.ts';
import { T, alist, entry, list } from '../../../scheme/index.ts';
import { LEVEL_BOUNDS, boundDetails } from '../../expression/line-spanners/index.ts';
import { O, P } from './words.ts';

/** In staff spaces, between an extender and the figure that it starts from. */
const EXTENDER_PADDING = 0.2;
const BRACKET_PADDING = 0.25;
const BLANK_REACH = 0.01;

function groupDefaults(): GrobDefaults {
  return { axes: [Y], XExtent: groupWidth, YExtent: groupHeight };
}

/** A blank is only a point, but it must still keep its row open. */
function figureOutline(figure: Grob): SkylinePair {
  const [x, y] = [figure.extentOrPoint(figure, X), figure.extentOrPoint(figure, Y)];
  return SkylinePair.ofBoxes([{ x: x.length > 0 ? x : x.widened(BLANK_REACH), y }], X);
}

export const BASS_FIGURE: GrobType = defineGrob({
  name: 'BassFigure',
  description: 'One figure of a figured bass, with its signs.',
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'bass-figure-interface',
    'font-interface',
    'rhythmic-grob-interface',
    'text-interface',
  ],
  defaults: () => ({
    fontFeatures: list('tnum', 'cv47', 'ss01'),
    stencil: printText,
    verticalSkylines: callback('bass-figure::vertical-skylines', P.verticalSkylines, figureOutline),
    YExtent: heightFromStencil,
  }),
});

export const FIGURE_LINE: GrobType = defineGrob({
  name: 'BassFigureLine',
  description: 'The figures and extenders that stand at one height.',
  kind: 'spanner',
  interfaces: ['axis-group-interface', 'outside-staff-axis-group-interface'],
  defaults: () => ({
    ...groupDefaults(),
    staffStaffSpacing: alist({ 'minimum-distance': 1.5, padding: 0.1 }),
    verticalSkylines: axisGroupSkylines,
  }),
});

export const FIGURE_ALIGNMENT: GrobType = defineGrob({
  name: 'BassFigureAlignment',
  description: 'Stacks the lines of a figured bass.',
  kind: 'spanner',
  interfaces: ['align-interface', 'axis-group-interface', 'bass-figure-alignment-interface'],
  defaults: () => ({
    ...groupDefaults(),
    padding: -Infinity,
    positioningDone: alignToMinimumDistances,
    stackingDir: DOWN,
    verticalSkylines: axisGroupSkylines,
  }),
});

export const FIGURE_POSITIONING: GrobType = defineGrob({
  name: 'BassFigureAlignmentPositioning',
  description: 'Keeps the figures in a staff clear of its notes.',
  kind: 'spanner',
  interfaces: ['axis-group-interface', 'outside-staff-interface', 'side-position-interface'],
  defaults: () => ({
    ...groupDefaults(),
    addStemSupport: true,
    direction: UP,
    padding: 0.5,
    sideAxis: Y,
    staffPadding: 1,
    YOffset: yAlignedSide,
  }),
  dialects: { '2.26': () => ({ outsideStaffPriority: 25 }) },
});

/** The extent of some grobs, seen from another. */
function extentFrom(grob: Grob, others: readonly Grob[], axis: 0 | 1): Interval {
  const common = grob.common(axis, others);
  return groupExtent(others, common, axis).shifted(-grob.relative(common, axis));
}

function printBrackets(brackets: Grob, height: Interval): Stencil | undefined {
  const width = extentFrom(brackets, brackets.list(O.elements), X).widened(
    brackets.get(P.padding) ?? BRACKET_PADDING,
  );
  if (width.isEmpty || height.isEmpty) return undefined;
  const tips = brackets.get(P.edgeHeight) ?? Interval.ZERO;
  const strokes = SIDES.flatMap((side) => {
    const x = width.at(side);
    const tip = (end: number): Stencil =>
      styledLine(
        brackets,
        point(x, height.at(end)),
        point(x - side * tips.at(end), height.at(end)),
      );
    return [styledLine(brackets, point(x, height.lo), point(x, height.hi)), ...SIDES.map(tip)];
  });
  return Stencil.combine(strokes);
}

export const FIGURE_BRACKET: GrobType = defineGrob({
  name: 'BassFigureBracket',
  description: 'Square brackets around some figures.',
  kind: 'item',
  interfaces: ['enclosing-bracket-interface'],
  defaults: () => ({
    edgeHeight: interval(0.2, 0.2),
    stencil: callback('ly:enclosing-bracket::print', P.stencil, (brackets) =>
      printBrackets(brackets, extentFrom(brackets, brackets.list(O.elements), Y)),
    ),
    // The width is needed for spacing, before the figures have their heights.
    XExtent: callback(
      'ly:enclosing-bracket::width',
      P.XExtent,
      (brackets) => printBrackets(brackets, Interval.ZERO)?.x ?? Interval.EMPTY,
    ),
  }),
});

function isUnseen(figure: Grob): boolean {
  return figure.get(P.implicit) === true || figure.extentOrPoint(figure, X).length === 0;
}

function strokeOver(extender: Grob, ends: Interval): Stencil | undefined {
  const span = ends.shifted(-extender.relative(extender.system, X));
  if (span.isEmpty) return undefined;
  const thickness = extender.layout.number('line-thickness') * extender.number(P.thickness);
  return lineStencil(point(span.lo, 0), point(span.hi, 0), thickness);
}

/** The line takes the place of the repeated figures, and of the first too if that is implied. */
function printExtender(extender: Grob): Stencil | undefined {
  const [left, right] = SIDES.map((side) => {
    const bound = extender.bound(side);
    const edge = side === LEFT && bound?.get(P.implicit) ? LEFT : RIGHT;
    return bound?.extentOrPoint(extender.system, X).at(edge) ?? 0;
  });
  const padding = extender.get(P.padding) ?? EXTENDER_PADDING;
  return strokeOver(extender, interval(left, right).widened(-padding));
}

/** By `bound-details`. Where no figure is seen at its start, it overhangs that place instead. */
function printBoundedExtender(extender: Grob): Stencil | undefined {
  const [left, right] = SIDES.map((side) => {
    const bound = extender.bound(side) ?? extender;
    const details = extender.get(side === LEFT ? P.leftBoundInfo : P.rightBoundInfo);
    const width = boundWidth(bound, extender.system ?? bound);
    const padding = entry(details, 'padding', T.number) ?? 0;
    if (side === LEFT && !bound.breakStatus && isUnseen(bound)) return width.lo - padding;
    return width.interpolate(entry(details, 'attach-dir', T.number) ?? RIGHT) - side * padding;
  });
  return strokeOver(extender, interval(left, right));
}

/** Whether a line after a blank is as high as it would be after a digit. */
const liftsOverBlanks = byDialect({ '2.24': false, '2.26': true });

function centerOnFigures(extender: Grob): number {
  const figures = extender.list(O.figures);
  if (figures.length === 0) return 0;
  const own = extentFrom(extender, figures, Y);
  const standIn = own.length === 0 && liftsOverBlanks(extender.cx) && wholeBound(extender, RIGHT);
  const height = standIn ? standIn.extent(standIn, Y) : own;
  return height.isEmpty ? 0 : height.center;
}

export const FIGURE_EXTENDER: GrobType = defineGrob({
  name: 'BassFigureContinuation',
  description: 'The line that shows a figure to go on.',
  kind: 'spanner',
  interfaces: ['figured-bass-continuation-interface', 'horizontal-line-spanner-interface'],
  defaults: () => ({
    stencil: callback('ly:figured-bass-continuation::print', P.stencil, printExtender),
    YOffset: callback(
      'ly:figured-bass-continuation::center-on-figures',
      P.YOffset,
      centerOnFigures,
    ),
  }),
  dialects: {
    '2.26': () => ({
      boundDetails: boundDetails({
        right: { 'attach-dir': RIGHT, padding: -0.15 },
        'right-broken': { 'attach-dir': LEFT, padding: 0.5 },
        'left-broken': { 'attach-dir': RIGHT, padding: 0.5 },
        left: { 'attach-dir': RIGHT, padding: 0.15 },
      }),
      leftBoundInfo: LEVEL_BOUNDS.left,
      rightBoundInfo: LEVEL_BOUNDS.right,
      stencil: callback('figured-bass-continuation::print', P.stencil, printBoundedExtender),
    }),
  },
});
