import { describe, expect, it } from 'vitest';
import { DOWN, Interval, SkylinePair, UP, X } from '../../base/index.ts';
import { marksOf, printedBy } from '../../testing.ts';
import { BarHeights } from './bar-heights.ts';
import { gapFor } from './gaps.ts';
import { settle } from './ladder.ts';
import { Pile, inTiers } from './tiers.ts';

const span = (lo: number, hi: number) => new Interval(lo, hi);

describe('the heights of bars', () => {
  const shapeOf = (start: number, end: number, ...more: Parameters<BarHeights['add']>[]) => {
    const heights = new BarHeights([0, 10, 20]);
    for (const bar of [0, 1]) heights.add(bar, { ranks: span(0, 20), height: span(-2, 2) });
    for (const [bar, occupant] of more) heights.add(bar, occupant);
    return heights.shapeOf({ start, end }, { heightSteps: 0 });
  };

  it('count a clef only where a line starts with it', () => {
    const clef = { ranks: span(10, 10), height: span(-4, 4) };
    expect(shapeOf(10, 20, [1, clef])).toEqual({ opening: span(-4, 4), body: span(-2, 2) });
    expect(shapeOf(0, 20, [1, clef])).toEqual({ opening: span(-2, 2), body: span(-2, 2) });
  });

  it('raise texts clear of the staff, but not of each other', () => {
    const text = { ranks: span(3, 3), height: span(0, 2), outside: { side: UP, padding: 1 } };
    expect(shapeOf(0, 20, [0, text], [0, text]).body).toEqual(span(-2, 5));
    expect(shapeOf(10, 20, [0, text]).body).toEqual(span(-2, 2));
  });
});

describe('the ladder of a page', () => {
  it('keeps a loose line by its staff, and centres one that belongs to both', () => {
    const depths: number[] = [];
    const place = (depth: number) => depths.push(Math.round(depth));
    const [near, far] = [1, 1e6].map((stretch) => gapFor({ basic: 3, stretch }, 0));
    settle([
      { gap: far, depth: 10, place },
      { gap: near, place },
      { gap: far, depth: 30, place },
      { gap: near, place },
      { gap: near, depth: 50, place },
    ]);
    expect(depths).toEqual([10, 13, 30, 40, 50]);
  });
});

describe('tiers outside a staff', () => {
  const order = (directive: string, sides = [UP, UP, UP, UP]) =>
    inTiers(
      sides.map((side, i) => ({ i, side, width: span(2 * i, 2 * i + 3), sidePadding: 0 })),
      directive,
    ).map(({ i }) => i);

  it('follow the directive', () => {
    expect(order('left-to-right-greedy')).toEqual([0, 1, 2, 3]);
    expect(order('right-to-left-greedy')).toEqual([3, 2, 1, 0]);
    expect(order('left-to-right-polite')).toEqual([0, 2, 1, 3]);
  });

  it('make nothing wait for what is on the other side', () => {
    expect(order('left-to-right-polite', [UP, DOWN, UP, DOWN])).toEqual([0, 1, 2, 3]);
  });

  it('take the nearest free place, also under an earlier thing', () => {
    const box = (y: Interval) => SkylinePair.ofBoxes([{ x: span(0, 5), y }], X);
    const pile = new Pile(UP, box(span(-2, 2)));
    const put = (y: Interval) =>
      pile.put({ outline: box(y), span: span(0, 5), padding: 0.5, sidePadding: 0 });
    expect([span(5, 6), span(0, 1), span(0, 1)].map(put)).toEqual([0, 2.5, 6.5]);
  });
});

describe('the spacing of a loose line', () => {
  const drop = (affinity: string, spacing: string) => {
    const marks = marksOf(String.raw`<< \new Staff b'1 \new Lyrics \with {
      \override VerticalAxisGroup.staff-affinity = #${affinity}
      \override VerticalAxisGroup.${spacing}-spacing = #'((minimum-distance . 20))
    } \lyricmode { a1 } \new Staff b'1 >>`);
    const [text] = marks.filter(({ grob }) => grob === 'LyricText');
    const heads = marks.filter(({ grob }) => grob === 'NoteHead').map(({ top }) => top);
    return [text.top - Math.min(...heads) > 15, Math.max(...heads) - text.top > 15];
  };

  it('is the related one toward its staff, and the unrelated one away from it', () => {
    expect(drop('UP', 'nonstaff-relatedstaff')).toEqual([true, false]);
    expect(drop('UP', 'nonstaff-unrelatedstaff')).toEqual([false, true]);
    expect(drop('DOWN', 'nonstaff-unrelatedstaff')).toEqual([true, false]);
    expect(drop('CENTER', 'nonstaff-relatedstaff')).toEqual([true, true]);
  });
});

// The figures are those that GNU LilyPond gives for the same questions.
describe('the estimate of a line', () => {
  /** How far the last staff reaches on a line from the second bar line on, from the first staff. */
  const reach = (music: string): number[] =>
    printedBy(String.raw`\layout { \context { \Score
      \override VerticalAlignment.springs-and-rods = #(lambda (all)
        (let* ((lines (ly:grob-array->list (ly:grob-object all 'elements)))
               (top (car (ly:grob-pure-height (car lines) all 4 6)))
               (own (ly:grob-pure-height (last lines) (last lines) 4 6))
               (placed (ly:grob-pure-height (last lines) all 4 6)))
          (format #t "~a ~a ~a" (car own) (cdr own) (- top (car placed))))) } } ${music}`)
      .split(' ')
      .map(Number);

  it('leaves out the move across of what is set beside something', () => {
    expect(reach(String.raw`{ \clef "treble^8" b''1 1 1 }`)[1]).toBeCloseTo(3.8, 1);
  });

  it('takes the span bar in a line of lyrics as a point', () => {
    const music = String.raw`\new StaffGroup <<
      \new Staff { c''1 1 1 } \addlyrics { ly ly ly } \addlyrics { ly ly ly }
      \new Staff { c'''1 1 1 } >>`;
    expect(reach(music)[2]).toBeCloseTo(21.409 - 7.35, 1);
  });
});
