import { LEFT, RIGHT, X } from '../../../base/index.ts';
import { type Callback, type Grob, action } from '../../../interpret/index.ts';
import { Spring, addSpring, isUsed } from '../../../layout/index.ts';
import { compromise } from './compromise.ts';
import { DurationScale, isMusical, spannedColumns, whenOf } from './durations.ts';
import { FIGURES } from './figures.ts';
import { loosen, withoutLoose } from './loose-columns.ts';
import { addColumnRods } from './rods.ts';
import { staffWish } from './staff-wish.ts';
import { noteWish } from './voice-wish.ts';
import { O, P } from './words.ts';

/** Whether the notes after a bar line are all that their bar holds. */
function fillsBar(barLine: Grob, notes: Grob): boolean {
  const next = notes.sheet.columns[notes.rank + 1];
  const length = barLine.get(P.measureLength);
  if (!next || !length || !isMusical(notes) || !isUsed(next)) return false;
  // A last bar is often short by its upbeat, so more than half of a bar is enough.
  return whenOf(next).minus(whenOf(notes)).main.compare(length.main.over(2)) > 0;
}

/** Sets the springs of one spacing section. */
class Section {
  private readonly scale: DurationScale;
  private readonly isUniform: boolean;
  private readonly isStrict: boolean;

  constructor(private readonly spanner: Grob) {
    this.scale = new DurationScale(spanner);
    this.isUniform = spanner.get(P.uniformStretching) ?? false;
    this.isStrict = spanner.get(P.strictNoteSpacing) ?? false;
  }

  space(): void {
    const floatsGraces = this.isStrict || (this.spanner.get(P.strictGraceSpacing) ?? false);
    const columns = withoutLoose(spannedColumns(this.spanner), this.scale, floatsGraces);
    for (let i = 1; i < columns.length; i++) {
      if (isMusical(columns[i - 1])) this.afterNotes(columns[i - 1], columns[i], columns[i + 1]);
      else this.afterSymbols(columns[i - 1], columns[i]);
    }
    addColumnRods(columns, columns.at(-1)?.get(P.padding) ?? FIGURES.columnPadding);
  }

  private afterNotes(left: Grob, right: Grob, beyond: Grob | undefined): void {
    const floats = !isMusical(right) && (this.isStrict || right.get(P.maybeLoose));
    if (floats && beyond && isMusical(beyond)) {
      addSpring(left, beyond, this.noteSpring(left, beyond));
      loosen(right, left, beyond, this.scale);
    } else addSpring(left, right, this.noteSpring(left, right));
    const lineEnd = right.brokenCopy(LEFT);
    if (lineEnd) addSpring(left, lineEnd, this.noteSpring(left, lineEnd));
  }

  private afterSymbols(left: Grob, right: Grob): void {
    for (const from of [left, left.brokenCopy(RIGHT)]) {
      for (const to of [right, right.brokenCopy(LEFT)]) {
        if (from && to) addSpring(from, to, this.symbolSpring(from, to));
      }
    }
  }

  private noteSpring(left: Grob, right: Grob): Spring {
    const base = this.scale.noteSpring(left, right);
    let spring = this.isUniform ? new Spring(base.ideal, 0) : this.fitted(base, left, right);
    if (whenOf(right).isGrace && !whenOf(left).isGrace) spring = spring.scaled(FIGURES.beforeGrace);
    if (!this.spanner.get(P.packedSpacing)) return spring;
    const packed = Math.max(spring.least, left.extent(left, X).hi);
    return new Spring(packed, spring.least, 1, spring.shrink);
  }

  /** Where no voice goes from one column to the other, their notes may come as near as they like. */
  private fitted(base: Spring, left: Grob, right: Grob): Spring {
    const graces = whenOf(left).isGrace ? left.get(O.graceSpacing) : undefined;
    const increment = graces?.get(P.spacingIncrement) ?? this.scale.increment;
    const whole = right.original ?? right;
    const springs: Spring[] = [];
    for (const wish of left.list(O.spacingWishes)) {
      if (!wish.list(O.rightItems).some((item) => item.column === whole)) continue;
      // A ligature has taken its later notes out of their columns.
      if (wish.list(O.leftItems).every((item) => item.column !== left)) continue;
      springs.push(noteWish(wish, right, base, increment));
    }
    if (springs.length > 0) return compromise(springs);
    return isMusical(right) ? base.resized(base.ideal, 0) : base;
  }

  private symbolSpring(left: Grob, right: Grob): Spring {
    const isFull = left.breakStatus === 0 && fillsBar(left, right);
    const extra = isFull ? left.numberOrDefault(P.fullMeasureExtraSpace) : 0;
    const wishes = whenOf(left).equals(whenOf(right)) ? left.list(O.spacingWishes) : [];
    let spring =
      wishes.length > 0
        ? compromise(wishes.map((wish) => staffWish(wish, right, extra)))
        : this.scale.plainSpring(left, right);
    if (whenOf(right).isGrace) spring = spring.scaled(FIGURES.beforeGrace);
    return this.isUniform && left.breakStatus !== RIGHT ? new Spring(spring.ideal, 0) : spring;
  }
}

export const setSprings: Callback<boolean> = action('ly:spacing-spanner::set-springs', (spanner) =>
  new Section(spanner).space(),
);
