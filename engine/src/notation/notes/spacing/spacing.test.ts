import { expect, test } from 'vitest';
import { marksOf } from '../../../testing.ts';

function gaps(source) {
  const heads = marksOf(source, 'NoteHead');
  return heads.slice(1).map((head, i) => head.left - heads[i].left);
}

test('each doubling of a duration adds one increment', () => {
  const [quaver, crotchet] = gaps(String.raw`{ \autoBeamOff \omit Flag g'8 g'4 g'4 g'8 g'4 }`);
  expect(crotchet - quaver).toBeCloseTo(1.2, 2);
});

test('an up stem before a down stem gets more room than the reverse', () => {
  const [upDown, downUp] = gaps("{ a'4 c'' a' r }");
  expect(upDown).toBeGreaterThan(downUp + 0.1);
});

test('all lines of a long score are justified, and hold about as many bars', () => {
  const source = String.raw`{ \repeat unfold 30 { g'4 a' b' c'' } }`;
  const staves = marksOf(source, 'StaffSymbol');
  expect(staves.length).toBeGreaterThan(2);
  for (const { right } of staves) expect(right).toBeCloseTo(staves[0].right, 2);
  const bars = marksOf(source, 'BarLine');
  const counts = staves.map(({ system }) => bars.filter((bar) => bar.system === system).length);
  expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
});
