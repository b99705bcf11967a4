import { describe, expect, it } from 'vitest';
import { type Mark, glyphsOf, marksOf } from '../../../testing.ts';

const EXTENDED = '\\set useBassFigureExtenders = ##t';

function figures(music: string, grob: string = 'BassFigure'): Mark[] {
  return marksOf(`\\figures { ${music} }`, grob);
}

function figure(marks: readonly Mark[], text: string): Mark {
  const found = marks.find((mark) => mark.text === text);
  if (!found) throw new Error(`no figure ${text}`);
  return found;
}

describe('figured bass', () => {
  it('stacks figures from the top, a fixed distance apart', () => {
    const marks = figures('<7 5 3>');
    expect(figure(marks, '5').bottom - figure(marks, '7').bottom).toBeCloseTo(1.5, 1);
    expect(figure(marks, '3').bottom - figure(marks, '5').bottom).toBeCloseTo(1.5, 1);
  });

  it('keeps a row open for a blank', () => {
    const marks = figures('<5 4> <_ 3>');
    expect(figure(marks, '3').bottom).toBeCloseTo(figure(marks, '4').bottom, 1);
  });

  it('has a glyph for a stroked six', () => {
    expect(glyphsOf('\\figures { <6\\\\> }', 'BassFigure')).toEqual(['figbass.sixstroked']);
  });

  it('replaces repeated figures by one line, unless that is forbidden', () => {
    expect(figures(`${EXTENDED} <6> <6> <6>`)).toHaveLength(1);
    expect(figures(`${EXTENDED} <6> <6> <6>`, 'BassFigureContinuation')).toHaveLength(1);
    expect(figures(`${EXTENDED} <6> <6\\!>`)).toHaveLength(2);
    expect(figures(`${EXTENDED} <6> <6+>`, 'BassFigureContinuation')).toHaveLength(0);
  });

  it('ends the extenders of wide and narrow figures together', () => {
    const [upper, lower] = figures(`${EXTENDED} <12 5>2 <12 5>`, 'BassFigureContinuation');
    expect(upper.right).toBeCloseTo(lower.right);
  });

  it('merges only extenders of the same length', () => {
    const heights = (music: string): number => {
      const centred = `${EXTENDED} \\set figuredBassCenterContinuations = ##t ${music}`;
      return new Set(figures(centred, 'BassFigureContinuation').map(({ top }) => top.toFixed(2)))
        .size;
    };
    expect(heights('<6 4>2 <6 4>')).toBe(1);
    expect(heights('<6 4>2 <6 4> <6 3>')).toBe(2);
  });

  it('puts figures in a staff above a high note', () => {
    const marks = marksOf("\\new Staff << { c'''1 } \\figuremode { <6>1 } >>");
    const head = marks.find(({ grob }) => grob === 'NoteHead');
    expect(figure(marks, '6').bottom).toBeLessThan(head?.top ?? -Infinity);
  });
});
