import { Rational } from '../../base/index.ts';
import { newNote, table } from '../builders.ts';
import type { Head, Note, Syllable } from '../model.ts';
import { heightOf, midiKeyOf, pitchAt } from '../pitch.ts';
import { cited } from '../report.ts';
import { type Value, lengthOf, valueOf, valueWithin } from '../values.ts';
import { ACCIDENTALS, colourOf, pitchIn, sideOf, valueNamed } from './common.ts';
import type { Element } from './element.ts';
import { readNotations } from './notations.ts';
import { type Entry, MOST_STAVES, type Reading } from './reading.ts';

/** LilyPond's styles. Those from `do` on are its shape notes. */
const HEAD_STYLES = table({
  x: 'cross',
  cross: 'cross',
  'circle-x': 'xcircle',
  diamond: 'harmonic-mixed',
  triangle: 'triangle',
  slash: 'slash',
  square: 'la',
  rectangle: 'la',
  'left triangle': 'fa',
  do: 'do',
  re: 're',
  mi: 'mi',
  fa: 'fa',
  'fa up': 'fa',
  so: 'sol',
  la: 'la',
  ti: 'ti',
});
const STEMS = table({ up: 'up', down: 'down', none: 'none' });
const BEAMS = table({ begin: 'start', continue: 'continue', end: 'stop' });
const MIDDLE_LINE = { step: 6, alter: 0, octave: 4 };
const EIGHTH: Value = { log: 3, dots: 0 };

function soundOf(element: Element, reading: Reading): Pick<Head, 'pitch' | 'drum'> | undefined {
  const instrument = element.child('instrument')?.get('id');
  const unpitched = element.child('unpitched');
  if (unpitched) {
    const key = reading.drumKeys.get(instrument ?? [...reading.drumKeys.keys()][0]);
    return { pitch: pitchIn(unpitched, 'display-') ?? MIDDLE_LINE, drum: { key } };
  }
  const pitch = pitchIn(element.child('pitch'));
  if (!pitch) {
    if (!element.child('rest')) reading.warn('a note without a pitch is taken for a rest', element);
    return undefined;
  }
  // Some programs give a quarter tone only as an accidental.
  const shown = ACCIDENTALS.get(element.textOf('accidental')) ?? 0;
  const alter = shown % 1 && pitch.alter === 0 ? shown : Math.round(pitch.alter * 2) / 2;
  if (pitch.alter % 0.5) reading.warn('a microtone is rounded to a quarter tone', element);
  if (Math.abs(alter) > 2) reading.warn('a note with three accidentals is spelt anew', element);
  return { pitch: pitchAt(heightOf(pitch), midiKeyOf({ ...pitch, alter })) };
}

function headOf(element: Element, reading: Reading): Head | undefined {
  const head: Head | undefined = soundOf(element, reading);
  if (!head) return undefined;
  const accidental = element.child('accidental');
  if (accidental) {
    const flags = ['parentheses', 'bracket', 'editorial'].map((name) => accidental.get(name));
    const isCautious = accidental.get('cautionary') === 'yes' && flags[0] !== 'no';
    head.accidental = isCautious || flags.includes('yes') ? 'bracketed' : 'plain';
    if (!ACCIDENTALS.has(accidental.text)) {
      reading.omit(`the shape of the accidental ${cited(accidental.text)}`, accidental);
    }
  }
  const shape = element.child('notehead');
  head.style = HEAD_STYLES.get(shape?.text ?? '');
  if (shape && !head.style && !['normal', 'none', ''].includes(shape.text)) {
    reading.omit(`the note head ${cited(shape.text)}`, shape);
  }
  head.isHidden = element.isHidden || shape?.text === 'none';
  head.isBracketed = shape?.get('parentheses') === 'yes';
  head.colour = colourOf(shape) ?? colourOf(element);
  for (const tie of element.all('tie')) {
    if (tie.get('type') === 'stop') head.endsTie = true;
    else head.tie = 'next';
  }
  return head;
}

function syllableOf(lyric: Element, index: number): Syllable[] {
  const texts = [''];
  for (const piece of lyric.all('text', 'elision')) {
    if (piece.name === 'elision') texts.push('');
    else texts[texts.length - 1] += piece.rawText;
  }
  const extend = lyric.child('extend');
  const joint = /begin|middle/u.test(lyric.all('syllabic').at(-1)?.text ?? '')
    ? 'hyphen'
    : extend && extend.get('type') !== 'stop'
      ? 'extender'
      : undefined;
  const verse = lyric.get('number') || lyric.get('name') || `${index + 1}`;
  const sung = texts.map((text) => text.trim()).filter(Boolean);
  if (sung.length === 0 && extend?.get('type') === 'stop')
    return [{ verse, texts: [], joint: 'extender' }];
  return lyric.isHidden || sung.length === 0
    ? []
    : [{ verse, texts: sung, joint, side: sideOf(lyric) }];
}

function ratioOf(element: Element): Entry['ratio'] {
  const modification = element.child('time-modification');
  modification?.dismiss();
  const actual = modification?.countOf('actual-notes', 1, 10_000);
  const normal = modification?.countOf('normal-notes', 1, 10_000);
  return actual && normal && actual !== normal ? [actual, normal] : undefined;
}

/** The duration decides, unless it is missing, or is the written value rounded to divisions. */
function timingOf(
  element: Element,
  { clock }: Reading,
): Pick<Note, 'value' | 'length'> & { counted: Rational } {
  const written = valueNamed(element.textOf('type'), element.all('dot').length);
  const duration = Math.max(0, element.numberOf('duration') ?? 0);
  if (element.child('grace')) {
    return { value: written ?? EIGHTH, length: Rational.ZERO, counted: Rational.ZERO };
  }
  const [actual, normal] = ratioOf(element) ?? [1, 1];
  const scale = Rational.of(normal, actual);
  const counted = clock.lengthOf(duration);
  if (written || counted.isZero) {
    const value = written ?? { log: 2, dots: 0 };
    const length = lengthOf(value).times(scale);
    if (counted.isZero) return { value, length, counted: length };
    return { value, length: clock.isRounded(duration, length) ? length : counted, counted };
  }
  const plain = counted.over(scale);
  return { value: valueOf(plain) ?? valueWithin(plain), length: counted, counted };
}

function kindOf(element: Element, head: Head | undefined): Note['kind'] {
  if (head) return 'note';
  if (element.isHidden) return 'skip';
  const type = element.textOf('type');
  const mayFillBar = type === '' || element.child('rest')?.get('measure') === 'yes';
  return mayFillBar ? 'bar-rest' : 'rest';
}

function graceOf(grace: Element | undefined): Note['grace'] {
  if (!grace) return undefined;
  if (grace.get('steal-time-previous')) return 'after';
  return grace.get('slash') === 'yes' ? 'slashed' : 'plain';
}

/** The notes of the chord that was read last: its heads on another staff or of another length part from it. */
function chordBefore({ entries, bar }: Reading): Entry[] {
  const last = entries.at(-1);
  if (last?.note.bar !== bar) return [];
  let first = entries.length - 1;
  while (entries[first].note.sharesStem !== undefined) first--;
  return entries.slice(first);
}

function enter(element: Element, head: Head | undefined, reading: Reading): Entry {
  const { clock, entries, bar } = reading;
  const { value, length, counted } = timingOf(element, reading);
  const chord = element.child('chord') ? chordBefore(reading) : [];
  const main = chord.at(0);
  const number = element.countOf('staff', 1, MOST_STAVES);
  const staff = main && !number ? main.note.staff : reading.staff(number);
  const own = element.textOf('voice');
  const isLike = ({ note }: Entry): boolean =>
    note.length.equals(length) && (note.kind === 'note') === Boolean(head);
  const same = chord.find((each) => isLike(each) && each.note.staff === staff);
  if (same) return same;
  const note = newNote({
    kind: kindOf(element, head),
    bar,
    at: main?.note.at ?? clock.now,
    length,
    value,
    staff,
    grace: graceOf(element.child('grace')),
    restPitch: pitchIn(element.child('rest'), 'display-'),
    isSmall: Boolean(element.child('cue')) || element.child('type')?.get('size') === 'cue',
    sharesStem: main && Boolean(head) && isLike(main),
  });
  const voice = main ? `${main.voice} ${staff} chord` : own || '1';
  const entry = {
    note,
    voice,
    ratio: ratioOf(element),
    isUntyped: !element.textOf('type'),
    tuplets: [],
    slurs: [],
  };
  entries.push(entry);
  if (!main) clock.passNote(counted, length);
  return entry;
}

export function readNote(element: Element, reading: Reading): void {
  const head = headOf(element, reading);
  const entry = enter(element, head, reading);
  const { note } = entry;
  if (head) note.heads.push(head);
  ratioOf(element);
  const stem = STEMS.get(element.textOf('stem'));
  note.stem ??= stem;
  const beams = element.all('beam').filter(({ text }) => BEAMS.has(text));
  note.beam ??= BEAMS.get(beams.find((beam) => Number(beam.get('number')) <= 1)?.text ?? '');
  readNotations(element, entry, head, reading);
  if (note.alternation !== undefined) note.alternation += beams.length;
  const syllables = element.all('lyric').flatMap(syllableOf);
  const isSung = element.get('print-lyric') || (element.isHidden ? 'no' : 'yes');
  if (isSung === 'yes') note.syllables.push(...syllables);
  if (element.child('chord')) return;
  reading.waiting = reading.waiting.filter(({ anchor, voice }) => {
    if (anchor.staff !== note.staff || (voice && voice !== entry.voice)) return true;
    anchor.note = note;
    return false;
  });
}
