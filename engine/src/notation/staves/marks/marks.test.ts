import { describe, expect, it } from 'vitest';
import { marksOf, textsOf } from '../../../testing.ts';

describe('marks', () => {
  it('letters marks without I, and goes on with two letters', () => {
    const source =
      '{ \\mark 8 s1 \\mark \\default s1 \\mark "x" s1 \\mark \\default s1 \\mark 26 s1 }';
    expect(textsOf(source, 'RehearsalMark')).toEqual(['H', 'J', 'x', 'K', 'AA']);
  });

  it('shows a mark at the very end', () => {
    expect(textsOf('{ c1 \\mark \\default }', 'RehearsalMark')).toEqual(['A']);
  });

  it('starts a tempo over the time signature, or else over the note', () => {
    const source = '{ \\tempo "a" c\'\'1 \\tempo "b" c\'\'1 }';
    const [first, second] = marksOf(source, 'MetronomeMark');
    expect(first.left).toBeCloseTo(marksOf(source, 'TimeSignature')[0].left, 1);
    expect(second.left).toBeCloseTo(marksOf(source, 'NoteHead')[1].left, 1);
  });

  it('leaves out "Fine" at the written end', () => {
    expect(textsOf('{ c1 \\fine }', 'JumpScript')).toEqual([]);
    expect(
      textsOf('{ \\set Score.finalFineTextVisibility = ##t c1 \\fine }', 'JumpScript'),
    ).toEqual(['Fine']);
  });
});
