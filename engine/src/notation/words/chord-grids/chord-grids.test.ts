import { describe, expect, it } from 'vitest';
import { type Mark, marksOf, messagesOf } from '../../../testing.ts';

function grid(chords: string): string {
  return `\\paper { indent = 0 ragged-right = ##f } \\new ChordGrid \\chordmode { ${chords} }`;
}

function inOrder(chords: string, grob: string): Mark[] {
  return marksOf(grid(chords), grob).toSorted((a, b) => a.left - b.left);
}

describe('chord grids', () => {
  it('makes squares equally wide, however many chords they hold', () => {
    const [a, b, c] = inOrder('g1 a4 b c d e2 f g1', 'BarLine').map(({ left }) => left);
    expect(b - a).toBeCloseTo(c - b, 1);
    expect(b - a).toBeGreaterThan(10);
  });

  it('puts the first of two chords above the second', () => {
    const [first, second] = inOrder('g2 d', 'GridChordName');
    expect([first.text, second.text]).toEqual(['G', 'D']);
    expect(first.bottom).toBeLessThan(second.top);
  });

  it('counts skips in a row as one part', () => {
    expect(messagesOf(grid('g2 s8 s4.'))).toEqual([]);
  });

  it('warns of lengths that it cannot place, and of an unfinished measure', () => {
    expect(messagesOf(grid('g4 a2 b4')).join()).toContain('measure division (1/4 1/2 1/4)');
    expect(messagesOf(grid('g1 a2')).join()).toContain('unterminated measure');
  });
});
