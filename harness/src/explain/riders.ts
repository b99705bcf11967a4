// Marks that were lifted or lowered by another: a flag on a longer stem, a dot on a moved head.
import type { Finding } from './findings.ts';
import { beyond, BOTTOM, gapBetween, type Motion, rangeOf, stretches, TOP } from './motion.ts';
import { isNote, middleY } from './placed.ts';

/** In staff spaces: how far beside, and above or below, a mark another may be and rest on it. */
const REACH = [1, 2.5];

/** A beam is placed first, and its stems then reach for it. */
export function reachesFor(stem: Motion, beam: Motion, precision: number): boolean {
  if (stem.new.grob !== 'Stem' || beam.new.grob !== 'Beam') return false;
  if ([0, 1].some((axis) => gapBetween(stem.new.box, beam.new.box, axis) > 0)) return false;
  const [tip, foot] = middleY(beam.new.box) < middleY(stem.new.box) ? [TOP, BOTTOM] : [BOTTOM, TOP];
  // A stem that slides along a sloping beam meets it higher or lower.
  const excess = beyond(stem.own[tip], rangeOf([0, beam.own[TOP], beam.own[BOTTOM]]));
  return Math.abs(stem.own[foot]) <= precision && Math.abs(excess) <= precision + beam.stretch;
}

function restsOn(rider: Motion, bearer: Motion, precision: number): boolean {
  const [{ box, grob }, under] = [rider.old, bearer.old];
  if (grob === under.grob || REACH.some((reach, axis) => gapBetween(box, under.box, axis) > reach))
    return false;
  const isWhole = Math.abs(bearer.own[TOP] - bearer.own[BOTTOM]) <= precision;
  const faces = {
    [TOP]: box[TOP] < middleY(under.box),
    [BOTTOM]: box[BOTTOM] > middleY(under.box),
  };
  const lifts = [TOP, BOTTOM]
    .filter((edge) => isWhole || faces[edge])
    .map((edge) => bearer.own[edge]);
  const edges = [rider.own[TOP], rider.own[BOTTOM]];
  // A slur or a bracket may be lifted at one end only; anything else goes the whole way.
  if (stretches(rider.old) && grob !== 'Beam')
    return edges.every((shift) => Math.abs(beyond(shift, rangeOf([0, ...lifts]))) <= precision);
  return lifts.some((lift) => edges.every((shift) => Math.abs(shift - lift) <= precision));
}

/** Lyrics and dynamics keep to one line, so that one that is pushed takes the others along. */
function isInLineWith(one: Motion, other: Motion, precision: number): boolean {
  const isLined = ({ old }: Motion): boolean =>
    /^(Lyric|Stanza|Chord|BassFigure|Dynamic|Hairpin|\w+Pedal)/.test(old.grob);
  return (
    isLined(one) &&
    isLined(other) &&
    gapBetween(one.old.box, other.old.box, 1) < 0 &&
    [TOP, BOTTOM].every((edge) => Math.abs(one.own[edge] - other.own[edge]) <= precision)
  );
}

/** What is placed first bears what comes later, and that is placed from the staff outwards. */
function orderOf({ mark }: Finding): number {
  if (isNote(mark)) return -3;
  if (mark.grob === 'Beam') return -2;
  return mark.grob === 'Stem' ? -1 : Math.abs(middleY(mark.box) - mark.staffY);
}

/** For each of a system's vertical changes, the one that it comes of: itself, if no other. */
export function bearersOf(lifted: readonly Finding[], precision: number): Map<Finding, Finding> {
  const bearers = new Map<Finding, Finding>();
  const placed: [Motion, Finding][] = [];
  for (const finding of lifted.toSorted((a, b) => orderOf(a) - orderOf(b))) {
    const { motion, mark, kind } = finding;
    if (!motion) continue;
    const bears = ([other]: [Motion, Finding]): boolean =>
      reachesFor(motion, other, precision) || restsOn(motion, other, precision);
    const mayRide = !isNote(mark) && kind !== 'redrawn';
    const bearer = (mayRide && placed.find(bears)?.[1]) || finding;
    placed.push([motion, bearer]);
    bearers.set(finding, bearer);
  }
  const riders = placed.filter(([motion, bearer]) => bearer.motion !== motion);
  const leaders = new Map<Finding, Finding>();
  for (const [motion, finding] of placed) {
    const pushed =
      finding.motion === motion && riders.find(([other]) => isInLineWith(motion, other, precision));
    if (pushed && pushed[1] !== finding && !leaders.has(pushed[1])) leaders.set(finding, pushed[1]);
  }
  const rootOf = (finding: Finding): Finding => {
    const leader = leaders.get(finding);
    return leader ? rootOf(leader) : finding;
  };
  return new Map([...bearers].map(([finding, bearer]) => [finding, rootOf(bearer)]));
}
