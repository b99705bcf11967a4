import { expect, it } from 'vitest';
import { marksOf } from '../../../testing.ts';

/** The texts over one note, from the note outward. Each is `[name, script, outside-staff priority]`. */
function outward(...texts) {
  const scripts = texts.map(
    ([name, order, outside]) =>
      `-\\tweak script-priority ${order} -\\tweak outside-staff-priority #${outside} ^"${name}"`,
  );
  const marks = marksOf(`{ c'''1 ${scripts.join(' ')} }`, 'TextScript');
  const sorted = marks.toSorted((a, b) => b.top - a.top);
  for (let i = 1; i < sorted.length; i++) expect(sorted[i].bottom).toBeLessThan(sorted[i - 1].top);
  return sorted.map(({ text }) => text).join('');
}

it('piles scripts on the note by their priority', () => {
  expect(outward(['A', 3, '#f'], ['B', 1, '#f'], ['C', 2, '#f'])).toBe('BCA');
});

it('sets all that follow one outside the staff outside it too', () => {
  expect(outward(['A', 3, '#f'], ['B', 2, 400], ['C', 1, '#f'])).toBe('CBA');
});

it('orders equals outside the staff, but lets a priority of its own prevail', () => {
  expect(outward(['A', 2, 400], ['B', 1, 400], ['C', 3, 100])).toBe('CBA');
});
