import { describe, expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

/** The signs from left to right, cautionary ones in parentheses. */
function signs(notes: string): string {
  return marksOf(`{ ${notes} }`)
    .filter(({ grob }) => grob === 'Accidental' || grob === 'AccidentalCautionary')
    .toSorted((a, b) => a.left - b.left)
    .map(({ grob, glyphs = [] }) => {
      const names = glyphs.map((name) => name.replace('accidentals.', ''));
      const shown = names.filter((name) => !name.endsWith('paren')).toSorted();
      return grob === 'Accidental' ? shown.join('+') : `(${shown.join('+')})`;
    })
    .join(' ');
}

describe('which notes get an accidental', () => {
  it.each([
    ["fis'2 fis' fis'1", 'sharp sharp'],
    ["fis'2 f'", 'sharp natural'],
    ["fis'2 f''", 'sharp'],
    ["\\key g \\major fis'2 f'", 'natural'],
    ["fisis'2 fis'", 'doublesharp natural+sharp'],
    ["fis'1~ fis'2 fis'", 'sharp sharp'],
    ["cis'2 \\clef alto cis'", 'sharp sharp'],
    ["f'!2 f'?", 'natural (natural)'],
    ["\\accidentalStyle modern fis'2 f''", 'sharp natural'],
    ["\\accidentalStyle modern-cautionary fis'1 f'", 'sharp (natural)'],
    ["\\accidentalStyle dodecaphonic f'2 f'", 'natural natural'],
    ["\\accidentalStyle forget fis'2 fis'", 'sharp sharp'],
    ["\\accidentalStyle no-reset fis'1 fis'", 'sharp'],
    ["\\accidentalStyle voice << { fis''2 s } \\\\ { s2 fis'' } >>", 'sharp sharp'],
  ])('%s', (notes, expected) => {
    expect(signs(notes)).toBe(expected);
  });
});

describe('where accidentals stand', () => {
  const fromTop = (chord: string): ReturnType<typeof marksOf> =>
    marksOf(`{ ${chord} }`, 'Accidental').toSorted((a, b) => a.top - b.top);

  it('zigzags: the highest nearest to the notes, then the lowest', () => {
    const [high, middle, low] = fromTop("<dis' fis' ais'>");
    expect(low.right).toBeLessThan(high.right);
    expect(middle.right).toBeLessThan(low.right);
  });

  it('lines up octaves', () => {
    const [high, , low] = fromTop("<fis' ais' fis''>");
    expect(high.left).toBeCloseTo(low.left);
  });

  it('takes the setting of one voice for suggested accidentals', () => {
    const marks = marksOf("\\new Voice { \\set suggestAccidentals = ##t fis'1 }");
    const bottomOf = (name: string): number =>
      marks.find(({ grob }) => grob === name)?.bottom ?? NaN;
    expect(bottomOf('AccidentalSuggestion')).toBeLessThan(bottomOf('NoteHead') - 3);
  });
});
