import { LEFT, RIGHT } from '../../../base/index.ts';
import { Callback, type Grob, O, P } from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';
import { placementOf, settingOf, textOf } from './appearance.ts';
import { endTime } from './bars.ts';
import type { Chord, Mark, Note } from './chords.ts';
import { accidentalName, hasOctave, headShape } from './notes.ts';
import type { Piece } from './piece.ts';
import { type Xml, endOf, xml } from './xml.ts';

type Sign = readonly [group: Mark['group'], name: string, attributes?: Record<string, string>];

const LONG = { long: 'yes' };

/** A `prall` starts on the note above, which MusicXML calls an inverted mordent. */
const SCRIPTS: Readonly<Record<string, Sign>> = {
  accent: ['articulations', 'accent'],
  espressivo: ['articulations', 'soft-accent'],
  marcato: ['articulations', 'strong-accent'],
  portato: ['articulations', 'detached-legato'],
  staccatissimo: ['articulations', 'staccatissimo'],
  staccato: ['articulations', 'staccato'],
  tenuto: ['articulations', 'tenuto'],
  comma: ['articulations', 'breath-mark'],
  trill: ['ornaments', 'trill-mark'],
  turn: ['ornaments', 'turn'],
  reverseturn: ['ornaments', 'inverted-turn'],
  slashturn: ['ornaments', 'turn', { slash: 'yes' }],
  haydnturn: ['ornaments', 'haydn'],
  bachschleifer: ['ornaments', 'schleifer'],
  mordent: ['ornaments', 'mordent'],
  prallmordent: ['ornaments', 'mordent', LONG],
  upmordent: ['ornaments', 'mordent', { ...LONG, approach: 'below' }],
  downmordent: ['ornaments', 'mordent', { ...LONG, approach: 'above' }],
  prall: ['ornaments', 'inverted-mordent'],
  prallprall: ['ornaments', 'inverted-mordent', LONG],
  upprall: ['ornaments', 'inverted-mordent', { ...LONG, approach: 'below' }],
  downprall: ['ornaments', 'inverted-mordent', { ...LONG, approach: 'above' }],
  lineprall: ['ornaments', 'inverted-mordent', { ...LONG, approach: 'above' }],
  prallup: ['ornaments', 'inverted-mordent', { ...LONG, departure: 'above' }],
  pralldown: ['ornaments', 'inverted-mordent', { ...LONG, departure: 'below' }],
  upbow: ['technical', 'up-bow'],
  downbow: ['technical', 'down-bow'],
  flageolet: ['technical', 'harmonic'],
  open: ['technical', 'open-string'],
  halfopen: ['technical', 'half-muted'],
  stopped: ['technical', 'stopped'],
  snappizzicato: ['technical', 'snap-pizzicato'],
  thumb: ['technical', 'thumb-position'],
  lheel: ['technical', 'heel'],
  rheel: ['technical', 'heel'],
  ltoe: ['technical', 'toe'],
  rtoe: ['technical', 'toe'],
};

const FERMATAS: Readonly<Record<string, string>> = {
  fermata: 'normal',
  shortfermata: 'angled',
  longfermata: 'square',
  veryshortfermata: 'double-angled',
  verylongfermata: 'double-square',
  henzeshortfermata: 'half-curve',
  henzelongfermata: 'double-dot',
};

const MAX_TREMOLO_STROKES = 8;

function scriptMark(grob: Grob, name: string): Mark | undefined {
  const placement = placementOf(grob);
  if (Object.hasOwn(FERMATAS, name)) {
    const type = placement === 'below' ? 'inverted' : 'upright';
    return { element: xml('fermata', { type }, FERMATAS[name]) };
  }
  if (!Object.hasOwn(SCRIPTS, name)) return undefined;
  const [group, element, attributes] = SCRIPTS[name];
  return { group, element: xml(element, { placement, ...attributes }) };
}

function addScripts(piece: Piece): void {
  for (const sighting of piece.shown('Script', 'MultiMeasureRestScript', 'CaesuraScript')) {
    const { grob, moment } = sighting;
    const name = grob.event?.get(M.articulationType);
    // A drum's own sign says which drum it is, and so does its instrument.
    if (grob.event?.is('note-event')) continue;
    const mark = scriptMark(grob, name ?? '');
    const chord = piece.chordNear(sighting);
    if (name === 'segno' || name?.endsWith('coda')) {
      piece.direct(sighting, xml(name === 'segno' ? 'segno' : 'coda'), { placement: 'above' });
    } else if (mark && chord) chord.marks.push(mark);
    else if (mark?.element.name === 'fermata' && piece.isAtBarLine(moment.main)) {
      piece.bars.fermatas.add(`${moment.main}`);
    } else piece.lose(mark ? `\\${name} without a note` : `the sign ${name ?? grob.name}`, grob);
  }
  for (const sighting of piece.shown('BreathingSign')) {
    const name = sighting.grob.event?.is('caesura-event') ? 'caesura' : 'breath-mark';
    const chord = piece.chords.leadingTo(sighting, piece.staffAt(sighting));
    chord?.marks.push({ group: 'articulations', element: xml(name), isAtEnd: true });
    if (!chord) piece.lose('a breath before the first note', sighting.grob);
  }
}

/** Within a chord, a finger belongs to one of the notes. */
function addFingering(piece: Piece): void {
  const names = { Fingering: 'fingering', StrokeFinger: 'pluck', StringNumber: 'string' };
  for (const [grobName, name] of Object.entries(names)) {
    for (const sighting of piece.shown(grobName)) {
      const { grob } = sighting;
      const { event } = grob;
      const chord = piece.chordNear(sighting);
      const note = chord?.notes.find(
        ({ head }) => event && head.event?.articulations.includes(event),
      );
      const text = name === 'string' ? event?.get(M.stringNumber) : textOf(grob.get(P.text));
      if (!chord || !text) piece.lose(`this ${grobName}`, grob);
      else if (chord.grob.name !== 'TabNoteHead' || name !== 'string') {
        const element = xml(name, { placement: placementOf(grob) }, text);
        (note ?? chord).marks.push({ group: 'technical', element });
      }
    }
  }
}

function notesAtEnds(piece: Piece, spanner: Grob): (Note | undefined)[] {
  return [LEFT, RIGHT].map((side) => piece.chords.noteOf(spanner.bound(side)));
}

function addTies(piece: Piece): void {
  for (const { grob } of piece.transcript.take('Tie')) {
    const [from, to] = notesAtEnds(piece, grob);
    if (from && to) from.startsTie = to.endsTie = true;
  }
  for (const { grob } of piece.shown('LaissezVibrerTie')) {
    const element = xml('tied', { type: 'let-ring' });
    piece.chords.noteOf(grob.get(O.noteHead))?.marks.push({ element, isAtEnd: true });
  }
  for (const { grob } of piece.shown('RepeatTie')) {
    const element = xml('tied', { type: 'stop' });
    piece.chords.noteOf(grob.get(O.noteHead))?.marks.push({ element });
  }
}

function lineTypeOf(grob: Grob): string | undefined {
  return settingOf(grob, 'dash-definition', T.pair) && 'dashed';
}

function addSlurs(piece: Piece): void {
  for (const { grob, context } of piece.shown('Slur', 'PhrasingSlur')) {
    const chords = grob.list(O.noteColumns).flatMap((column) => piece.chords.of(column) ?? []);
    if (chords.length < 2) {
      if (context.name !== 'NullVoice') piece.lose('a slur without a note at each end', grob);
      continue;
    }
    const start = { type: 'start', placement: placementOf(grob), 'line-type': lineTypeOf(grob) };
    chords[0].marks.push({ element: endOf(grob, 'slur', start) });
    // A slur that ends where another starts must give up its number first.
    const stop = { element: endOf(grob, 'slur', { type: 'stop' }), isAtEnd: true };
    chords[chords.length - 1].marks.unshift(stop);
  }
}

function addSlides(piece: Piece): void {
  for (const { grob } of piece.shown('Glissando')) {
    const [from, to] = notesAtEnds(piece, grob);
    if (!from || !to) {
      piece.lose('a glissando without a note at each end', grob);
      continue;
    }
    const isWavy = ['zigzag', 'trill'].includes(grob.known(P.style) ?? '');
    const end = (type: string): Xml =>
      endOf(grob, isWavy ? 'glissando' : 'slide', { type, 'line-type': isWavy ? 'wavy' : 'solid' });
    from.marks.push({ element: end('start'), isAtEnd: true });
    to.marks.unshift({ element: end('stop') });
  }
  for (const { grob } of piece.shown('BendAfter')) {
    const element = xml(
      (settingOf(grob, 'delta-position', T.number) ?? 0) > 0 ? 'doit' : 'falloff',
    );
    const mark: Mark = { group: 'articulations', element, isAtEnd: true };
    piece.chords.noteOf(grob.bound(LEFT))?.marks.push(mark);
  }
}

function addTrills(piece: Piece): void {
  for (const sighting of piece.shown('TrillSpanner')) {
    const { grob, moment, context } = sighting;
    const first = piece.chordNear(sighting);
    if (!first) {
      piece.lose('a trill without a note', grob);
      continue;
    }
    const end = endTime(grob) ?? moment.main;
    const last = piece.chords.before(context, end) ?? first;
    const ornament = (element: Xml): Mark => ({ group: 'ornaments', element });
    first.marks.push(ornament(xml('trill-mark')));
    const alteration = grob.event?.get(M.pitch)?.alteration;
    const sign = alteration && !alteration.isZero && accidentalName(alteration);
    if (sign) first.marks.push(ornament(xml('accidental-mark', {}, sign)));
    first.marks.push(ornament(endOf(grob, 'wavy-line', { type: 'start' })));
    const stop = ornament(endOf(grob, 'wavy-line', { type: 'stop' }));
    (last.start.compare(first.start) > 0 ? last : first).marks.push({ ...stop, isAtEnd: true });
  }
}

/** An arpeggio across voices hides theirs, and is made where they meet. */
function addArpeggios(piece: Piece): void {
  for (const sighting of piece.transcript.take('Arpeggio', 'ChordBracket')) {
    const { grob, context } = sighting;
    const notes = (context.definition.isBottom && piece.chordNear(sighting)?.notes) || [];
    const print = grob.data(P.stencil);
    if (print instanceof Callback && /bracket/u.test(print.name)) {
      const height = ({ head }: Note): number => head.known(P.staffPosition) ?? 0;
      const rising = notes.toSorted((a, b) => height(a) - height(b));
      rising.at(0)?.marks.push({ element: xml('non-arpeggiate', { type: 'bottom' }) });
      rising.at(-1)?.marks.push({ element: xml('non-arpeggiate', { type: 'top' }) });
      continue;
    }
    const arrow = settingOf(grob, 'arpeggio-direction', T.number);
    const direction = arrow ? (arrow > 0 ? 'up' : 'down') : undefined;
    for (const { marks } of notes) marks.push({ element: xml('arpeggiate', { direction }) });
  }
}

function tremolo(chord: Chord, type: string, grob: Grob): Mark {
  const beams = Math.log2(grob.event?.get(M.tremoloType) ?? 8) - Math.max(chord.value.log, 2);
  const strokes = Math.min(Math.max(Math.round(beams), 0), MAX_TREMOLO_STROKES);
  return { group: 'ornaments', element: xml('tremolo', { type }, strokes) };
}

function addTremolos(piece: Piece): void {
  for (const { grob } of piece.shown('StemTremolo')) {
    const chord = piece.chords.of(grob.get(O.stem));
    chord?.marks.push(tremolo(chord, 'single', grob));
  }
  for (const { grob } of piece.transcript.take('Beam')) {
    if (!grob.event?.is('tremolo-span-event')) continue;
    const chords = grob.list(O.stems).flatMap((stem) => piece.chords.of(stem) ?? []);
    if (chords.length !== 2 || !chords.every((chord) => piece.isHalvedInOneBar(chord, chords[0]))) {
      piece.lose('the strokes of this tremolo', grob);
      continue;
    }
    chords.forEach((chord, i) => {
      chord.alternates = true;
      chord.marks.push(tremolo(chord, i === 0 ? 'start' : 'stop', grob));
    });
  }
}

function addToHeads(piece: Piece): void {
  const { chords } = piece;
  const signs = piece.shown('Accidental', 'AccidentalCautionary', 'AccidentalSuggestion');
  for (const { grob } of signs) {
    const note = chords.noteOf(grob.name === 'AccidentalSuggestion' ? grob.xParent : grob.yParent);
    // After a tie, an accidental is only there in case a line breaks.
    if (note && (!note.endsTie || grob.known(P.forced))) note.accidental = grob;
  }
  for (const { grob } of piece.shown('Parentheses')) {
    const note = chords.noteOf(grob.get(O.stickyHost));
    if (note) note.isParenthesized = true;
    else piece.lose('parentheses around other things than notes', grob);
  }
  for (const { head } of chords.all.flatMap(({ notes }) => notes)) {
    const [style = 'default', pitch] = [head.known(P.style), head.event?.get(M.pitch)];
    if (style !== 'default' && !headShape(style)) piece.lose(`the head style ${style}`, head);
    if (pitch && !hasOctave(pitch)) piece.lose('the octave of so high or low a note', head);
  }
}

/** Gives the notes all that MusicXML calls their notations. */
export function addMarks(piece: Piece): void {
  addTies(piece);
  addToHeads(piece);
  addSlurs(piece);
  addSlides(piece);
  addScripts(piece);
  addFingering(piece);
  addTrills(piece);
  addArpeggios(piece);
  addTremolos(piece);
}
