import { type Point, UP } from '../../../base/index.ts';
import { type Rule, ruleTable } from '../../../layout/index.ts';
import type { Station } from './attachments.ts';
import { heightAt, nearness } from './bow.ts';
import { SLUR_FIGURES } from './figures.ts';
import type { SlurScene } from './scene.ts';
import type { Passing, SlurShape } from './shape.ts';

export type SlurRule = Rule<SlurShape, SlurScene>;

const ROUNDING = 1e-9;
/** Ends that stand one above the other are taken to be this far apart. */
const LEAST_RUN = 1e-6;

function slopeOf({ rise, ends }: SlurShape): number {
  return rise / (ends.right.x - ends.left.x || LEAST_RUN);
}

function isLevel(rise: number): boolean {
  return Math.abs(rise) < ROUNDING;
}

/** Whether the two homes are some whole stations from `tiltingHome`, and just one falls short of it. */
function isTiltedByRounding({ home, setting: { direction } }: SlurScene): boolean {
  const [left, right] = [home.left, home.right].map(
    ({ y }) => 2 * (direction * y - SLUR_FIGURES.tiltingHome),
  );
  const isWhole = (stations: number): boolean => Math.abs(stations - Math.round(stations)) < 1e-3;
  return isWhole(left) && isWhole(right) && Math.round(left) < 0 !== Math.round(right) < 0;
}

function hasInnerNotes({ setting }: SlurScene): boolean {
  return setting.notes.length > 2;
}

/** The white between a slur and a head that it passes; none or less if it cuts the head. */
function overHead({ note, y }: Passing, { setting }: SlurScene): number {
  return setting.direction * (y - note.head);
}

function overPassings(fault: (passing: Passing, scene: SlurScene) => number): SlurRule['measure'] {
  return ({ passings }, scene) => {
    let sum = 0;
    for (let i = 0; i < passings.length; i++) sum += fault(passings[i], scene);
    return sum;
  };
}

/** By how much the mean distance from the inner notes exceeds the least, as a share of that. */
function unevenness(shape: SlurShape, scene: SlurScene): number {
  const { details, setting } = scene;
  const { direction } = setting;
  const { left } = shape.ends;
  const slope = slopeOf(shape);
  let count = 0;
  let total = 0;
  let least = Infinity;
  for (const passing of shape.passings) {
    if (!passing.isInner) continue;
    const { note, y } = passing;
    // A note that lies below the line between the ends counts as if it lay on it.
    const string = left.y + slope * (note.x - left.x);
    const top = Math.max(direction * note.head, direction * note.stem, direction * string);
    const distance = Math.abs(direction * y - top);
    if (distance === 0 || overHead(passing, scene) < 0) return details.headSlurDistanceMaxRatio;
    count++;
    total += distance;
    least = Math.min(least, distance);
  }
  if (count === 0) return 0;
  // Of one or two notes there is no telling what is even, so the slur's height joins in.
  const mean = count > 2 ? total / count : (total + shape.arch.height) / (count + 1);
  const excess = mean / (least + details.absoluteClosenessMeasure) - 1;
  return Math.max(0, Math.min(details.headSlurDistanceMaxRatio, excess));
}

/** The parts of a rule against coming near the accidentals, or near all else. */
function keepingOff(accidentals: boolean): Pick<SlurRule, 'effort' | 'matters' | 'measure'> {
  return {
    effort: 'curve',
    matters: ({ obstacles }) => obstacles.some(({ isAccidental }) => isAccidental === accidentals),
    measure: ({ ends, arch }, { obstacles, setting: { direction }, details }) => {
      let sum = 0;
      for (const { at, end, y: reach, isInside, isAccidental } of obstacles) {
        if (isAccidental !== accidentals) continue;
        // What stands over an end note is judged against that end, where the curve is steep.
        if (!end && (at < ends.left.x || at > ends.right.x)) continue;
        const y = end ? ends.at(end).y : heightAt(arch.curve, at);
        const white = isInside ? direction * (y - reach.at(direction)) : reach.distanceTo(y);
        sum += nearness(white, details.extraEncompassFreeDistance);
      }
      return sum;
    },
  };
}

/** How much a slur rises or falls beyond what its melody allows. */
export function excessRise(rise: number, { melody, isBeamed, isWhole }: SlurScene): number {
  const free = SLUR_FIGURES.freeRise + (isBeamed ? SLUR_FIGURES.beamedFreeRise : 0);
  return isWhole ? Math.max(0, Math.abs(rise) - Math.abs(melody) - free) : 0;
}

export const STEEP: SlurRule = {
  name: 'steep',
  says: 'A slur rises or falls no more than its melody does.',
  weight: 'steeperSlopeFactor',
  effort: 'glance',
  measure: ({ rise }, scene) => excessRise(rise, scene),
};

/** The least fault under `ENDS` that two stations can have, whatever the tilt between them. */
export function leastMove(left: Station, right: Station, { home, hold }: SlurScene): number {
  const moves = (left.y - home.left.y) * (right.y - home.right.y);
  return 2 * Math.sqrt(hold.left * hold.right * Math.abs(moves));
}

export const ENDS: SlurRule = {
  name: 'ends',
  says: 'A slur ends close to its notes, above all at the end that reaches further out.',
  weight: 'edgeAttractionFactor',
  effort: 'glance',
  measure: (shape, { setting, home, hold, details }) => {
    const tilt = Math.exp(setting.direction * slopeOf(shape) * details.edgeSlopeExponent);
    const left = hold.left * Math.abs(shape.left.y - home.left.y);
    const right = hold.right * Math.abs(shape.right.y - home.right.y);
    return (left && left / tilt) + (right && right * tilt);
  },
};

export const SLUR_RULES: readonly SlurRule[] = ruleTable<SlurShape, SlurScene>([
  {
    name: 'level',
    says: 'A slur between two notes of one height is level.',
    weight: 'nonHorizontalPenalty',
    effort: 'glance',
    matters: ({ isWhole, melody }) => isWhole && isLevel(melody),
    measure: ({ rise }) => Number(Math.abs(rise) > SLUR_FIGURES.unseenRise),
  },
  {
    name: 'way',
    says: 'A slur does not slant against its melody, unless a beam makes it.',
    weight: 'sameSlopePenalty',
    effort: 'glance',
    matters: ({ melody }) => !isLevel(melody),
    measure: ({ rise }, scene) => {
      if (isLevel(rise) ? !isTiltedByRounding(scene) : rise * scene.melody > 0) return 0;
      return scene.isBeamed ? SLUR_FIGURES.beamedContrary : 1;
    },
  },
  ENDS,
  STEEP,
  {
    name: 'upright',
    says: 'However wide the leap, a slur does not stand on end.',
    weight: 'maxSlopeFactor',
    effort: 'glance',
    measure: (shape, { details }) =>
      SLUR_FIGURES.slopeCharges * Math.max(0, Math.abs(slopeOf(shape)) - details.maxSlope),
  },
  {
    name: 'tie',
    says: 'A slur does not end on the tip of a tie.',
    weight: 'slurTieExtremaMinDistancePenalty',
    effort: 'pass',
    matters: ({ tieEnds }) => tieEnds.length > 0,
    measure: ({ ends }, { tieEnds, details }) => {
      const isAt = (end: Point, { x, y }: Point): boolean =>
        Math.hypot(x - end.x, y - end.y) < details.slurTieExtremaMinDistance;
      return Number(tieEnds.some((tip) => isAt(ends.left, tip) || isAt(ends.right, tip)));
    },
  },
  {
    name: 'heads',
    says: 'A slur passes outside every head between its ends.',
    weight: 'headEncompassPenalty',
    effort: 'curve',
    matters: hasInnerNotes,
    measure: overPassings((each, scene) => Number(each.isInner && overHead(each, scene) <= 0)),
  },
  {
    name: 'stems',
    says: 'A slur crosses no stem, though that of an end note matters less.',
    weight: 'stemEncompassPenalty',
    effort: 'curve',
    measure: overPassings(({ note, y }, { setting: { direction, notes } }) => {
      if (!(direction * (y - note.stem) < 0)) return 0;
      return note === notes.at(direction === UP ? 0 : -1) ? SLUR_FIGURES.stemDiscount : 1;
    }),
  },
  {
    name: 'graze',
    says: 'A slur leaves white between itself and the heads that it passes.',
    weight: 1,
    effort: 'curve',
    matters: hasInnerNotes,
    measure: overPassings((passing, scene) => {
      const white = overHead(passing, scene);
      if (!passing.isInner || white <= 0) return 0;
      const { freeHeadDistance, headEncompassPenalty } = scene.details;
      // To graze a head is never worse than to cut it.
      return Math.max(0, Math.min(headEncompassPenalty, 1 / white - 1 / freeHeadDistance));
    }),
  },
  {
    name: 'even',
    says: 'A slur comes no nearer to one note than to the rest.',
    weight: 'headSlurDistanceFactor',
    effort: 'curve',
    matters: hasInnerNotes,
    measure: unevenness,
  },
  {
    name: 'collision',
    says: 'A slur keeps clear of scripts, dots, numbers, clefs, ties and inner slurs.',
    weight: 'extraObjectCollisionPenalty',
    ...keepingOff(false),
  },
  {
    name: 'accidental',
    says: 'A slur keeps clear of accidentals, where that costs little.',
    weight: 'accidentalCollision',
    ...keepingOff(true),
  },
]);
