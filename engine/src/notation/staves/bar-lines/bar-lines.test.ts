import { describe, expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

function dotsBySystem(source: string): number[][] {
  return marksOf(source, 'BarLine').map(({ system, glyphs }) => [system, glyphs?.length ?? 0]);
}

describe('bar lines', () => {
  it('parts a double repeat at a line break', () => {
    expect(dotsBySystem('{ s1 \\bar ":..:" s1 \\bar "" }')).toEqual([[0, 4]]);
    expect(dotsBySystem('{ s1 \\bar ":..:" \\break s1 \\bar "" }')).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  it('lets the measure’s bar line show before a repeat that opens a line', () => {
    expect(dotsBySystem('{ s1 \\break \\repeat volta 2 s1 }')).toEqual([
      [0, 0],
      [1, 2],
      [1, 2],
    ]);
  });

  it('builds a final bar line from a thin line, a gap and a thick line', () => {
    const [bar] = marksOf('{ s1 \\bar "|." }', 'BarLine');
    expect(bar.right - bar.left).toBeCloseTo(0.19 + 0.3 + 0.6);
  });

  it('joins the staves of a group with the lines of a repeat sign, not its dots', () => {
    const source = '\\new StaffGroup << { c1 \\bar ":|." } { c1 } >>';
    const [upper, lower] = marksOf(source, 'BarLine');
    const [span] = marksOf(source, 'SpanBar');
    expect(span.glyphs).toBeUndefined();
    expect(span.right).toBeCloseTo(upper.right);
    expect(span.top).toBeLessThanOrEqual(upper.bottom + 0.001);
    expect(span.bottom).toBeGreaterThanOrEqual(lower.top - 0.001);
  });

  it('keeps a bar type that one file defines from the next', () => {
    const music = '{ s1 \\bar "||-x" \\break s1 \\bar "" }';
    expect(dotsBySystem(`\\defineBarLine "||-x" #'(#t ".|:" #t) ${music}`)).toEqual([
      [0, 0],
      [1, 2],
    ]);
    expect(dotsBySystem(music)).toEqual([]);
  });
});
