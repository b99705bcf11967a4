import { expect, test } from 'vitest';
import { Rational } from '../../../base/index.ts';
import { Timeline } from './timeline.ts';

/** The time for which each note is played. A grace is `[kind, length]`; `|` ends a voice. */
function played(...steps) {
  const timeline = new Timeline();
  const slots = steps.flatMap((step) => {
    if (step === '|') return timeline.endVoice() ?? [];
    if (typeof step === 'number') return timeline.note(Rational.of(step));
    const length = Rational.of(step[1]);
    return timeline[step[0]](length, () => timeline.note(length));
  });
  return slots.map((slot) => slot.played.toNumber());
}

test.each([
  ['a grace cuts off the note before it', [4, ['beforeBeat', 1], 4], [3, 1, 4]],
  ['a long one goes further back', [4, 1, ['beforeBeat', 3], 4], [2, 0, 3, 4]],
  ['what the past cannot give falls on the beat', [1, ['beforeBeat', 3], 4], [0, 3, 2]],
  ['an appoggiatura makes its note late', [4, ['onBeat', 2], 4], [4, 2, 2]],
  ['the wait may swallow a note', [['onBeat', 3], 2, 4], [3, 0, 3]],
  ['no voice takes from another', [4, '|', ['beforeBeat', 1], 4], [4, 1, 3]],
])('%s', (_name, steps, expected) => {
  expect(played(...steps)).toEqual(expected);
});
