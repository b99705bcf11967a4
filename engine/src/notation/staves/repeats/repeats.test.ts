import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf, textsOf } from '../../../testing.ts';

function voltas(source: string): string[] {
  return textsOf(source, 'VoltaBracket').map((text) => text.replaceAll(/\s/g, ''));
}

describe('repeats', () => {
  it('gives the first ending the passes that have none of their own', () => {
    expect(voltas('\\repeat volta 3 c1 \\alternative { d1 e1 }')).toEqual(['1.2.', '3.']);
    expect(voltas('\\repeat volta 5 c1 \\alternative { d1 e1 }')).toEqual(['1.–4.', '5.']);
  });

  it('closes each ending but the last with a repeat sign', () => {
    const bars = marksOf('{ c1 \\repeat volta 3 c1 \\alternative { d1 e1 f1 } }', 'BarLine');
    expect(bars.map(({ glyphs }) => glyphs !== undefined)).toEqual([
      true,
      false,
      true,
      true,
      false,
    ]);
  });

  it('starts each ending at the same place in the bar', () => {
    expect(
      messagesOf(
        '{ \\partial 4 \\repeat volta 2 { c4 | } \\alternative { { d2. } { e1 | } } f1 | }',
      ),
    ).toEqual([]);
  });

  it('warns of music after a \\fine, unless that is within a written repeat', () => {
    expect(messagesOf('\\repeat segno 2 { c1 \\volta 2 \\fine d1 }')).toEqual([]);
    expect(messagesOf('{ c1 \\fine d1 }')).toEqual(['found music after \\fine']);
  });

  it('goes back to the start with D.C., and to a sign with D.S.', () => {
    expect(textsOf('\\repeat segno 2 c1', 'JumpScript')).toEqual(['D.C.']);
    expect(textsOf('{ c1 \\repeat segno 2 c1 }', 'JumpScript')).toEqual(['D.S.']);
  });

  it.each([
    ['c1', 'PercentRepeat'],
    ['c1 d', 'DoublePercentRepeat'],
    ['c8 d', 'RepeatSlash'],
    ['c8. d16', 'DoubleRepeatSlash'],
  ])('repeats { %s } with a %s', (body, grob) => {
    expect(marksOf(`\\repeat percent 3 { ${body} }`, grob)).toHaveLength(2);
  });
});
