import { expect, test } from 'vitest';
import { EngraverGroup } from './engraver-group.ts';
import { Member, Subscriptions } from './subscriptions.ts';

const stem = {
  type: { interfaces: new Set(['stem-interface']) },
  shape: { index: 0 },
  isSpanner: false,
};

test('an event wakes a sleeper, which stays awake for as long as it is busy', () => {
  let isOpen = false;
  const member = new Member({ sleepsUntil: 'event', isBusy: () => isOpen });
  const hear = member.waking('slur-event', () => (isOpen = true));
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
  const member = new Member({ sleepsUntil });
  const subscriptions = new Subscriptions();
  const told = [];
  subscriptions.add(member, { 'stem-interface': (grob) => told.push(grob) });
  subscriptions.tell({ grob: stem, maker: {} });
  expect([told, member.isAwake]).toEqual([isTold ? [stem] : [], isTold]);
});

function sleeperInGroup(traits) {
  const group = new EngraverGroup();
  const log = [];
  group.add({
    ...traits,
    startTimestep: () => log.push('start'),
    listeners: () => ({ 'tie-event': () => log.push('event') }),
    acknowledgers: () => ({ 'stem-interface': () => log.push('stem') }),
  });
  const make = (isArticulated) => {
    group.announce({ grob: stem, maker: {}, isEnd: false, isArticulated });
    group.acknowledgeAll();
  };
  const send = () => group.listenersOf(['tie-event'])[0]({ articulations: [] });
  return { group, log, make, send };
}

const THROUGH_STEMS = { sleepsUntil: 'event or grob', sleepsThrough: ['stem-interface'] };

test('one that wakes up is told once of what it slept through in that moment only', () => {
  const { group, log, make, send } = sleeperInGroup(THROUGH_STEMS);
  make(false);
  group.stopTimestep();
  make(false);
  expect(log).toEqual([]);
  send();
  send();
  expect(log).toEqual(['stem', 'event', 'event']);
});

test('nobody sleeps through a grob whose event has articulations', () => {
  const { log, make } = sleeperInGroup(THROUGH_STEMS);
  make(false);
  make(true);
  expect(log).toEqual(['stem', 'stem']);
});

test('a grace note wakes one that sleeps until then, for that moment', () => {
  const { group, log } = sleeperInGroup({ sleepsUntil: 'event or grace' });
  for (const isGrace of [false, true, false]) {
    group.startTimestep(isGrace);
    group.stopTimestep();
  }
  expect(log).toEqual(['start']);
});
