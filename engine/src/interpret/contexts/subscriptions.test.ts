import { expect, onTestFinished, test, vi } from 'vitest';
import { engraveText } from '../../testing.ts';
import { EngraverGroup } from './engraver-group.ts';
import { Roster } from './roster.ts';
import { Subscriptions } from './subscriptions.ts';

const stem = {
  type: { interfaces: new Set(['stem-interface']) },
  shape: { index: 0 },
  isSpanner: false,
  sheet: { counters: { acknowledgements: 0 } },
};

test('an event wakes a sleeper, which stays awake for as long as it is busy', () => {
  let isOpen = false;
  const group = new EngraverGroup();
  const listeners = () => ({ 'slur-event': () => (isOpen = true) });
  group.add({ sleepsUntil: 'event', isBusy: () => isOpen, listeners }, true);
  expect(group.roster.isAwake).toEqual([false]);
  for (const hear of group.listenersOf(['slur-event'])) hear({});
  group.stopTimestep();
  expect(group.roster.isAwake).toEqual([true]);
  isOpen = false;
  group.stopTimestep();
  expect(group.roster.isAwake).toEqual([false]);
});

test.each([
  [undefined, true],
  ['event', false],
  ['event or grob', true],
])('whether one that sleeps until %s is told of a grob: %s', (sleepsUntil, isTold) => {
  const roster = new Roster();
  const member = roster.add({ sleepsUntil }, true);
  const subscriptions = new Subscriptions(roster);
  const told = [];
  subscriptions.add(member, { 'stem-interface': (grob) => told.push(grob) });
  subscriptions.tell({ grob: stem, maker: {} });
  expect([told, roster.isAwake[member]]).toEqual([isTold ? [stem] : [], isTold]);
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
  const stop = vi.spyOn(Roster.prototype, 'runLast');
  onTestFinished(() => stop.mockRestore());
  expect(engraveText("{ c'4( d') }", { options: { 'wake-engravers': isWoken } }).ok).toBe(true);
  const areAllAwake = stop.mock.contexts.every(({ isAwake }) => isAwake.every(Boolean));
  expect(areAllAwake, 'nobody sleeps').toBe(isWoken);
});
