import { DOWN, type Direction, UP } from '../../../base/index.ts';

export const MAXIMA = -3;
export const LONGA = -2;
export const BREVIS = -1;
export const SEMIBREVIS = 0;

export interface MensuralNote {
  /** The log of its duration. */
  readonly value: number;
  /** In diatonic steps from any fixed pitch. */
  readonly height: number;
  /** It is to form an oblique stroke with the note before. */
  readonly wantsOblique: boolean;
}

export interface MensuralShape {
  body: 'square' | 'tailed' | 'wide' | 'oblique-start' | 'oblique-end';
  /** The direction of the stem on its left side, or 0. */
  stem: Direction;
}

/** A note that no ligature can show, and why. */
export interface Fault {
  readonly at: number;
  readonly message: string;
}

function faultIn(notes: readonly MensuralNote[]): Fault | undefined {
  if (notes.length < 2) return { at: 0, message: 'single note ligature - skipping' };
  for (const [at, { value, height }] of notes.entries()) {
    const before = at > 0 ? notes[at - 1] : undefined;
    const fault = (message: string): Fault => ({ at, message });
    if (value < MAXIMA || value > SEMIBREVIS) {
      return fault('mensural ligature: duration none of Mx, L, B, S -> skipping');
    }
    if (height === before?.height) return fault('prime interval within ligature -> skipping');
    if (at === 1 && before?.value === SEMIBREVIS && value !== SEMIBREVIS) {
      return fault('semibrevis must be followed by another one -> skipping');
    }
    if (value === SEMIBREVIS && at > 0 && (at > 1 || before?.value !== SEMIBREVIS)) {
      return fault('semibreves can only appear at the beginning of a ligature');
    }
  }
  return undefined;
}

/**
 * The rules of white notation. Within a ligature a square is a breve, and a tail makes it a long.
 * At the ends the meaning turns with the melody: a falling square at either end is a long, so a
 * falling first breve takes a stem, and a falling last breve is written obliquely.
 */
export function mensuralShapes(notes: readonly MensuralNote[]): MensuralShape[] | Fault {
  const fault = faultIn(notes);
  if (fault) return fault;
  const last = notes.length - 1;
  const fallsTo = (i: number): boolean => notes[i].height < notes[i - 1].height;
  const shapes = notes.map(({ value }, i): MensuralShape => {
    const isFallingEnd = (i === 0 && fallsTo(1)) || (i === last && fallsTo(last));
    const isTailed = value === LONGA && !isFallingEnd;
    const firstStem = value === SEMIBREVIS ? UP : value === BREVIS && isFallingEnd ? DOWN : 0;
    return {
      body: value === MAXIMA ? 'wide' : isTailed ? 'tailed' : 'square',
      stem: i === 0 ? firstStem : 0,
    };
  });
  const makeOblique = (i: number): boolean => {
    if (shapes[i - 1].body !== 'square' || shapes[i].body !== 'square') return false;
    shapes[i - 1].body = 'oblique-start';
    shapes[i].body = 'oblique-end';
    return true;
  };
  if (notes[last].value === BREVIS && fallsTo(last) && !makeOblique(last)) {
    return { at: last, message: 'invalid ligatura ending: a falling breve must follow a square' };
  }
  notes.forEach(({ wantsOblique, value }, i) => {
    if (wantsOblique && i > 0 && value !== LONGA) makeOblique(i);
  });
  return shapes;
}
