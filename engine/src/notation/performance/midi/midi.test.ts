import { expect, test } from 'vitest';
import { engraveText, messagesOf, printedBy } from '../../../testing.ts';
import { midiEventsOf, playedNotes } from './testing.ts';

function struck(music: string): { channel: number; velocity: number }[] {
  return midiEventsOf(music).filter((event) => event.type === 'noteOn');
}

test('tied notes are struck once, whatever their spelling', () => {
  expect(playedNotes("{ fis'4~ ges' c'~ d' }")).toEqual([
    '66 0-768',
    '60 768-1152',
    '62 1152-1536',
  ]);
});

test('a grace note takes its time from the note before, and an opening one starts the file', () => {
  expect(playedNotes("{ c'4 \\grace d'8 e'4 }")).toEqual(['60 0-340', '62 340-383', '64 384-768']);
  expect(playedNotes("{ \\grace d'8 e'4 }")).toEqual(['62 0-43', '64 43-427']);
});

test('one key never sounds twice at once', () => {
  expect(playedNotes("\\new Staff << g'2 \\\\ g'4 >>")).toEqual(['67 0-768']);
  expect(playedNotes("\\new Staff << g'1 \\\\ { s4 g' } >>")).toEqual(['67 0-384', '67 384-1536']);
});

test('a transposing instrument sounds at concert pitch, in the concert key', () => {
  const clarinet = "{ \\transposition bes \\key e \\minor e'4 }";
  expect(playedNotes(clarinet)).toEqual(['62 0-384']);
  expect(midiEventsOf(clarinet)).toContainEqual(expect.objectContaining({ key: -1, scale: 1 }));
});

test('a hairpin rises evenly to its mark', () => {
  const velocities = struck("{ c'4\\p\\< c' c'\\f c' }").map(({ velocity }) => velocity);
  expect(velocities).toEqual([69, 82, 95, 95]);
});

test('only drums play on the tenth channel', () => {
  const staves = `<< ${"\\new Staff c'4 ".repeat(10)} \\drums { sn4 } >>`;
  expect(struck(staves).map(({ channel }) => channel)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 9]);
});

test('a quarter tone is bent, and the bend is taken back', () => {
  const bends = midiEventsOf("{ cih'4 }").filter((event) => event.type === 'pitchBend');
  expect(bends.map(({ tick, value }) => [tick, value])).toEqual([
    [0, 2048],
    [384, 0],
  ]);
});

test('skipped music takes no time', () => {
  const skipping = (flag: string): string => `\\set Score.skipTypesetting = ##${flag}`;
  expect(playedNotes(`{ c'4 ${skipping('t')} d'1 ${skipping('f')} e'4 }`)).toEqual([
    '60 0-384',
    '64 384-768',
  ]);
});

test('an engraver in a \\with block is no part of the performance', () => {
  expect(playedNotes("\\new Staff \\with { \\consists Ambitus_engraver } c'4")).toEqual([
    '60 0-384',
  ]);
});

test('performances after the first are numbered', () => {
  const { midi } = engraveText("\\score { c'4 \\midi { } \\midi { } }", {
    options: { 'midi-extension': 'mid' },
  });
  expect(midi.map(({ name }) => name)).toEqual(['test.mid', 'test-1.mid']);
});

test('an unknown instrument is named, with the nearest known one', () => {
  const [message] = messagesOf(
    '\\score { \\new Staff \\with { midiInstrument = "obo" } c4 \\midi { } }',
  );
  expect(message).toMatch(/no such MIDI instrument: `obo'.*oboe/u);
});

test('after-writing is told of the headers and the file', () => {
  const hook = `#(lambda (performance name)
    (format #t "~a ~a" (ly:modules-lookup (ly:performance-headers performance) 'piece) name))`;
  const score = `\\score { c4 \\header { piece = "Air" } \\midi { after-writing = ${hook} } }`;
  expect(printedBy(score)).toBe('Air test.midi');
});
