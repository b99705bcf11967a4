import { expect, test } from 'vitest';
import { messagesOf } from '../../testing.ts';
import { Canvas } from './canvas.ts';
import { woundByEvenOdd } from './even-odd.ts';
import { Machine } from './machine.ts';
import type { Value } from './objects.ts';
import { operators } from './program.ts';

function stackAfter(source: string): Value[] {
  const machine = new Machine(new Canvas(1), () => expect.unreachable(), operators());
  machine.runProgram(source);
  return machine.stack;
}

test.each([
  ['[1 2 add 4] aload pop', [3, 4]],
  ['/a 1 def << /a 2 >> begin a end a', [2, 1]],
  ['/plus /add load def 1 2 plus', [3]],
  ['(a(%)\\)\\101) length <41> (A) eq', [6, true]],
  ['0 { 1 add dup 3 eq { exit } if } loop', [3]],
  ['1 2 3 3 1 roll', [3, 1, 2]],
  ['/absent where', [false]],
  ['12 3 string cvs (12) eq 16#ff', [true, 255]],
  ['/s (abc) def s 1 2 getinterval 0 88 put s (aXc) eq', [true]],
  ['(a-b) (-) search pop length 3 1 roll pop (b) eq', [1, true]],
  ['0 << /a 1 /b 2 >> { exch pop add } forall', [3]],
  ['{ 1 stop 2 } stopped', [1, true]],
  ['<~87cURDZ~> (Hello) eq', [true]],
  ['currentfile 2 string readhexstring 41 42 pop (AB) eq', [true]],
  ['<800B6050220C0C8501> /LZWDecode filter 10 string readstring pop (-----A---B) eq', [true]],
  ['3 4 2 2 matrix scale transform', [6, 8]],
  ['0.25 0 moveto currentpoint transform round exch round exch itransform', [0.25, 0]],
  ['0 0 moveto 4 0 4 4 1 arcto 4 { 100 mul round 4 1 roll } repeat', [300, 0, 400, 100]],
])('%s', (source, stack) => {
  expect(stackAfter(source)).toEqual(stack);
});

test('a contour within another is turned against it', () => {
  const outer = [0, 0, 9, 0, 0, 9];
  const outline = { verbs: 'MLLZMLL', coordinates: [...outer, 1, 1, 2, 1, 1, 2] };
  expect(woundByEvenOdd(outline, () => {}).coordinates).toEqual([...outer, 1, 2, 2, 1, 1, 1]);
});

test('contours that cross are filled where just one of them is', () => {
  const square = (at: number) => [at, at, at + 2, at, at + 2, at + 2, at, at + 2];
  const outline = { verbs: 'MLLLZMLLLZ', coordinates: [...square(0), ...square(1)] };
  const { coordinates: c } = woundByEvenOdd(outline, () => {});
  let area = 0;
  for (let i = 0; i < c.length; i += 8) area += (c[i + 2] - c[i]) * (c[i + 5] - c[i + 1]);
  expect(area).toBe(6);
});

test.each([
  '{} loop',
  '1e12 array',
  '1e12 string',
  '1e5 1e5 8 matrix () image',
  '{ 1 dict begin } loop',
])('%s is stopped', (program) => {
  expect(messagesOf(`\\markup \\postscript "${program}"`).join()).toContain('runs so long');
});

test('a dash pattern is taken if it repeats one dash and one gap, and is named otherwise', () => {
  expect(stackAfter('[1 2 1 2] 0 setdash currentdash')).toEqual([[1, 2], 0]);
  for (const pattern of ['3 1 1 1', '1 2 1'])
    expect(() => stackAfter(`[${pattern}] 0 setdash`)).toThrow('unlike dashes');
});
