// Each step that a line could take from one column to another gets a spring. Two questions settle
// it: who has the say in that step, and how the section's options then amend it.
import { LEFT, RIGHT, X, firstOf } from '../../../base/index.ts';
import { type Callback, type Grob, action } from '../../../interpret/index.ts';
import { Spring, addSpring, isUsed } from '../../../layout/index.ts';
import { estimateLevels } from '../stems/index.ts';
import { compromise } from './compromise.ts';
import { isMusical, scaleOf, spannedColumns, whenOf } from './durations.ts';
import { FIGURES } from './figures.ts';
import { loosen, withoutLoose } from './loose-columns.ts';
import { addColumnRods } from './rods.ts';
import { staffWish } from './staff-wish.ts';
import { type Step, roomAfterNotes, roomAfterSymbols } from './timed-room.ts';
import { noteWish } from './voice-wish.ts';
import { O, P } from './words.ts';

interface SectionStep extends Step {
  readonly isAfterNotes: boolean;
  readonly isUniform: boolean;
  readonly isPacked: boolean;
}

/** The wishes of the voices that take this step. A ligature's later notes have left their columns. */
function voicesIn({ left, right }: Step): Grob[] {
  const whole = right.original ?? right;
  return left
    .list(O.spacingWishes)
    .filter(
      (wish) =>
        wish.list(O.rightItems).some((item) => item.column === whole) &&
        wish.list(O.leftItems).some((item) => item.column === left),
    );
}

/** A note that has its bar to itself stands further from the bar line, unless that opens a line. */
function loneNoteRoom({ left, right, until }: Step): number {
  const bar = left.breakStatus === 0 ? left.get(P.measureLength) : undefined;
  const next = right.sheet.columns.at(right.rank + 1);
  if (!bar || !next || !isMusical(right) || !isUsed(next)) return 0;
  // A last bar is often short by its upbeat, so more than half of a bar is enough.
  const isAlone = whenOf(next).minus(until).main.compare(bar.main.over(2)) > 0;
  return isAlone ? left.numberOrDefault(P.fullMeasureExtraSpace) : 0;
}

const wishedSpring = firstOf<SectionStep, Spring>(
  {
    'after clefs, signatures and bar lines, the staves have the say': (step) => {
      if (step.isAfterNotes) return undefined;
      const staves = step.from.equals(step.until) ? step.left.list(O.spacingWishes) : [];
      if (staves.length === 0) return roomAfterSymbols(step);
      const extra = loneNoteRoom(step);
      return compromise(staves.map((wish) => staffWish(wish, step.right, extra)));
    },

    'in uniform spacing, only time has a say after notes': (step) =>
      step.isUniform ? new Spring(roomAfterNotes(step).ideal, 0) : undefined,

    'the voices that take a step have the say in it': (step) => {
      const voices = voicesIn(step);
      if (voices.length === 0) return undefined;
      const timed = roomAfterNotes(step);
      const run = step.from.isGrace ? step.left.get(O.graceSpacing) : undefined;
      const headWidth = run?.get(P.spacingIncrement) ?? step.scale.increment;
      return compromise(voices.map((wish) => noteWish(wish, step.right, timed, headWidth)));
    },

    'notes that share no voice may come as near as they like': (step) => {
      const timed = roomAfterNotes(step);
      return isMusical(step.right) ? timed.resized(timed.ideal, 0) : timed;
    },
  },
  new Spring(0, 0),
);

/** A column whose notes have gone into a ligature takes no room. */
function packedWidth(column: Grob): number {
  const isEmpty = column.list(O.elements).every((item) => item.has('note-spacing-interface'));
  return isEmpty ? 0 : column.extent(column, X).hi;
}

type Amendment = (spring: Spring, step: SectionStep) => Spring | undefined;

/** Each works on what those before it have left. */
const AMENDMENTS = Object.values<Amendment>({
  'grace notes start nearer to what is before them than main notes would': (spring, step) =>
    step.until.isGrace && !(step.isAfterNotes && step.from.isGrace)
      ? spring.scaled(FIGURES.beforeGrace)
      : undefined,

  'in uniform spacing all stretches alike, but for the opening of a line': (spring, step) =>
    step.isUniform && !step.isAfterNotes && step.left.breakStatus !== RIGHT
      ? new Spring(spring.ideal, 0)
      : undefined,

  'packed notes take only their own width': (spring, { left, isPacked, isAfterNotes }) =>
    isPacked && isAfterNotes
      ? new Spring(Math.max(spring.least, packedWidth(left)), spring.least, 1, spring.shrink)
      : undefined,
});

function springFor(step: SectionStep): Spring {
  let spring = wishedSpring(step);
  for (const amend of AMENDMENTS) spring = amend(spring, step) ?? spring;
  return spring;
}

function spaceSection(section: Grob): void {
  const scale = scaleOf(section);
  const isStrict = section.get(P.strictNoteSpacing) ?? false;
  const isUniform = section.get(P.uniformStretching) ?? false;
  const isPacked = section.get(P.packedSpacing) ?? false;
  const floatsGraces = isStrict || (section.get(P.strictGraceSpacing) ?? false);
  const columns = withoutLoose(spannedColumns(section), scale, floatsGraces);

  const join = (left: Grob | undefined, right: Grob | undefined, isAfterNotes: boolean): void => {
    if (!left || !right) return;
    const [from, until] = [whenOf(left), whenOf(right)];
    const step = { left, right, from, until, scale, isAfterNotes, isUniform, isPacked };
    addSpring(left, right, springFor(step));
  };

  for (let i = 1; i < columns.length; i++) {
    const [left, next, beyond] = [columns[i - 1], columns[i], columns.at(i + 1)];
    const isAfterNotes = isMusical(left);
    // Within a line, notes step over symbols that may float. At its end they come to them.
    const mayFloat = isAfterNotes && !isMusical(next) && (isStrict || next.get(P.maybeLoose));
    const within = mayFloat && beyond && isMusical(beyond) ? beyond : next;
    if (within !== next) loosen(next, left, within, scale);
    const opening = isAfterNotes ? undefined : left.brokenCopy(RIGHT);
    const closing = next.brokenCopy(LEFT);
    join(left, within, isAfterNotes);
    join(left, closing, isAfterNotes);
    join(opening, next, false);
    join(opening, closing, false);
  }
  addColumnRods(columns, columns.at(-1)?.get(P.padding) ?? FIGURES.columnPadding);
}

export const setSprings: Callback<boolean> = action(
  'ly:spacing-spanner::set-springs',
  (spanner) => {
    spanner.sheet.use(estimateLevels);
    spaceSection(spanner);
  },
);
