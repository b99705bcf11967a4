import type { Rational } from '../../../base/index.ts';
import { Pair, type Scm, T, as, toArray } from '../../../scheme/index.ts';

export const STEPS_PER_OCTAVE = 7;

/** One accidental of a key: `(step . alteration)`, or `((octave . step) . alteration)`. */
export interface KeyEntry {
  readonly step: number;
  readonly octave: number | undefined;
  readonly alteration: Rational;
  readonly source: Pair;
}

export function keyEntries(alterations: Scm | undefined): KeyEntry[] {
  return toArray(alterations).flatMap((source) => {
    if (!(source instanceof Pair)) return [];
    const note = source.car;
    const step = as(T.integer, note instanceof Pair ? note.cdr : note);
    const octave = note instanceof Pair ? as(T.integer, note.car) : undefined;
    const alteration = as(T.rational, source.cdr);
    return step === undefined || !alteration ? [] : [{ step, octave, alteration, source }];
  });
}

export function isSameNote(a: KeyEntry, b: KeyEntry): boolean {
  return a.step === b.step && a.octave === b.octave;
}
