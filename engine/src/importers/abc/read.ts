import { addToHeader, meterLength, table } from '../builders.ts';
import { decode } from '../decoding.ts';
import type { Bar, Collection, Header, Part, Score } from '../model.ts';
import type { ImportOptions } from '../options.ts';
import { ImportError, type Report, cited } from '../report.ts';
import { type Tune, tunesIn, valueOf } from './book.ts';
import { seatVoices } from './layout.ts';
import { addLyrics } from './lyrics.ts';
import { ParsedVoice } from './parsed.ts';
import { unescaped } from './text.ts';
import { VoiceReader } from './voice.ts';

/** The header field for each of ABC's. LilyPond prints those down to `meter`. */
const FIELDS = table({
  T: 'subtitle',
  C: 'composer',
  A: 'poet',
  O: 'opus',
  R: 'meter',
  B: 'collection',
  D: 'discography',
  F: 'url',
  G: 'group',
  H: 'history',
  N: 'remarks',
  S: 'source',
  Z: 'transcriber',
});

function headerOf({ fields }: Tune, report: Report): Header {
  const header: Header = new Map();
  for (const source of fields) {
    const letter = source.text[0];
    const field = letter === 'T' && !header.has('title') ? 'title' : FIELDS.get(letter);
    if (field) addToHeader(header, field, unescaped(valueOf(source)));
    else if (!'XKLMQUWr'.includes(letter)) report.omit(`the field ${cited(source.text)}`, source);
  }
  return header;
}

/** A repeat with no sign at its start goes back to the last repeat, or to a double bar after that. */
function markRepeatStarts(bars: readonly Bar[]): void {
  let start = 0;
  let [isOpen, isInEnding] = [true, false];
  for (const [index, bar] of bars.entries()) {
    if (bar.startsRepeat) [isOpen, isInEnding] = [true, false];
    isInEnding ||= Boolean(bar.startsEnding);
    if ((bar.endsRepeat || bar.startsEnding) && !isOpen) bars[start].startsRepeat = isOpen = true;
    const isOver = bar.endsRepeat || (isInEnding && bar.stopsEnding);
    if (isOver && !bars[index + 1]?.startsEnding)
      [start, isOpen, isInEnding] = [index + 1, false, false];
    else if (bar.barLine && !isOpen) start = index + 1;
  }
}

/** An upbeat is bar 0, and the two halves of a split bar have one number. */
function numberBars(bars: readonly Bar[], [{ staves }]: readonly Part[]): void {
  let [number, isHalf] = [0, false];
  let meter = staves[0].meters.get(0);
  for (const [index, bar] of bars.entries()) {
    meter = staves[0].meters.get(index) ?? meter;
    const full = meterLength(meter ?? { terms: [] });
    const isUpbeat = index === 0 && bars.length > 1 && bar.length.compare(full) < 0;
    isHalf = !isHalf && index > 1 && bar.length.plus(bars[index - 1].length).equals(full);
    if (!isUpbeat && !isHalf) number++;
    bar.label = `${number}`;
  }
}

/** Drops or brings back what stands after the last bar line, and centres the rests that fill bars. */
function settle(part: Part, bars: readonly Bar[]): void {
  const end = { bar: bars.length - 1, at: bars[bars.length - 1].length };
  for (const each of [
    ...part.points,
    ...part.harmonies,
    ...part.lines.flatMap(({ from, to }) => [from, to]),
  ]) {
    if (each.bar >= bars.length) Object.assign(each, end);
  }
  for (const note of part.voices.flatMap(({ notes }) => notes)) {
    if (note.kind !== 'rest' && note.kind !== 'bar-rest') continue;
    note.kind =
      note.length.equals(bars[note.bar].length) && note.tuplets.length === 0 ? 'bar-rest' : 'rest';
  }
}

function scoreOf(tune: Tune, report: Report): Score[] {
  const { seats, members } = seatVoices(tune);
  const { directives, voices, fields } = tune;
  const bars: Bar[] = [];
  const reach = directives.get('propagate-accidentals');
  const isStrict = Number.parseFloat(directives.get('abc-version') ?? '') >= 2.1;
  for (const { id, part, staff } of seats) {
    const source = voices.get(id) ?? { properties: '', lines: [] };
    const reader = new VoiceReader(
      new ParsedVoice(tune, source),
      part,
      { staff, reach },
      bars,
      report,
    );
    reader.read();
    addLyrics(source.lines, reader.sung, isStrict, report);
  }
  if (bars.length === 0) {
    report.omit('a tune without notes', tune);
    return [];
  }
  const parts = [...new Set(seats.map(({ part }) => part))];
  markRepeatStarts(bars);
  numberBars(bars, parts);
  for (const part of parts) settle(part, bars);
  const words = fields
    .filter(({ text }) => text[0] === 'W')
    .map((line) => unescaped(valueOf(line)));
  return [{ header: headerOf(tune, report), bars, parts, members, hasBeams: true, words }];
}

export function readAbc(bytes: Uint8Array, report: Report, options: ImportOptions): Collection {
  const text = decode(bytes, /^(?:%%|I:)abc-charset\s+(\S+)/mu);
  const isWanted = ({ fields }: Tune): boolean =>
    options.tune === undefined ||
    fields.some((field) => field.text[0] === 'X' && Number(valueOf(field)) === options.tune);
  const scores = tunesIn(text, report)
    .filter(isWanted)
    .flatMap((tune) => scoreOf(tune, report));
  if (scores.length > 0) return { scores };
  throw new ImportError(
    options.tune === undefined
      ? 'there is no ABC tune: one starts with X:, and has its notes right below K:'
      : `there is no tune X:${options.tune}`,
  );
}
