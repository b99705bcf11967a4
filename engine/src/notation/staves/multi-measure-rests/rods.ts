// A silent measure has no notes to give it a width. Its width is the sum of some claims.
import { LEFT, RIGHT, type RuleTable, sumOf } from '../../../base/index.ts';
import { type Callback, type Grob, action } from '../../../interpret/index.ts';
import { addRod, touchingDistance } from '../../../layout/index.ts';
import { measureLengthOf } from './counting.ts';
import { FIGURES } from './figures.ts';
import { restSymbol } from './symbol.ts';
import { P } from './words.ts';

const CLAIMS: RuleTable<Grob, number> = {
  'a longer measure is wider, by its doublings': (spanner) => {
    const { forWhole, forDoubling } = FIGURES.room;
    return Math.max(0, forWhole + forDoubling * Math.log2(measureLengthOf(spanner)));
  },

  'so is a greater count of measures': (spanner) =>
    spanner.number(P.spaceIncrement) * Math.log2(spanner.get(P.measureCount) || 1),

  'the symbol keeps off both bar lines': (spanner) => 2 * spanner.number(P.boundPadding),
};

const roomAround = sumOf(CLAIMS);

/** The room is counted between the signs at the bar lines, which differ where a line breaks. */
function makeRoom(spanner: Grob, width: number): void {
  const left = spanner.bound(LEFT)?.column;
  const right = spanner.bound(RIGHT)?.column;
  if (!left || !right) return;
  const room = width + roomAround(spanner);
  const least = spanner.number(P.minimumLength);
  for (const from of [left, left.brokenCopy(RIGHT)]) {
    for (const to of [right, right.brokenCopy(LEFT)]) {
      if (from && to)
        addRod(from, to, Math.max(least, Math.max(0, touchingDistance(from, to)) + room));
    }
  }
}

export const measureRods: Callback<boolean> = action(
  'ly:multi-measure-rest::set-spacing-rods',
  (rest) => makeRoom(rest, rest.get(P.measureCount) ? restSymbol(rest, 0).x.length : 0),
);

export const textRods: Callback<boolean> = action('ly:multi-measure-rest::set-text-rods', (text) =>
  makeRoom(text, text.get(P.stencil)?.x.length ?? 0),
);
