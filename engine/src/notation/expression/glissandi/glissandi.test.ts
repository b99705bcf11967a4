import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

describe('glissandi', () => {
  it('join as many heads as both chords have', () => {
    expect(marksOf("{ <c' e' g'>1\\glissando <a' c''> }", 'Glissando')).toHaveLength(2);
  });

  it('end before an accidental', () => {
    const source = "{ c'1\\glissando gis' }";
    expect(marksOf(source, 'Glissando')[0].right).toBeLessThan(
      marksOf(source, 'Accidental')[0].left,
    );
  });

  it('warn when no note follows', () => {
    expect(messagesOf("{ c'1\\glissando }")).toEqual(['unterminated glissando']);
  });
});
