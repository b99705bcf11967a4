import { expect, test } from 'vitest';
import { marksOf } from '../../../testing.ts';

test('a glide from a finger that stops two strings leads to the next chord', () => {
  const source = "{ <g'\\glide-1 c''-1>1 <a'-1> }";
  const [glide] = marksOf(source, 'FingerGlideSpanner');
  expect(glide.right).toBeGreaterThan(marksOf(source, 'BarLine')[0].right);
});
