import { expect, test } from 'vitest';
import { describeChange } from '../../../reports/src/index.ts';
import type { Box, Mark } from '../adapters/adapter.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { compareMarks } from './marks.ts';

const staff: Mark = { grob: 'StaffSymbol', box: [0, 10, 60, 14] };

function note(x: number, bar: number = 1, glyph: string = 'noteheads.s2'): Mark[] {
  return [
    { grob: 'NoteHead', box: [x, 12, x + 1.3, 13], glyphs: [glyph], bar, line: 3 },
    { grob: 'Stem', box: [x + 1.2, 9, x + 1.3, 12.5], bar, line: 3 },
  ];
}

function lowered(marks: Mark[], dy: number): Mark[] {
  return marks.map((mark) => ({
    ...mark,
    box: mark.box?.map((edge, index) => edge + (index % 2) * dy) as Box,
  }));
}

function snapshot(...pages: Mark[][][]): Snapshot {
  return {
    pages: [],
    log: [],
    midi: [],
    counters: {},
    signature: pages.map((systems) => ({ size: [100, 100], text: '', systems })),
  };
}

function account(old: Snapshot, next: Snapshot, tolerance?: number): unknown[] {
  return compareMarks(old, next, tolerance).changes.map((change) => [
    describeChange(change),
    change.followers,
  ]);
}

test('notes that make way for an added accidental are folded under it', () => {
  const sharp: Mark = {
    grob: 'Accidental',
    box: [9, 11, 10, 14],
    glyphs: ['accidentals.sharp'],
    bar: 1,
  };
  const [old, next] = [
    [staff, ...note(5), ...note(9), ...note(13)],
    [staff, ...note(5), sharp, ...note(10.5), ...note(14.5)],
  ];
  expect(account(snapshot([old]), snapshot([next]))).toEqual([
    ['Accidental added: accidentals.sharp', { NoteHead: 2, Stem: 2 }],
  ]);
});

test('where all slides along, the first mark that moved is named', () => {
  const dot = (x: number): Mark => ({ grob: 'Dots', box: [x, 12, x + 0.4, 12.4], bar: 1 });
  const [old, next] = [
    [staff, ...note(5), dot(7), ...note(9)],
    [staff, ...note(5), dot(7.5), ...note(9.5)],
  ];
  expect(account(snapshot([old]), snapshot([next]))).toEqual([
    ['Dots moved right by 0.5', { NoteHead: 1, Stem: 1 }],
  ]);
});

test('a system that is pushed down follows a change above it that is large enough, and near', () => {
  const second = lowered([staff, ...note(5, 2)], 11);
  const below = (bottom: number, x: number = 5): Mark => ({
    grob: 'TextScript',
    box: [x, 15, x + 2, bottom],
    text: 'a',
  });
  const pushed = (by: number, x?: number): unknown[] =>
    account(
      snapshot([[staff, ...note(5), below(19, x)], second]),
      snapshot([[staff, ...note(5), below(20, x)], lowered(second, by)]),
    );
  const grown = ['TextScript taller by 1', undefined];
  const marks = { NoteHead: 1, Stem: 1 };
  expect(pushed(1)).toEqual([['TextScript taller by 1', { StaffSymbol: 1, ...marks }]]);
  expect(pushed(1.5)).toEqual([grown, ['Systems further apart by 1.5', marks]]);
  expect(pushed(-1)).toEqual([grown, ['Systems closer together by 1', marks]]);
  expect(pushed(1, 70)).toEqual([grown, ['Systems further apart by 1', marks]]);
});

test('a wider gap is not put down to stems that are longer', () => {
  const key: Mark = { grob: 'KeySignature', box: [1, 9, 3, 13], glyphs: ['accidentals.sharp'] };
  const longer = (marks: Mark[]): Mark[] =>
    marks.map((mark) =>
      mark.grob === 'Stem' ? { ...mark, box: mark.box?.with(1, 8.75) as Box } : mark,
    );
  const [old, next] = [
    [staff, key, ...note(5), ...note(9)],
    [staff, key, ...longer([...note(8), ...note(12)])],
  ];
  expect(account(snapshot([old]), snapshot([next]))).toEqual([
    ['Space after KeySignature wider by 3', { NoteHead: 1 }],
    ['Stem longer by 0.25', undefined],
    ['Stem longer by 0.25', undefined],
  ]);
});

test('flags that swap their glyphs have not moved', () => {
  const flags = (...glyphs: string[]): Mark[] =>
    glyphs.map((glyph, index) => ({
      grob: 'Flag',
      box: [6 + 4 * index, 9, 7 + 4 * index, 12],
      glyphs: [glyph],
      bar: 1,
      line: 3,
    }));
  const music = [staff, ...note(5), ...note(9)];
  expect(
    account(
      snapshot([[...music, ...flags('u3', 'u4')]]),
      snapshot([[...music, ...flags('u4', 'u3')]]),
    ),
  ).toEqual([
    ['Flag has another glyph: u3 → u4', undefined],
    ['Flag has another glyph: u4 → u3', undefined],
  ]);
});

test('a staff that moves by itself takes its marks with it, and between engravers is no change', () => {
  const system = [staff, ...note(5)];
  const [old, next] = [snapshot([system]), snapshot([lowered(system, 2)])];
  expect(account(old, next)).toEqual([['StaffSymbol moved down by 2', { NoteHead: 1, Stem: 1 }]]);
  expect(account(old, next, 0.5)).toEqual([]);
});

test('other line breaks and other page breaks are one change each', () => {
  const old = snapshot([
    [staff, ...note(5, 1), ...note(30, 2)],
    lowered([staff, ...note(5, 3)], 20),
  ]);
  const next = snapshot([
    [staff, ...note(5, 1)],
    lowered([staff, ...note(5, 2), ...note(30, 3)], 20),
  ]);
  expect(account(old, next)).toEqual([
    ['Line breaks changed: bars 1–2, 3 → 1, 2–3', { NoteHead: 2, Stem: 2 }],
  ]);
  const turned = snapshot([old.signature[0].systems[0]], [[staff, ...note(5, 3)]]);
  expect(account(old, turned)).toEqual([
    ['Page breaks changed: systems to a page 2 → 1, 1', { StaffSymbol: 1, NoteHead: 1, Stem: 1 }],
  ]);
});

test('of several marks alike, the one that went is the one named', () => {
  const { changes } = compareMarks(
    snapshot([[staff, ...note(5, 1), ...note(9, 2), ...note(13, 3)]]),
    snapshot([[staff, ...note(5, 1), ...note(9, 3)]]),
    undefined,
  );
  expect(changes).toMatchObject([
    { subject: 'NoteHead', verb: 'removed', bar: 2 },
    { subject: 'Stem', verb: 'removed', bar: 2 },
  ]);
});

test('stems follow their beam, and a flag follows its stem', () => {
  const music = (top: number): Mark[] => [
    staff,
    ...[5, 9, 20].map((x): Mark => ({ grob: 'Stem', box: [x, top, x + 0.1, 12] })),
    { grob: 'Beam', box: [5, top - 0.25, 9.1, top + 0.25] },
    { grob: 'Flag', box: [20.1, top, 21, top + 3], glyphs: ['flags.u3'] },
  ];
  expect(account(snapshot([music(9)]), snapshot([music(8.5)]))).toEqual([
    ['Beam moved up by 0.5', { Stem: 2 }],
    ['Stem longer by 0.5', { Flag: 1 }],
  ]);
});

test('the gaps of a justified line give way to the one that was widened', () => {
  const line = (...places: number[]): Snapshot =>
    snapshot([[staff, ...places.flatMap((x) => note(x))]]);
  expect(account(line(5, 15, 25, 35, 45), line(5, 18, 27, 36, 45))).toEqual([
    ['Note spacing wider by 3', { NoteHead: 2, Stem: 3 }],
  ]);
});

test("a system on another page follows that page's margins", () => {
  const second = [staff, ...note(5, 2)];
  const indented = second.map((mark) => ({
    ...mark,
    box: mark.box?.map((edge, index) => edge + (index % 2 ? 0 : 5)) as Box,
  }));
  const first = [staff, ...note(5)];
  const { changes } = compareMarks(
    snapshot([first, lowered(second, 20)]),
    snapshot([first], [indented]),
    undefined,
  );
  expect(changes.map(({ subject }) => subject)).toEqual(['Page breaks']);
});
