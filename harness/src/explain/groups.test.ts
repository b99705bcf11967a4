import { expect, test } from 'vitest';
import type { CaseResult, Rank, Trait } from '../../../reports/src/index.ts';
import { rankAndGroup } from './groups.ts';

function trait(phrase: string, rank: Rank, amount?: number, variants?: string[]): Trait {
  return {
    phrase,
    count: 1,
    rank,
    range: amount === undefined ? undefined : [amount, amount],
    variants,
  };
}

function changed(...traits: Trait[]): Omit<CaseResult, 'id'> {
  return {
    status: 'changed',
    pages: [],
    explanation: { traits, changes: [], unlisted: 0, distance: 0 },
  };
}

function groupsOf(...cases: Omit<CaseResult, 'id'>[]) {
  return rankAndGroup(cases.map((entry, index) => ({ ...entry, id: `${index}` }))).groups;
}

const moved = (amount: number) => changed(trait('Note spacing wider', 'distance', amount));

test('lost symbols come first, then breaks, then distances from the greatest', () => {
  const groups = groupsOf(
    ...Array(5).fill(moved(0.03)),
    changed(trait('Log changed', 'unseen')),
    changed(trait('Line breaks changed', 'breaks')),
    moved(2),
    changed(trait('Dots removed', 'symbols')),
    changed(trait('PDF is blank', 'broken')),
  );
  expect(groups.map(({ title, amount }) => [title, amount])).toEqual([
    ['PDF is blank', undefined],
    ['Dots removed', undefined],
    ['Line breaks changed', undefined],
    ['Note spacing wider by 2', 2],
    ['Note spacing wider by 0.03', 0.03],
    ['Log changed', undefined],
  ]);
});

test('an amount of another order is set apart, even where no two cases agree', () => {
  expect(groupsOf(...[0.1, 0.14, 0.2, 0.25, 3].map(moved)).map(({ size }) => size)).toEqual([1, 4]);
});

test('changes with one phrase are alike only if they are the same change', () => {
  const higher = (by: string) => changed(trait('MIDI notes higher', 'symbols', undefined, [by]));
  expect(groupsOf(higher('1'), higher('12'), higher('1')).map(({ size }) => size)).toEqual([2, 1]);
});

test('every case that did not pass has a group', () => {
  const plain = (status: CaseResult['status']) => ({ status, pages: [] });
  const statuses = ['passed', 'orphaned', 'new', 'changed', 'failed'] as const;
  expect(
    groupsOf(...statuses.map(plain), moved(1), { ...moved(1), flaky: true }).map(
      ({ kind }) => kind,
    ),
  ).toEqual(['failed', 'flaky', 'damaged', 'changed', 'new', 'orphaned']);
});
