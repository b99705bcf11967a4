import { expect, test } from 'vitest';
import { messagesOf } from '../../testing.ts';
import { Canvas } from './canvas.ts';
import { woundByEvenOdd } from './even-odd.ts';
import { languageOperators } from './language.ts';
import { Machine } from './machine.ts';
import { Block, type Value, readProgram } from './objects.ts';

function stackAfter(source: string): Value[] {
  const machine = new Machine(new Canvas(1), () => expect.unreachable(), languageOperators());
  machine.run(new Block(readProgram(source)));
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
])('%s', (source, stack) => {
  expect(stackAfter(source)).toEqual(stack);
});

test('a contour within another is turned against it', () => {
  const outer = [0, 0, 9, 0, 0, 9];
  const outline = { verbs: 'MLLZMLL', coordinates: [...outer, 1, 1, 2, 1, 1, 2] };
  expect(woundByEvenOdd(outline, () => {}).coordinates).toEqual([...outer, 1, 2, 2, 1, 1, 1]);
});

test.each(['{} loop', '1e12 array', '{ 1 dict begin } loop'])('%s is stopped', (program) => {
  expect(messagesOf(`\\markup \\postscript "${program}"`).join()).toContain('runs so long');
});
