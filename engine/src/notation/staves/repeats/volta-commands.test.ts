import { expect, test } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

const bars = (...commands: string[]) =>
  `{ ${commands.map((each) => `\\set Score.repeatCommands = #'(${each}) g'1`).join(' ')} }`;

test('brackets that are set by hand must start and end in turn', () => {
  expect(messagesOf(bars('(volta "1")', '(volta #f) (volta "2")', '(volta #f)'))).toEqual([]);
  expect(messagesOf(bars('(volta #f)')).join()).toContain('cannot end volta spanner');
  expect(messagesOf(bars('(volta "1")', '(volta "2")', '(volta #f)')).join()).toContain(
    'already have a volta spanner',
  );
});

test('one that never ends is left out, with advice', () => {
  expect(marksOf(bars('(volta "1")'), 'VoltaBracket')).toEqual([]);
  expect(messagesOf(bars('(volta "1")')).join()).toContain('never ends');
});
