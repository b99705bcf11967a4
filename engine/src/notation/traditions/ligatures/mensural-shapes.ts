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
  /** The stems that it is to have although its value is clear without them. */
  readonly wantsLeftStem?: boolean;
  readonly wantedTail?: Direction;
}

export interface MensuralShape {
  body: 'square' | 'tailed' | 'wide' | 'oblique-start' | 'oblique-end';
  /** The direction of the stem on its left side, or 0. */
  stem: Direction;
  /** Likewise on its right side, where its body has none of its own. */
  tail: Direction;
}

/** A note that no ligature can show, and why. */
export interface Fault {
  readonly at: number;
  readonly message: string;
}

function faultIn(notes: readonly MensuralNote[], allowsRare: boolean): Fault | undefined {
  if (notes.length < 2) return { at: 0, message: 'ligature with less than 2 heads -> skipping' };
  for (const [at, { value, height }] of notes.entries()) {
    const before = at > 0 ? notes[at - 1] : undefined;
    const fault = (message: string): Fault => ({ at, message });
    if (value < MAXIMA || value > SEMIBREVIS) {
      return fault('mensural ligature: duration none of Mx, L, B, S -> skipping');
    }
    if (height === before?.height) return fault('prime interval within ligature -> skipping');
    if (allowsRare) continue;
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
 *
 * A stem that rises on the left makes a pair of semibreves. Only rare ligatures have such a pair
 * after their start, or one semibreve alone; a long after that needs its tail, not to be the second.
 */
export function mensuralShapes(
  notes: readonly MensuralNote[],
  allowsRare: boolean = false,
): MensuralShape[] | Fault {
  const fault = faultIn(notes, allowsRare);
  if (fault) return fault;
  const last = notes.length - 1;
  const fallsTo = (i: number): boolean => notes[i].height < notes[i - 1].height;
  let opensPair = false;
  const shapes = notes.map(({ value, wantsLeftStem, wantedTail = 0 }, i): MensuralShape => {
    const isInPair = opensPair;
    opensPair = value === SEMIBREVIS && !isInPair;
    const isFallingEnd = (i === 0 && fallsTo(1)) || (i === last && fallsTo(last));
    const rises = wantedTail === UP && i === last && value <= LONGA;
    const isTailed =
      value === LONGA &&
      !rises &&
      (!isFallingEnd || isInPair || (i === last && wantedTail === DOWN));
    const hangs = i === 0 && value === BREVIS && (isFallingEnd || wantsLeftStem);
    return {
      body: value === MAXIMA ? 'wide' : isTailed ? 'tailed' : 'square',
      stem: opensPair ? UP : hangs ? DOWN : 0,
      tail: rises ? UP : value === MAXIMA && wantedTail === DOWN ? DOWN : 0,
    };
  });
  const makeOblique = (i: number): boolean => {
    if (shapes[i].stem !== 0) return false;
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
