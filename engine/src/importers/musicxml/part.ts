import { Rational } from '../../base/index.ts';
import { groupsOf, longer, newNote } from '../builders.ts';
import type { Note } from '../model.ts';
import { lengthOf, valuesOf } from '../values.ts';
import { readAttributes } from './attributes.ts';
import { readBarLine } from './bar-lines.ts';
import { displayedName } from './common.ts';
import { readDirection, soundedTempo } from './directions.ts';
import type { Element } from './element.ts';
import { readFigures, readHarmony } from './harmony.ts';
import { readNote } from './notes.ts';
import type { Entry, Reading } from './reading.ts';
import { addLines, addSlurs } from './spans.ts';
import { groupTuplets } from './tuplets.ts';
import { lanesOf } from './voices.ts';

/** What says only how the source's own pages were spaced, or how it is to be played back. */
const UNSAID = new Set(
  `page-layout system-layout staff-layout measure-layout measure-numbering sound listening listen
  play footnote level instruments voice staff duration end-line end-paragraph staff-type staff-size
  key-accidental bookmark link`.split(/\s+/u),
);
/** An offset is rounded to this part of a whole note, or to a note that is nearer than that. */
const OFFSET_GRID = 16;

function readPrint(print: Element, reading: Reading): void {
  const bar = reading.bars[reading.bar];
  if (print.get('new-page') === 'yes') bar.breakBefore = 'page';
  else if (print.get('new-system') === 'yes') bar.breakBefore ??= 'line';
  for (const name of ['part-name', 'part-abbreviation']) {
    const text = displayedName(print, name);
    if (text !== undefined) reading.add({ kind: 'name', isShort: name !== 'part-name', text }, 0);
  }
}

export function readMeasure(measure: Element, reading: Reading): void {
  const { clock } = reading;
  const figures: Element[] = [];
  clock.startBar();
  reading.waiting = [];
  measure.offer((element) => {
    const { name } = element;
    if (name === 'note') {
      const before = clock.now;
      readNote(element, reading);
      const room = clock.now.minus(before);
      if (room.sign > 0) readFigures(figures.splice(0), reading, room);
    } else if (name === 'backup' || name === 'forward') {
      clock.move(Math.abs(element.numberOf('duration') ?? 0) * (name === 'backup' ? -1 : 1));
      reading.waiting = [];
    } else if (name === 'attributes') readAttributes(element, reading);
    else if (name === 'direction') readDirection(element, reading);
    else if (name === 'harmony') readHarmony(element, reading);
    else if (name === 'figured-bass') figures.push(element);
    else if (name === 'barline') readBarLine(element, reading);
    else if (name === 'print') readPrint(element, reading);
    else if (name === 'sound') {
      const tempo = soundedTempo(element, []);
      if (tempo) reading.add(tempo, 0);
      element.dismiss();
    } else return false;
    return true;
  });
  for (const element of measure.unread()) {
    if (!UNSAID.has(element.name)) reading.omit(`<${element.name}>`, element);
  }
}

function settleOffsets({ nudged, entries, bars }: Reading): void {
  const onsets = groupsOf(entries, ({ note }) => note.bar);
  for (const anchor of nudged) {
    const { length } = bars[anchor.bar];
    const distance = (time: Rational): number => Math.abs(time.minus(anchor.at).toNumber());
    const [nearest] = [length, ...(onsets.get(anchor.bar) ?? []).map(({ note }) => note.at)].sort(
      (one, other) => distance(one) - distance(other),
    );
    const rounded = Rational.of(Math.round(anchor.at.toNumber() * OFFSET_GRID), OFFSET_GRID);
    anchor.at = distance(nearest) < 1 / OFFSET_GRID ? nearest : rounded;
    if (anchor.at.compare(length) > 0) anchor.at = length;
  }
}

/** A rest fills its bar if it says so or has no value, or is a whole rest, and is all that its voice has. */
function settleRests(notes: readonly Note[], { bars }: Reading): void {
  for (const note of notes) {
    const isWhole = note.kind === 'rest' && note.value.log === 0 && note.value.dots === 0;
    if (note.kind !== 'bar-rest' && !isWhole) continue;
    const { length } = bars[note.bar];
    const isAlone = notes.length === 1 && note.at.isZero;
    const excess = note.length.compare(length);
    const isPlaced = note.restPitch && lengthOf(note.value).equals(length);
    const fills = isAlone && excess >= 0 && !isPlaced;
    note.kind = fills ? 'bar-rest' : 'rest';
    if (fills) note.length = length;
  }
}

/** The time that the bar just read needs. A rest that is alone in its voice takes what there is. */
export function neededLength({ entries, bar }: Reading): { notes: Rational; rests: Rational } {
  const own = entries.slice(entries.findLastIndex(({ note }) => note.bar < bar) + 1);
  const needed = { notes: Rational.ZERO, rests: Rational.ZERO };
  for (const voice of groupsOf(own, ({ voice: name, note }) => `${name} ${note.staff}`).values()) {
    for (const { note } of voice) {
      const isWhole = note.kind === 'rest' && note.value.log === 0 && note.value.dots === 0;
      const isLone = voice.length === 1 && note.at.isZero && (isWhole || note.kind === 'bar-rest');
      const kind = isLone ? 'rests' : 'notes';
      needed[kind] = longer(needed[kind], note.at.plus(note.length));
    }
  }
  return needed;
}

/** A note without a type, whose length no one value has, becomes tied notes. */
function piecesOf({ note, isUntyped }: Entry): Note[] {
  const values =
    isUntyped && note.kind !== 'bar-rest' && note.tuplets.length === 0 ? valuesOf(note.length) : [];
  const { kind, bar, staff } = note;
  const pieces = [note];
  for (const value of values.slice(1)) {
    const last = pieces[pieces.length - 1];
    const heads = last.heads.map(({ pitch, drum, style, tie, string }) => ({
      pitch,
      drum,
      style,
      tie,
      string,
    }));
    for (const head of last.heads) head.tie = 'next';
    last.length = lengthOf(last.value);
    pieces.push(
      newNote({
        kind,
        bar,
        staff,
        at: last.at.plus(last.length),
        length: lengthOf(value),
        value,
        heads,
      }),
    );
  }
  return pieces;
}

/** Of a chord that lies on several staves, the heads nearest to the tip of the stem stay in its voice. */
function joinStems(entries: readonly Entry[]): void {
  const chords: Note[][] = [];
  for (const { note } of entries) {
    if (note.sharesStem === undefined) chords.push([note]);
    else if (note.sharesStem) chords[chords.length - 1].push(note);
  }
  for (const chord of chords.filter(({ length }) => length > 1)) {
    const [main] = chord;
    const fromTop = chord.toSorted((one, other) => one.staff - other.staff);
    const stem = main.stem ?? 'up';
    const tip = fromTop[stem === 'down' ? chord.length - 1 : 0];
    [main.heads, main.staff, tip.heads, tip.staff] = [tip.heads, tip.staff, main.heads, main.staff];
    for (const note of chord)
      Object.assign(note, { stem, beam: note === main ? note.beam : undefined });
  }
}

/** Makes the voices, slurs and lines of a part, once the lengths of all bars are known. */
export function finishPart(reading: Reading): void {
  const { part, entries } = reading;
  settleOffsets(reading);
  joinStems(entries);
  const hasTablature = part.points.some(({ sign }) => sign.kind === 'clef' && sign.sign === 'tab');
  const hasDrums = entries.some(({ note }) => note.heads.some(({ drum }) => drum));
  const lanes = lanesOf(entries, !hasTablature && !hasDrums);
  for (const { staff, entries: own } of lanes) {
    for (const inBar of groupsOf(own, ({ note }) => note.bar).values()) {
      settleRests(
        inBar.map(({ note }) => note),
        reading,
      );
      groupTuplets(inBar);
    }
    part.voices.push({ staff, notes: own.flatMap(piecesOf) });
  }
  addSlurs(lanes, reading);
  addLines(reading);
}
