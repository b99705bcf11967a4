import { DOWN, Interval, UP, Y } from '../../../base/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobType,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  onceIfLong,
  setSpacingRods,
  staffSymbolOf,
  verticalGroupOf,
  verticalSkylinesFromStencil,
  withAnnotation,
} from '../../../layout/index.ts';
import { columnDirection } from '../note-columns/index.ts';
import { drawBow } from './drawing.ts';
import { defaultDetails } from './figures.ts';
import { slurControlPoints } from './choice.ts';
import { O } from './words.ts';

/** A slur lies under notes whose stems all point up, and over any others. */
const direction = pureCallback('ly:slur::calc-direction', P.direction, (slur) => {
  const pointsDown = (column: Grob): boolean =>
    !column.get(O.rest) && columnDirection(column) === DOWN;
  return slur.list(O.noteColumns).some(pointsDown) ? UP : DOWN;
});

const crossStaff = callback('ly:slur::calc-cross-staff', P.crossStaff, (slur) => {
  const staff = staffSymbolOf(slur);
  const columns = slur.list(O.noteColumns);
  if (columns.some((column) => column.get(O.stem)?.get(P.crossStaff))) return true;
  const home = verticalGroupOf(slur) ?? staff?.yParent;
  return [...columns, ...slur.list(O.encompassObjects)].some(
    (grob) => grob.isLive && verticalGroupOf(grob) !== home,
  );
});

/** Half a space beyond its notes, from the higher of its ends to the highest note. */
function estimateHeight(slur: Grob, start: number, end: number): Interval {
  const side = slur.get(P.direction) || UP;
  const { yParent } = slur;
  const columns = slur.list(O.noteColumns);
  if (!yParent || yParent.common(Y, columns) !== yParent) return Interval.EMPTY;
  const reaches = columns
    .map((column) => column.pureHeight(yParent, start, end))
    .filter((height) => !height.isEmpty)
    .map((height) => height.at(side));
  if (reaches.length === 0) return Interval.EMPTY;
  const inner = Interval.between(reaches[0], reaches[reaches.length - 1]).at(-side);
  return Interval.around(reaches)
    .withEnd(-side, inner)
    .shifted(side / 2);
}

const print = callback('ly:slur::print', P.stencil, (slur) => {
  const bow = drawBow(slur);
  return bow && withAnnotation(slur, bow);
});
const height = callback(
  'ly:slur::height',
  P.YExtent,
  (slur) => slur.get(P.stencil)?.y ?? Interval.EMPTY,
  onceIfLong(estimateHeight),
);

function slurDefaults(): GrobDefaults {
  return {
    controlPoints: slurControlPoints,
    crossStaff,
    details: defaultDetails(),
    direction,
    heightLimit: 2,
    minimumLength: 1.5,
    springsAndRods: setSpacingRods,
    stencil: print,
    verticalSkylines: verticalSkylinesFromStencil,
    YExtent: height,
  };
}

const INTERFACES = ['bezier-curve-interface', 'outside-staff-interface', 'slur-interface'] as const;

export const SLUR: GrobType = defineGrob({
  name: 'Slur',
  description: 'A curve over notes that are played legato.',
  kind: 'spanner',
  interfaces: INTERFACES,
  defaults: () => ({
    ...slurDefaults(),
    avoidSlur: 'inside',
    lineThickness: 0.8,
    ratio: 0.25,
    thickness: 1.2,
  }),
});

export const PHRASING_SLUR: GrobType = defineGrob({
  name: 'PhrasingSlur',
  description: 'A curve over a phrase, outside its slurs.',
  kind: 'spanner',
  interfaces: INTERFACES,
  defaults: () => ({ ...slurDefaults(), ratio: 0.333, thickness: 1.1 }),
  dialects: { '2.26': () => ({ lineThickness: 0.8, thickness: 1.2 }) },
});
