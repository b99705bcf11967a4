import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

describe('scripts', () => {
  it('stand on the side away from the stem, in the form for that side', () => {
    expect(glyphsOf("{ f'4-^ e''-^ }", 'Script')).toEqual(['scripts.dmarcato', 'scripts.umarcato']);
  });

  it('put a staccato dot into a space', () => {
    const source = "{ a'4-. b'-. c''-. d''-. }";
    const [staff] = marksOf(source, 'StaffSymbol');
    const middle = (staff.top + staff.bottom) / 2;
    const dots = marksOf(source, 'Script');
    expect(dots).toHaveLength(4);
    for (const dot of dots)
      expect(Math.abs((dot.top + dot.bottom) / 2 - middle) % 1).toBeCloseTo(0.5);
  });

  it('stack by priority, whatever the order of the input', () => {
    const outward = marksOf("{ e''1\\fermata\\upbow-. }", 'Script').sort((a, b) => b.top - a.top);
    expect(outward.flatMap(({ glyphs }) => glyphs)).toEqual([
      'scripts.staccato',
      'scripts.upbow',
      'scripts.ufermata',
    ]);
  });

  it('are printed once when written twice', () => {
    expect(marksOf("{ e''1->-> }", 'Script')).toHaveLength(1);
  });
});
