import { Rational } from '../base/index.ts';
import type { Note, Tuplet } from './model.ts';
import { isPowerOfTwo, lengthOf } from './values.ts';

/** By how much tuplets shorten their notes. */
export function scaleOf(tuplets: readonly Tuplet[]): Rational {
  return tuplets.reduce(
    (scale, { actual, normal }) => scale.times(Rational.of(normal, actual)),
    Rational.ONE,
  );
}

/**
 * Groups notes that have a tuplet's ratio and no bracket. A group is full when it holds as many of
 * some value as its number says, that value being no shorter than its shortest note.
 */
export class UnmarkedTuplets {
  private open: { tuplet: Tuplet; written: Rational; shortest: Rational } | undefined;

  close(): void {
    this.open = undefined;
  }

  add(note: Note, actual: number, normal: number): Tuplet {
    const own = lengthOf(note.value).over(note.alternation === undefined ? 1 : 2);
    const isSame = this.open?.tuplet.actual === actual && this.open.tuplet.normal === normal;
    const group =
      this.open && isSame
        ? this.open
        : { tuplet: { actual, normal }, written: Rational.ZERO, shortest: own };
    group.written = group.written.plus(own);
    if (own.compare(group.shortest) < 0) group.shortest = own;
    const unit = group.written.over(actual);
    const isFull = isPowerOfTwo(unit.den) && unit.compare(group.shortest) >= 0;
    this.open = isFull ? undefined : group;
    return group.tuplet;
  }
}
