// All that is written on and between the notes of a voice.
import { groupBy } from '../grouping.ts';
import type { Line, Note } from './notes.ts';
import type { Notation, Plan } from './plan.ts';

const DYNAMICS = ['\\pp', '\\p', '\\mp', '\\mf', '\\f', '\\ff', '\\sfz', '\\fp'];
/** A dash before a sign is its direction, which chance may then force. */
const SIGNS: [Notation, share: number, choices: string[]][] = [
  [
    'articulations',
    0.4,
    ['-.', '--', '->', '-^', '-!', '-_', '-+', '-.->', '-\\fermata', '-\\espressivo'],
  ],
  [
    'ornaments',
    0.2,
    [
      '-\\trill',
      '-\\prall',
      '-\\mordent',
      '-\\turn',
      '-\\upbow',
      '-\\downbow',
      '-\\flageolet',
      '-\\open',
    ],
  ],
  ['fingering', 0.3, ['-1', '-2', '-3', '-4', '-5']],
  [
    'texts',
    0.15,
    [
      '-"dolce"',
      '-"pizz."',
      '-\\markup \\italic "espr."',
      '-\\markup \\bold "a 2"',
      '-\\markup { \\dynamic p \\italic "sub." }',
    ],
  ],
];
/** What goes before a note, and holds for it alone. */
const PREFIXES: [Notation, share: number, choices: string[]][] = [
  [
    'heads',
    0.25,
    [
      '\\parenthesize',
      "\\tweak style #'cross",
      "\\tweak style #'harmonic",
      "\\tweak style #'triangle",
      '\\tweak font-size #-3',
    ],
  ],
  [
    'tweaks',
    0.2,
    [
      '\\once \\stemUp',
      '\\once \\stemDown',
      '\\once \\slurDashed',
      '\\once \\tieUp',
      '\\once \\dynamicUp',
      '\\once \\hide Stem',
      '\\once \\tupletDown',
      '\\once \\textLengthOn',
      '\\once \\override Beam.damping = #0',
    ],
  ],
];
/** What is attached to the first and the last note of a span. */
const SPANS: [Notation, starts: string[], stops: string[]][] = [
  ['slurs', ['(', '(', '(', '^(', '_('], [')']],
  ['phrasing', ['\\('], ['\\)']],
  [
    'hairpins',
    ['\\<', '\\>', '\\p\\<', '\\f\\>', '\\cresc', '\\dim'],
    ['\\!', '\\!', '\\mf', '\\ff'],
  ],
  ['trills', ['\\startTrillSpan'], ['\\stopTrillSpan']],
  [
    'text spanners',
    ['\\startTextSpan', '-\\tweak bound-details.left.text "rit." \\startTextSpan'],
    ['\\stopTextSpan'],
  ],
];
const GRACES = ['\\grace', '\\acciaccatura', '\\appoggiatura', '\\slashedGrace'];
const CLEFS = ['treble', 'bass', 'alto', 'tenor', '"treble_8"'];
const LONGEST_SPAN = 5;

function sounds({ pitches }: Note): boolean {
  return pitches.length > 0;
}

function isBeamable({ duration }: Note): boolean {
  return Number.parseInt(duration) >= 8;
}

/** The first and last notes of some stretches that do not touch. */
function stretches({ dice }: Plan, notes: Note[]): [Note, Note][] {
  const found: [Note, Note][] = [];
  for (let from = dice.between(0, 2); from < notes.length - 1;) {
    const to = Math.min(from + dice.between(1, LONGEST_SPAN), notes.length - 1);
    found.push([notes[from], notes[to]]);
    from = to + dice.between(1, LONGEST_SPAN);
  }
  return found;
}

function addTies(plan: Plan, notes: Note[]): void {
  for (const [index, note] of notes.entries()) {
    const next = notes[index + 1];
    if (!next || !sounds(note) || !sounds(next)) continue;
    if (plan.uses('ties', 0.3)) {
      next.pitches = note.pitches.map((pitch) => pitch.replace(/[!?]/, ''));
      note.attached.push('~');
    } else if (plan.uses('glissandi', 0.2)) note.attached.push('\\glissando');
  }
}

function addSigns(plan: Plan, note: Note): void {
  const { dice } = plan;
  const isChord = note.pitches.length > 1;
  if (!isBeamable(note) && plan.uses('tremolos', 0.5))
    note.attached.unshift(dice.pick([':8', ':16', ':32']));
  if (isChord && plan.uses('arpeggios', 0.5)) note.attached.push('\\arpeggio');
  if (isChord && plan.uses('fingering', 0.3))
    note.pitches = note.pitches.map((pitch, finger) => `${pitch}-${finger + 1}`);
  for (const [notation, share, choices] of SIGNS) {
    if (plan.uses(notation, share))
      note.attached.push(dice.pick(['-', '-', '-', '^', '_']) + dice.pick(choices).slice(1));
  }
  if (plan.uses('breaths', 0.15)) note.after.push('\\breathe');
}

function addSpans(plan: Plan, notes: Note[]): void {
  const { dice } = plan;
  for (const [notation, starts, stops] of SPANS) {
    for (const [first, last] of plan.uses(notation) ? stretches(plan, notes) : []) {
      first.attached.push(dice.pick(starts));
      last.attached.push(dice.pick(stops));
    }
  }
  for (const note of notes) {
    const isFree = !/\\([<>!]|cresc|dim|[pfm]\b|mf|ff)/.test(note.attached.join(' '));
    if (isFree && plan.uses('dynamics', 0.2)) note.attached.push(dice.pick(DYNAMICS));
  }
}

function addBeams(plan: Plan, notes: Note[]): void {
  for (const bar of groupBy(notes, (note) => note.bar).values()) {
    for (const [first, last] of plan.uses('beams') ? stretches(plan, bar) : []) {
      if (!bar.slice(bar.indexOf(first), bar.indexOf(last) + 1).every(isBeamable)) continue;
      first.attached.push('[');
      last.attached.push(']');
    }
  }
}

/** Not at the start of a bar, where the other staves would need a silent grace note too. */
function addGraces(plan: Plan, line: Line, notes: Note[]): void {
  for (const [index, note] of notes.entries()) {
    const last = notes[index - 1];
    const isJoined = last?.attached.some((sign) => sign === '~' || sign === '\\glissando');
    if (last?.bar !== note.bar || isJoined || !sounds(note) || !plan.uses('graces', 0.2)) continue;
    const count = plan.dice.pick([1, 1, 2, 3]);
    const graces = Array.from(
      { length: count },
      () => line.pitch(plan.bars[note.bar]) + (count > 1 ? 16 : 8),
    );
    note.before.push(`${plan.dice.pick(GRACES)} { ${graces.join(' ')} }`);
  }
}

/** What belongs to the staff, and so only to one of its voices. */
export function markStaff(
  plan: Plan,
  notes: Note[],
  otherStaff?: [there: string, back: string],
): void {
  const { dice } = plan;
  const wrap = (opening: string, closing: string): void => {
    for (const [first, last] of stretches(plan, notes).slice(0, 1)) {
      first.before.unshift(opening);
      last.after.push(closing);
    }
  };
  if (plan.uses('ottava')) wrap(`\\ottava #${dice.pick([1, 1, -1, 2])}`, '\\ottava #0');
  if (plan.uses('cues')) wrap('\\tiny', '\\normalsize');
  const crosses = otherStaff && plan.uses('cross-staff');
  if (crosses)
    wrap(
      `\\change Staff = "${otherStaff[0]}" \\voiceOne`,
      `\\change Staff = "${otherStaff[1]}" \\oneVoice`,
    );
  for (const [first, last] of !crosses && plan.uses('pedals') ? stretches(plan, notes) : []) {
    first.attached.push('\\sustainOn');
    last.attached.push('\\sustainOff');
  }
  for (const note of notes.slice(1))
    if (plan.uses('clef changes', 0.1)) note.before.unshift(`\\clef ${dice.pick(CLEFS)}`);
}

export function markVoice(plan: Plan, line: Line, notes: Note[]): void {
  const sounding = notes.filter(sounds);
  addTies(plan, notes);
  addGraces(plan, line, notes);
  for (const note of sounding) addSigns(plan, note);
  addSpans(plan, sounding);
  addBeams(plan, notes);
  for (const note of sounding) {
    for (const [notation, share, choices] of PREFIXES.toReversed()) {
      // One stem turned within a beam would ask for a knee that has no room.
      const fitting = choices.filter((choice) => !isBeamable(note) || !choice.includes('\\stem'));
      if (plan.uses(notation, share)) note.before.push(plan.dice.pick(fitting));
    }
  }
}
