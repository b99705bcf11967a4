import { Rational } from '../../base/index.ts';
import { longer, newPart } from '../builders.ts';
import type { Clef, Collection, Head, Key, Part, Score } from '../model.ts';
import type { ImportOptions } from '../options.ts';
import { naturalAt } from '../pitch.ts';
import { ImportError, type Report } from '../report.ts';
import { Pulse } from './beats.ts';
import { type Performance, type Played, type Player, performancesIn } from './performance.ts';
import { Quantiser } from './quantise.ts';
import { guessKey, spell } from './spelling.ts';
import { addLyrics, addPedal, addSigns, beatNear, headerOf, trackName } from './texts.ts';
import { type Speller, voicesOf } from './voices.ts';

const MIDDLE_C = 60;
/** The keys below which the treble staff, and above which the bass staff, needs a third ledger line. */
const [LOWEST_TREBLE, HIGHEST_BASS] = [55, 65];
/** Pianos, harpsichords, organs and the harp. */
const KEYBOARDS = new Set([0, 1, 2, 3, 4, 5, 6, 7, 8, 16, 17, 18, 19, 20, 21, 46]);
/** The height above middle C, under a treble clef, of each drum from key 35 on; `x` is a cross. */
const KIT = '2 3 7x 7 7x 7 4 11x 5 1x 6 11x 8 8 12x 9 10x 13x 10 9x 13x 9x 13x 6x 10x'.split(' ');
const FIRST_DRUM = 35;

function drumHead(key: number): Head {
  const place = KIT[key - FIRST_DRUM] ?? `${4 + (key % 7)}`;
  return {
    pitch: naturalAt(Number.parseInt(place, 10)),
    drum: { key },
    style: place.endsWith('x') ? 'cross' : undefined,
  };
}

/** A keyboard takes two staves, parted at middle C, if a tenth of its notes would be far off either one. */
function handsOf({ notes, program = 0, isDrums }: Player): Played[][] {
  const isCommon = (test: (key: number) => boolean): boolean =>
    notes.filter(({ key }) => test(key)).length > notes.length / 10;
  const isWide = isCommon((key) => key < LOWEST_TREBLE) && isCommon((key) => key > HIGHEST_BASS);
  if (isDrums || !isWide || !KEYBOARDS.has(program)) return [notes];
  return [notes.filter(({ key }) => key >= MIDDLE_C), notes.filter(({ key }) => key < MIDDLE_C)];
}

function clefFor(notes: readonly Played[]): Clef {
  const median = notes.map(({ key }) => key).sort((one, other) => one - other)[notes.length >> 1];
  return median < MIDDLE_C
    ? { kind: 'clef', sign: 'F', line: 4, octaves: 0 }
    : { kind: 'clef', sign: 'G', line: 2, octaves: 0 };
}

/** A track's own key signatures, or else those of the first track that has any, or else a guess. */
function keysOf(
  { events, players }: Performance,
  track: number,
  { key }: ImportOptions,
): { time: number; key: Key }[] {
  const keyOf = (fifths: number, isMinor: boolean): Key => ({
    kind: 'key',
    fifths,
    mode: isMinor ? 'minor' : 'major',
  });
  if (key) return [{ time: 0, key: keyOf(key.fifths, key.isMinor) }];
  const all = events
    .filter((event) => event.type === 'keySignature')
    .filter((event) => Math.abs(event.key) <= 7);
  const source = all.some((event) => event.track === track) ? track : all.at(0)?.track;
  const stated = all
    .filter((event) => event.track === source)
    .map((event) => ({ time: event.time, key: keyOf(event.key, event.scale === 1) }));
  return stated.length > 0
    ? stated
    : [{ time: 0, key: guessKey(players.flatMap(({ isDrums, notes }) => (isDrums ? [] : notes))) }];
}

function scoreOf(performance: Performance, report: Report, options: ImportOptions): Score {
  const { players, tick } = performance;
  const pulse = new Pulse(performance);
  const staves = players.map((player) =>
    handsOf(player).map((notes) => ({
      notes,
      tones: new Quantiser(notes, pulse, tick, options).tones(player.isDrums),
    })),
  );
  const end = staves
    .flat()
    .flatMap(({ tones }) => tones)
    .reduce((last, tone) => longer(last, tone.end), Rational.ZERO);
  pulse.bars.length =
    (pulse.beats.findLast(({ barStart }) => barStart.compare(end) < 0)?.bar ?? 0) + 1;
  const isFirstTrackTitle =
    players.every(({ track }) => track === 0) || players.every(({ track }) => track > 0);
  const parts = players.map(({ track, isDrums, program }, index): Part => {
    const name = track === 0 && isFirstTrackTitle ? '' : trackName(performance, track);
    const part = { ...newPart(name), program, isNameHidden: players.length === 1 };
    const keys = keysOf(performance, track, options);
    const keyAt = (time: number): Key =>
      (keys.findLast((each) => each.time <= time) ?? keys[0]).key;
    const speller: Speller = (key, time, next) =>
      isDrums ? drumHead(key) : { pitch: spell(key, next, keyAt(time)) };
    for (const [staff, { notes, tones }] of staves[index].entries()) {
      part.staves.push({ meters: pulse.meters });
      part.points.push({ bar: 0, at: Rational.ZERO, staff, sign: clefFor(notes) });
      for (const { time, key } of keys) {
        const position = beatNear(time, pulse);
        if (position) part.points.push({ ...position, staff, sign: key });
      }
      part.voices.push(...voicesOf(tones, staff, pulse, speller, report));
    }
    addPedal(performance, players[index], part, pulse);
    return part;
  });
  addSigns(performance, parts[0], pulse, report);
  addLyrics(performance, parts, pulse, Boolean(options.hasTextLyrics), report);
  pulse.bars[pulse.bars.length - 1].barLine = '|.';
  return {
    header: headerOf(performance, isFirstTrackTitle),
    bars: pulse.bars,
    parts,
    members: parts,
    hasBeams: false,
  };
}

export function readMidi(bytes: Uint8Array, report: Report, options: ImportOptions): Collection {
  const performances = performancesIn(bytes).filter(({ players }) => players.length > 0);
  if (performances.length === 0) throw new ImportError('the MIDI file has no notes');
  return { scores: performances.map((performance) => scoreOf(performance, report, options)) };
}
