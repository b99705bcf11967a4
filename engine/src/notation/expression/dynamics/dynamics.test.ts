import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

describe('dynamics', () => {
  it('share a baseline only while a hairpin joins them', () => {
    const [first, joined, apart] = marksOf("{ a2\\p\\< g'\\p g'\\p }", 'DynamicText');
    expect(joined.top).toBeCloseTo(first.top);
    expect(apart.top).toBeLessThan(first.top - 0.5);
  });

  it('keep a hairpin a staff space from the marks at its ends', () => {
    const source = "{ g'2\\p\\< g' g' g'\\f }";
    const [soft, loud] = marksOf(source, 'DynamicText');
    const [hairpin] = marksOf(source, 'Hairpin');
    expect(hairpin.left - soft.right).toBeCloseTo(0.95);
    expect(loud.left - hairpin.right).toBeCloseTo(0.95);
  });

  it('end a hairpin before the bar line of its last note', () => {
    const source = "{ g'1\\< g'\\! }";
    expect(marksOf(source, 'Hairpin')[0].right).toBeLessThan(marksOf(source, 'BarLine')[0].left);
  });

  it('open the first piece of a broken crescendo less than the last', () => {
    const [first, last] = marksOf("{ g'1\\< \\break g'2 g'\\! }", 'Hairpin');
    expect(first.bottom - first.top).toBeLessThan(last.bottom - last.top - 0.3);
  });

  it('warn of a hairpin that never ends', () => {
    expect(messagesOf("{ g'1\\> }")).toEqual(['unterminated decrescendo']);
  });
});

describe('the ends of a hairpin', () => {
  const PEN = 0.05;

  it('part at the middle of a note where two hairpins meet', () => {
    const source = "{ g'2\\< g'\\> g'\\! }";
    const [rising, falling] = marksOf(source, 'Hairpin');
    const head = marksOf(source, 'NoteHead')[1];
    expect(rising.right + falling.left).toBeCloseTo(head.left + head.right);
    expect(falling.left - rising.right).toBeCloseTo(2 / 3 - 2 * PEN);
  });

  it('share one circle where two tips meet, however they are shortened', () => {
    const [falling, rising] = marksOf(
      "{ \\override Hairpin.circled-tip = ##t \\override Hairpin.shorten-pair = #'(1 . 1) g'2\\> g'\\< g'4 g'\\! }",
      'Hairpin',
    );
    expect(falling.right - rising.left).toBeCloseTo(0.7, 1);
  });

  it('take in a last note, but not a rest', () => {
    const beyond = (last: string, grob: string, edge: 'left' | 'right'): number => {
      const source = `{ g'4\\< g' ${last}\\! }`;
      return marksOf(source, 'Hairpin')[0].right - (marksOf(source, grob).at(-1)?.[edge] ?? NaN);
    };
    expect(beyond("g'", 'NoteHead', 'right')).toBeCloseTo(PEN);
    expect(beyond('r', 'Rest', 'left')).toBeCloseTo(PEN);
  });
});
