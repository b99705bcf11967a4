import { endOf, table } from '../builders.ts';
import type { Head, Mark, Note } from '../model.ts';
import { ACCIDENTALS, dynamicsOf, lineStyleOf, sideOf } from './common.ts';
import { type Element, within } from './element.ts';
import type { Entry, Reading } from './reading.ts';

/** LilyPond's names for the signs that need no more than a name. */
const SCRIPTS = table({
  accent: ['accent'],
  'strong-accent': ['marcato'],
  staccato: ['staccato'],
  tenuto: ['tenuto'],
  'detached-legato': ['portato'],
  staccatissimo: ['staccatissimo'],
  spiccato: ['staccatissimo'],
  'soft-accent': ['espressivo'],
  'trill-mark': ['trill'],
  turn: ['turn'],
  'delayed-turn': ['turn'],
  'inverted-turn': ['reverseturn'],
  'delayed-inverted-turn': ['reverseturn'],
  haydn: ['haydnturn'],
  shake: ['prallprall'],
  mordent: ['mordent', 'prallmordent'],
  'inverted-mordent': ['prall', 'prallprall'],
  'up-bow': ['upbow'],
  'down-bow': ['downbow'],
  'open-string': ['open'],
  open: ['open'],
  'half-muted': ['halfopen'],
  'thumb-position': ['thumb'],
  stopped: ['stopped'],
  'snap-pizzicato': ['snappizzicato'],
  heel: ['lheel'],
  toe: ['ltoe'],
});
const FERMATAS = table({
  angled: 'shortfermata',
  square: 'longfermata',
  'double-angled': 'veryshortfermata',
  'double-square': 'verylongfermata',
  'double-dot': 'henzelongfermata',
  'half-curve': 'henzeshortfermata',
});
const FALLS = table({ doit: 4, falloff: -4 });
/** The letters that stand for a way of playing, unless the file has its own. */
const LETTERS = table({ 'hammer-on': 'H', 'pull-off': 'P', tap: 'T' });
const ACCIDENTAL_GLYPHS = ['flatflat', 'flat', 'natural', 'sharp', 'doublesharp'];

export function fermataOf(element: Element): Mark {
  const side = element.get('type') === 'inverted' ? 'below' : undefined;
  return { kind: 'script', name: FERMATAS.get(element.text) ?? 'fermata', side };
}

function markOf(element: Element): Mark | undefined {
  const { name, text } = element;
  const side = sideOf(element);
  const scripts = SCRIPTS.get(name);
  if (scripts) {
    return {
      kind: 'script',
      name: (element.get('long') === 'yes' && scripts[1]) || scripts[0],
      side,
    };
  }
  const steps = FALLS.get(name);
  if (steps) return { kind: 'fall', steps };
  if (name === 'fermata') return fermataOf(element);
  if (name === 'dynamics') return { kind: 'dynamic', text: dynamicsOf(element), side };
  if (name === 'accidental-mark') {
    const glyph = ACCIDENTAL_GLYPHS[(ACCIDENTALS.get(text) ?? Number.NaN) + 2];
    return glyph
      ? { kind: 'glyph', name: `accidentals.${glyph}`, side: side ?? 'above' }
      : undefined;
  }
  const words = LETTERS.has(name) || name.startsWith('other-') ? text || LETTERS.get(name) : '';
  return words ? { kind: 'words', words: [{ text: words }], side: side ?? 'above' } : undefined;
}

function readTremolo(element: Element, entry: Entry): void {
  const { note } = entry;
  const type = element.get('type');
  const strokes = within(element.number, 0, 8) ?? 3;
  if (type === 'start') note.alternation = strokes;
  else if (type === 'stop') note.alternation = 0;
  else note.strokes = type === 'unmeasured' ? 3 : strokes;
}

/** A wavy line covers the whole of the note on which it stops. */
function readWavyLine(element: Element, note: Note, reading: Reading): void {
  const name = `trill ${element.get('number') || 1}`;
  const { bar, at, staff } = note;
  if (element.get('type') === 'start') {
    const shape = { kind: 'trill', side: sideOf(element) } as const;
    reading.lineEnds.push({ name, anchor: { bar, at, staff, note }, shape });
  } else if (element.get('type') === 'stop') {
    reading.lineEnds.push({ name, anchor: { ...endOf(note), staff } });
  }
}

function readHeadSign(element: Element, head: Head): boolean {
  const { name, text } = element;
  const type = element.get('type');
  if (name === 'tied') {
    if (type === 'stop' || type === 'continue') head.endsTie = true;
    if (type !== 'stop') head.tie = type === 'let-ring' ? 'open' : 'next';
  } else if (name === 'string') head.string = within(element.number, 1, 24);
  else if (name === 'fret') head.fret = within(element.number, 0, 48);
  else if (name === 'fingering' || name === 'pluck') {
    const kind = name === 'pluck' ? name : 'finger';
    if (text) (head.marks ??= []).push({ kind, text, side: sideOf(element) });
  } else return false;
  return true;
}

function readNoteSign(element: Element, entry: Entry, reading: Reading): boolean {
  const { note } = entry;
  const { name } = element;
  const addMark = (mark: Mark): void => {
    const text = JSON.stringify(mark);
    if (!note.marks.some((each) => JSON.stringify(each) === text)) note.marks.push(mark);
  };
  if (name === 'slur') entry.slurs.push(element);
  else if (name === 'tuplet') entry.tuplets.push(element);
  else if (name === 'tremolo') readTremolo(element, entry);
  else if (name === 'wavy-line') readWavyLine(element, note, reading);
  else if (name === 'breath-mark') note.breath = 'comma';
  else if (name === 'caesura') note.breath = 'caesura';
  else if (name === 'non-arpeggiate') note.arpeggio = 'bracket';
  else if (name === 'arpeggiate') {
    const direction = element.get('direction');
    note.arpeggio =
      direction === 'up' || direction === 'down' ? direction : (note.arpeggio ?? 'plain');
  } else if (name === 'glissando' || name === 'slide') {
    if (element.get('type') === 'start')
      addMark({ kind: 'glissando', style: lineStyleOf(element) });
  } else if (name === 'harmonic') {
    const isTouched = element.child('touching-pitch') && note.heads.length > 0;
    if (isTouched) note.heads[note.heads.length - 1].style = 'harmonic';
    else if (!element.child('artificial')) {
      addMark({ kind: 'script', name: 'flageolet', side: sideOf(element) });
    }
  } else if (!(LETTERS.has(name) && element.get('type') === 'stop')) {
    const mark = markOf(element);
    if (!mark) return false;
    addMark(mark);
  }
  element.dismiss();
  return true;
}

export function readNotations(
  element: Element,
  entry: Entry,
  head: Head | undefined,
  reading: Reading,
): void {
  const read = (sign: Element): boolean => {
    if (!sign.isHidden || sign.name === 'tuplet') {
      return (head && readHeadSign(sign, head)) || readNoteSign(sign, entry, reading);
    }
    sign.dismiss();
    return true;
  };
  for (const notations of element.all('notations')) {
    if (notations.isHidden) {
      notations.dismiss();
      continue;
    }
    for (const group of notations.all('articulations', 'ornaments', 'technical')) group.offer(read);
    notations.offer(read);
  }
}
