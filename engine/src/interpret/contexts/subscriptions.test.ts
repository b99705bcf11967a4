import { expect, onTestFinished, test, vi } from 'vitest';
import { engraveText } from '../../testing.ts';
import { EngraverGroup } from './engraver-group.ts';
import { Member, Subscriptions } from './subscriptions.ts';

const stem = {
  type: { interfaces: new Set(['stem-interface']) },
  shape: { index: 0 },
  isSpanner: false,
  sheet: { counters: { acknowledgements: 0 } },
};

test('an event wakes a sleeper, which stays awake for as long as it is busy', () => {
  let isOpen = false;
  const member = new Member({ sleepsUntil: 'event', isBusy: () => isOpen }, true);
  const hear = member.waking(() => (isOpen = true));
  expect(member.isAwake).toBe(false);
  hear({});
  member.sleepIfIdle();
  expect(member.isAwake).toBe(true);
  isOpen = false;
  member.sleepIfIdle();
  expect(member.isAwake).toBe(false);
});

test.each([
  [undefined, true],
  ['event', false],
  ['event or grob', true],
])('whether one that sleeps until %s is told of a grob: %s', (sleepsUntil, isTold) => {
  const member = new Member({ sleepsUntil }, true);
  const subscriptions = new Subscriptions();
  const told = [];
  subscriptions.add(member, { 'stem-interface': (grob) => told.push(grob) });
  subscriptions.tell({ grob: stem, maker: {} });
  expect([told, member.isAwake]).toEqual([isTold ? [stem] : [], isTold]);
});

test.each([
  [true, 1],
  [false, 3],
])('one that sleeps until a grace note, if it may (%s), takes %i steps', (maySleep, count) => {
  const group = new EngraverGroup();
  let steps = 0;
  group.add({ sleepsUntil: 'event or grace', startTimestep: () => steps++ }, maySleep);
  for (const isGrace of [false, true, false]) {
    group.startTimestep(isGrace);
    group.stopTimestep();
  }
  expect(steps).toBe(count);
});

test.each([false, true])('with wake-engravers %s', (isWoken) => {
  const sleep = vi.spyOn(Member.prototype, 'sleepIfIdle');
  onTestFinished(() => sleep.mockRestore());
  expect(engraveText("{ c'4( d') }", { options: { 'wake-engravers': isWoken } }).ok).toBe(true);
  expect(sleep.mock.calls.length === 0, 'nobody sleeps').toBe(isWoken);
});
