import { Rational } from '../../../base/index.ts';
import type { Pitch } from '../../../music/index.ts';

/** A note of a chord by its number above the root, which is 1. */
export interface Degree {
  readonly number: number;
  /** From the usual interval, which for the seventh is minor. */
  readonly alteration: Rational;
}

/** What the name of a chord must mention, in the order in which it does. */
export interface ChordParts {
  readonly isMinor: boolean;
  /** The seventh or sixth, or the top of an unaltered stack of thirds. */
  readonly main: readonly Degree[];
  readonly alterations: readonly Degree[];
  readonly suspensions: readonly Degree[];
  readonly additions: readonly Degree[];
}

/** These degrees go without saying. */
const TRIAD = [1, 3, 5];
const SEMITONE = Rational.of(1, 2);

function degreeOf(interval: Pitch): Degree {
  const number = interval.steps + 1;
  const { alteration } = interval;
  return { number, alteration: number === 7 ? alteration.plus(SEMITONE) : alteration };
}

function isAltered(degree: Degree): boolean {
  return !degree.alteration.isZero;
}

/** The degrees from the fifth up, parted where they first fail to rise by thirds. */
function splitStack(degrees: readonly Degree[]): [stack: Degree[], others: Degree[]] {
  const upper = degrees.filter(({ number }) => number >= 5);
  const gap = upper.findIndex((degree, i) => i > 0 && degree.number !== upper[i - 1].number + 2);
  return gap < 0 ? [upper, []] : [upper.slice(0, gap), upper.slice(gap)];
}

/** Takes a chord apart after Klaus Ignatzek, given its rising intervals above the root. */
export function analyseChord(intervals: readonly Pitch[]): ChordParts {
  const degrees = intervals.map(degreeOf);
  const at = (number: number): Degree | undefined => degrees.find((each) => each.number === number);
  const third = at(3);
  const suspensions = [at(4), at(2)].filter((degree) => degree !== undefined);
  const principal = at(7) ?? at(6) ?? at(5) ?? at(4) ?? third;
  const isMinor = third?.alteration.toNumber() === -0.5;

  const [stack, beyond] = splitStack(degrees).map((part) =>
    part.filter((degree) => degree !== principal),
  );
  const additions = third && suspensions.length > 0 ? [third, ...beyond] : beyond;
  const top = stack.at(-1);
  const parts = { isMinor, suspensions, additions };
  const extendsSeventh = principal?.number === 7 && top !== undefined && top.number > 7;
  if (extendsSeventh && !isAltered(principal) && !stack.some(isAltered)) {
    return { ...parts, main: [top], alterations: [] };
  }
  const isWorthNaming = (degree: Degree): boolean =>
    isAltered(degree) || !TRIAD.includes(degree.number);
  return {
    ...parts,
    main: principal && isWorthNaming(principal) ? [principal] : [],
    alterations: stack.filter((each) => isAltered(each) || (each === top && isWorthNaming(each))),
  };
}
