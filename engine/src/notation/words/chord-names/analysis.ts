// A chord's name, after Klaus Ignatzek, has four places after its root and its `m`. Each place has a
// rule for the notes that it mentions. A note that none mentions goes without saying.
import { Rational } from '../../../base/index.ts';
import type { Pitch } from '../../../music/index.ts';

/** A note of a chord by its number above the root, which is 1. */
export interface Degree {
  readonly number: number;
  /** From the usual interval, which for the seventh is minor. */
  readonly alteration: Rational;
}

export interface Mention extends Degree {
  readonly role: 'figure' | 'suspension' | 'addition';
}

const SEMITONE = Rational.of(1, 2);
const TRIAD = [1, 3, 5];
/** The degrees that may give a chord its figure, by rank. The ranking is GNU LilyPond's. */
const FIGURE_RANKS = [7, 6, 5, 4, 3];
const SUSPENSIONS = [4, 2];

function isAltered(degree: Degree): boolean {
  return !degree.alteration.isZero;
}

function isImplied(degree: Degree): boolean {
  return TRIAD.includes(degree.number) && !isAltered(degree);
}

/** What the rules look at. */
export class Chord {
  private readonly degrees: readonly Degree[];
  readonly third: Degree | undefined;
  readonly suspended: readonly Degree[];
  /** The degree that the chord is called after, as a seventh chord is after its seventh. */
  readonly principal: Degree | undefined;
  /** Besides the principal: the unbroken tower of thirds from the fifth up, and what lies past it. */
  readonly tower: Degree[] = [];
  readonly strays: Degree[] = [];

  /** From its rising intervals above the root. */
  constructor(intervals: readonly Pitch[]) {
    this.degrees = intervals.map(({ steps, alteration }) => ({
      number: steps + 1,
      alteration: steps + 1 === 7 ? alteration.plus(SEMITONE) : alteration,
    }));
    [this.third] = this.among([3]);
    [this.principal] = this.among(FIGURE_RANKS);
    this.suspended = this.among(SUSPENSIONS);
    let pile = this.tower;
    this.degrees
      .filter(({ number }) => number >= 5)
      .forEach((degree, i, upper) => {
        if (degree.number !== upper[0].number + 2 * i) pile = this.strays;
        if (degree !== this.principal) pile.push(degree);
      });
  }

  get isMinor(): boolean {
    return this.third?.alteration.toNumber() === -0.5;
  }

  /** The top of a ninth, eleventh or thirteenth chord in which nothing is altered. */
  get plainTop(): Degree | undefined {
    const top = this.tower.at(-1);
    if (this.principal?.number !== 7 || !top || top.number <= 7) return undefined;
    return [this.principal, ...this.tower].some(isAltered) ? undefined : top;
  }

  private among(numbers: readonly number[]): Degree[] {
    return numbers.flatMap((wanted) => this.degrees.find(({ number }) => number === wanted) ?? []);
  }
}

interface Place {
  readonly role: Mention['role'];
  readonly notes: (chord: Chord) => readonly Degree[];
}

/** In the order in which they are written. */
const PLACES: Readonly<Record<string, Place>> = {
  'the figure is the principal degree, or the top of a plain tower, which implies the rest': {
    role: 'figure',
    notes: ({ plainTop, principal }) => {
      const figure = plainTop ?? principal;
      return figure && !isImplied(figure) ? [figure] : [];
    },
  },

  'any other tower shows its altered notes, and how high it goes': {
    role: 'figure',
    notes: ({ plainTop, tower }) =>
      plainTop
        ? []
        : tower.filter((each) => (each === tower.at(-1) ? !isImplied(each) : isAltered(each))),
  },

  'a fourth or a second stands in for the third': {
    role: 'suspension',
    notes: ({ suspended }) => suspended,
  },

  'a third that sounds beside them is added, as is all that lies past a gap in the tower': {
    role: 'addition',
    notes: ({ third, suspended, strays }) =>
      third && suspended.length > 0 ? [third, ...strays] : strays,
  },
};

export function mentionsOf(chord: Chord): Mention[] {
  return Object.values(PLACES).flatMap(({ role, notes }) =>
    notes(chord).map(({ number, alteration }) => ({ number, alteration, role })),
  );
}
