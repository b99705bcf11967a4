import { expect, test } from 'vitest';
import { shortLog } from './excerpt.ts';

test('a long log keeps its end, and says how many lines it lost', () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `line ${index}`);
  const kept = shortLog(lines.join('\n')).split('\n');
  const lost = lines.length - (kept.length - 1);
  expect(kept).toContain(`[The log is cut here: ${lost.toLocaleString('en')} lines left out.]`);
  expect([kept[0], kept.at(-1)]).toEqual(['line 0', 'line 2999']);
});
