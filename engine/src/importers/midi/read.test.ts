import { writeMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { engraveText } from '../../testing.ts';
import { imported, played } from '../testing.ts';

/** Each note is its key, start and length, in quarter notes. */
function midi(notes, others = [], channel = 0) {
  const events = [
    ...others,
    ...notes.map(([noteNumber, start, length]) => [
      start + length,
      { type: 'noteOff', channel, noteNumber, velocity: 0 },
    ]),
    ...notes.map(([noteNumber, start]) => [
      start,
      { type: 'noteOn', channel, noteNumber, velocity: 80 },
    ]),
  ]
    .map(([time, event]) => [Math.round(time * 480), event])
    .sort((one, other) => one[0] - other[0]);
  const track = events.map(([time, event], index) => ({
    ...event,
    deltaTime: time - (events[index - 1]?.[0] ?? 0),
  }));
  return Uint8Array.from(
    writeMidi({
      header: { format: 0, ticksPerBeat: 480 },
      tracks: [[...track, { type: 'endOfTrack', deltaTime: 0 }]],
    }),
  );
}
const barsOf = (bytes, options = {}) =>
  imported('midi', bytes, options).bars.map((bar) => bar.replace(' \\bar "|."', ''));
const C_MAJOR = [[0, { type: 'keySignature', key: 0, scale: 0 }]];
const inTurn = (keys) => keys.map((key, index) => [key, index, 1]);

test.each([
  [
    '4/4',
    'c8. d16 \\tuplet 3/2 { e8 f g } r a~ a4~',
    'a4 \\tuplet 3/2 { g f e } d32 e f g a16 r',
    'c8 c4 c8 r2',
  ],
  ['6/8', 'c4 d8 e8. f16 g8', 'r4 a8 b4.~', 'b2.'],
  ['3/4', 'c2 \\tuplet 5/4 { d16 e f g a }', 'R2.', 'c4. d8 r4'],
])('what was played in %s comes back as it was written', (meter, ...bars) => {
  const source = `\\score { \\relative c'' { \\time ${meter} \\key c \\major ${bars.join(' | ')} } \\midi { } }`;
  const [file] = engraveText(source).midi;
  const { text } = imported('midi', file.bytes);
  expect(played(text)).toEqual(played(source));
  expect(barsOf(file.bytes).slice(1)).toEqual(bars.slice(1));
});

const BY_HAND = [
  [60, 0.03, 0.85],
  [62, 0.96, 0.42],
  [64, 1.53, 0.51],
  [65, 2.02, 0.27],
  [67, 2.35, 0.28],
  [69, 2.64, 0.3],
  [67, 2.98, 0.88],
  [72, 3.02, 0.93],
];

test("a player's early and late notes find their beats", () => {
  expect(barsOf(midi(BY_HAND))).toEqual(['c4 d8 e \\tuplet 3/2 { f g a } <g c>4']);
});

test('a start quantum rules out the triplets, unless they are allowed', () => {
  expect(barsOf(midi(BY_HAND), { startQuantum: 16 })[0]).not.toContain('tuplet');
  expect(barsOf(midi(BY_HAND), { startQuantum: 16, tuplets: [[2, 24]] })).toEqual(
    barsOf(midi(BY_HAND)),
  );
});

test('notes that overlap get voices, and a wide piano part two staves', () => {
  const { text } = imported(
    'midi',
    midi([[79, 0, 4], ...inTurn([72, 71, 69, 67]), [36, 0, 2], [43, 2, 2]]),
  );
  expect(text.match(/^\w+(?= =)/gm)).toEqual([
    'musicUpperVoiceOne',
    'musicUpperVoiceTwo',
    'musicLower',
  ]);
  expect(played(text)).toEqual([
    '36@0+2',
    '72@0+1',
    '79@0+4',
    '71@1+1',
    '43@2+2',
    '69@2+1',
    '67@3+1',
  ]);
});

test('the key is guessed, and chromatic notes are spelt by where they lead', () => {
  const { text, bars } = imported('midi', midi(inTurn([67, 69, 70, 72, 74, 75, 66, 67])));
  expect([/\\key .*/.exec(text)[0], bars[1]]).toEqual([
    '\\key g \\minor',
    'd4 es fis, g \\bar "|."',
  ]);
  expect(barsOf(midi(inTurn([67, 68, 69, 68, 67, 63, 64, 60]), C_MAJOR))).toEqual([
    'g4 gis a as',
    'g4 dis e c',
  ]);
});

test('lyrics meet their notes, drums keep their keys, and a pitch bend is named', () => {
  const words = ['Hel', 'lo ', 'you'].map((text, index) => [index, { type: 'lyrics', text }]);
  const { text, messages } = imported(
    'midi',
    midi(inTurn([60, 62, 64, 65, 67]), [
      ...words,
      [4, { type: 'pitchBend', channel: 0, value: 99 }],
    ]),
  );
  expect(text).toContain('Hel -- lo you');
  expect(messages).toEqual(['2: not imported: a pitch bend']);
  expect(
    played(
      imported(
        'midi',
        midi(
          [
            [36, 0, 0.01],
            [42, 0.5, 0.01],
            [38, 1, 0.01],
          ],
          [],
          9,
        ),
      ).text,
    ),
  ).toEqual(['36@0+1/2', '42@1/2+1/2', '38@1+1']);
});

test('the pedal changes on the nearest beats', () => {
  const pedal = [
    [0.1, 127],
    [1.95, 0],
    [2.1, 100],
    [3.9, 0],
  ].map(([time, value]) => [time, { type: 'controller', channel: 0, controllerType: 64, value }]);
  expect(barsOf(midi(inTurn([60, 62, 64, 65, 67]), pedal))).toEqual([
    'c4\\sustainOn d e\\sustainOff\\sustainOn f',
    'g4\\sustainOff r r2',
  ]);
});

test('a file that is cut short, empty or of another kind is refused', () => {
  const messages = [midi(BY_HAND).slice(0, -9), midi([]), 'text'].flatMap(
    (source) => imported('midi', source).messages,
  );
  expect(messages).toEqual([
    'the MIDI file is cut short',
    'the MIDI file has no notes',
    'not a MIDI file: it does not start with MThd',
  ]);
});
