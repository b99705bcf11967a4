import { type Rational, appendTo } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { M, Pitch } from '../../../music/index.ts';
import { isHidden } from './appearance.ts';
import { type Chord, type Mark, type Note, type Tuplet, endOfChord } from './chords.ts';
import type { Staff } from './parts.ts';
import { type Slice, typeOf } from './rhythm.ts';
import { type Content, type Xml, tag, xml } from './xml.ts';

/** What the notes of one voice in one bar are written with. */
export interface NoteSetting {
  readonly voice: number;
  readonly home: Staff;
  readonly hasStaves: boolean;
  divisions(length: Rational): number;
  /** The number of lines of a staff whose notes have no pitch. */
  unpitchedLines(staff: Staff): number | undefined;
  /** The instrument that plays a drum. */
  drumId(name: string): string;
}

const MIDDLE_C_OCTAVE = 4;
const LAST_OCTAVE = 9;
/** Notes without pitch are placed as under a treble clef, whose lowest line is this step. */
const LOWEST_LINE = 2;

const ACCIDENTALS = `flat-flat three-quarters-flat flat quarter-flat natural quarter-sharp sharp
  three-quarters-sharp double-sharp`;

const HEADS: Readonly<Record<string, string>> = {
  cross: 'x',
  xcircle: 'circle-x',
  diamond: 'diamond',
  harmonic: 'diamond',
  'harmonic-black': 'diamond',
  'harmonic-mixed': 'diamond',
  triangle: 'triangle',
  slash: 'slash',
};

/** The element for the shape of a head, if MusicXML has that shape. */
export function headShape(style: string): string | undefined {
  const degree = /^(do|re|mi|fa|so|la|ti)l?(?:[A-Z].*)?$/u.exec(style)?.[1];
  return degree ?? (Object.hasOwn(HEADS, style) ? HEADS[style] : undefined);
}

export function stepName({ step }: Pitch): string {
  return 'CDEFGAB'[step % 7];
}

export function semitonesOf(alteration: Rational): number {
  return Number((alteration.toNumber() * 2).toFixed(4));
}

export function hasOctave({ octave }: Pitch): boolean {
  return octave + MIDDLE_C_OCTAVE >= 0 && octave + MIDDLE_C_OCTAVE <= LAST_OCTAVE;
}

/** The step, alteration and octave, under names that start alike. */
export function pitchElements(pitch: Pitch, prefix: string): Content {
  return [
    tag(`${prefix}step`, stepName(pitch)),
    prefix !== 'display-' && tag(`${prefix}alter`, semitonesOf(pitch.alteration) || undefined),
    tag(`${prefix}octave`, Math.min(Math.max(pitch.octave + MIDDLE_C_OCTAVE, 0), LAST_OCTAVE)),
  ];
}

export function accidentalName(alteration: Rational): string | undefined {
  return ACCIDENTALS.split(/\s+/u)[alteration.toNumber() * 4 + 4];
}

function sound({ chord, value }: Slice, note: Note | undefined, setting: NoteSetting): Content {
  const pitch = (note?.head ?? chord?.grob)?.event?.get(M.pitch);
  if (!note || !chord) {
    return xml('rest', { measure: !value && 'yes' }, pitch && pitchElements(pitch, 'display-'));
  }
  const lines = setting.unpitchedLines(chord.staff);
  if (pitch && lines === undefined) return tag('pitch', pitchElements(pitch, ''));
  const position = Math.round(note.head.known(P.staffPosition) ?? 0);
  const place = new Pitch(0, LOWEST_LINE + position + Math.max(lines ?? 5, 1) - 1);
  return tag('unpitched', pitchElements(place, 'display-'));
}

function accidental({ accidental: sign, head }: Note): Content {
  const alteration = head.event?.get(M.pitch)?.alteration;
  const name = alteration && accidentalName(alteration);
  if (!sign || !name) return undefined;
  const isCautionary = sign.name === 'AccidentalCautionary' && 'yes';
  const editorial = sign.name === 'AccidentalSuggestion' && 'yes';
  return xml(
    'accidental',
    { cautionary: isCautionary, parentheses: isCautionary, editorial },
    name,
  );
}

function timeModification({ tuplets, chord, length }: Slice): Content {
  const isHalved = chord?.alternates === true && length.equals(chord.length);
  if (tuplets.length === 0 && !isHalved) return undefined;
  const product = (side: 'actual' | 'normal'): number =>
    tuplets.reduce((all, each) => all * each[side], 1);
  return tag(
    'time-modification',
    tag('actual-notes', product('actual') * (isHalved ? 2 : 1)),
    tag('normal-notes', product('normal')),
  );
}

function stem(grob: Grob | undefined): Content {
  if (!grob) return undefined;
  if (isHidden(grob)) return tag('stem', 'none');
  const direction = grob.known(P.direction);
  return direction ? tag('stem', direction > 0 ? 'up' : 'down') : undefined;
}

function noteHead({ head, isParenthesized }: Note): Content {
  const shape = headShape(head.known(P.style) ?? '');
  if (!shape && !isParenthesized) return undefined;
  return xml('notehead', { parentheses: isParenthesized && 'yes' }, shape ?? 'normal');
}

/** MusicXML numbers this many beams. */
const MAX_BEAMS = 8;

function beamCount(slice: Slice | undefined): number {
  return Math.min((slice?.value?.log ?? 0) - 2, MAX_BEAMS);
}

/** The beams of each note of a voice. Of the further beams, one that joins nothing is a hook. */
export function beamsOf(slices: readonly Slice[]): Map<Slice, Xml[]> {
  const groups = new Map<Grob, Slice[]>();
  for (const slice of slices) {
    const { chord } = slice;
    if (chord?.beam && chord.notes.length > 0 && beamCount(slice) > 0) {
      appendTo(groups, chord.beam, slice);
    }
  }
  const beams = new Map<Slice, Xml[]>();
  for (const group of groups.values()) {
    if (group.length < 2) continue;
    group.forEach((slice, i) => {
      const [left, right] = [beamCount(group[i - 1]), beamCount(group[i + 1])];
      const isOffBeat = !slice.start.minus(group[0].start).modulo(slice.length.times(2)).isZero;
      const hook = i === group.length - 1 || isOffBeat ? 'backward hook' : 'forward hook';
      for (let number = 1; number <= beamCount(slice); number++) {
        const joins = [hook, 'end', 'begin', 'continue'];
        const kind = joins[Number(number <= left) + 2 * Number(number <= right)];
        appendTo(beams, slice, xml('beam', { number }, kind));
      }
    });
  }
  return beams;
}

function tupletStart(tuplet: Tuplet, depth: number, isNested: boolean, isNew: boolean): Xml {
  return xml(
    'tuplet',
    {
      type: 'start',
      number: depth + 1,
      bracket: !(tuplet.showsBracket && isNew) && 'no',
      'show-number': !(tuplet.showsNumber && isNew) && 'none',
    },
    isNested && tag('tuplet-actual', tag('tuplet-number', tuplet.actual)),
    isNested && tag('tuplet-normal', tag('tuplet-number', tuplet.normal)),
  );
}

/** The starts and stops of the tuplets in one bar. One that is in `begun` has shown its number. */
export function tupletsOf(slices: readonly Slice[], begun: Set<Tuplet>): Map<Slice, Xml[]> {
  const timed = slices.filter(({ length }) => !length.isZero);
  const signs = new Map<Slice, Xml[]>();
  timed.forEach((slice, i) => {
    const { tuplets } = slice;
    const isNested = tuplets.length > 1 || slice.chord?.alternates === true;
    tuplets.forEach((tuplet, depth) => {
      if (timed[i - 1]?.tuplets[depth] === tuplet) return;
      appendTo(signs, slice, tupletStart(tuplet, depth, isNested, !begun.has(tuplet)));
      begun.add(tuplet);
    });
    for (let depth = tuplets.length - 1; depth >= 0; depth--) {
      if (timed[i + 1]?.tuplets[depth] === tuplets[depth]) continue;
      appendTo(signs, slice, xml('tuplet', { type: 'stop', number: depth + 1 }));
    }
  });
  return signs;
}

function notations(marks: readonly Mark[], ...others: Content[]): Content {
  const within = (group: Mark['group']): Xml[] =>
    marks.filter((mark) => mark.group === group).map(({ element }) => element);
  const groups = ['ornaments', 'technical', 'articulations'] as const;
  return tag(
    'notations',
    others,
    within(undefined),
    ...groups.map((name) => tag(name, within(name))),
  );
}

function grace({ grob, value }: Chord): Xml {
  const flag = grob.get(O.stem)?.get(O.flag);
  return xml('grace', { slash: value.log > 2 && flag?.known(P.strokeStyle) === 'grace' && 'yes' });
}

/** The `<note>` elements of a slice. What belongs to the whole chord goes with its first note. */
export function noteElements(
  slice: Slice,
  setting: NoteSetting,
  signs: { readonly beams?: readonly Xml[]; readonly tuplets?: readonly Xml[] },
): Xml[] {
  const { chord, value, length } = slice;
  const isFirst = !chord || slice.start.equals(chord.start);
  const isLast = !chord || slice.start.plus(length).equals(endOfChord(chord));
  return (chord?.notes.length ? chord.notes : [undefined]).map((note, i) => {
    const ties = [
      note && (!isFirst || note.endsTie) && 'stop',
      note && (!isLast || note.startsTie) && 'start',
    ].filter((type) => typeof type === 'string');
    const marks = [...((i === 0 && chord?.marks) || []), ...(note?.marks ?? [])].filter(
      ({ isAtEnd, element }) =>
        (chord?.grob.name === 'TabNoteHead' && /^(string|fret)$/u.test(element.name)) ||
        (isAtEnd ? isLast : isFirst),
    );
    const drum = note?.head.event?.get(M.drumType);
    const grob = note?.head ?? chord?.grob;
    return xml(
      'note',
      { 'print-object': (!grob || (isHidden(grob) && !note?.endsTie)) && 'no' },
      chord && length.isZero && grace(chord),
      i > 0 && xml('chord'),
      sound(slice, note, setting),
      !length.isZero && tag('duration', setting.divisions(length)),
      ties.map((type) => xml('tie', { type })),
      drum !== undefined && xml('instrument', { id: setting.drumId(drum) }),
      tag('voice', setting.voice),
      value && xml('type', { size: chord?.voice.name === 'CueVoice' && 'cue' }, typeOf(value)),
      Array.from({ length: value?.dots ?? 0 }, () => xml('dot')),
      note && isFirst && accidental(note),
      timeModification(slice),
      note && stem(note.head.get(O.stem)),
      note && noteHead(note),
      setting.hasStaves && tag('staff', (chord?.staff ?? setting.home).number),
      i === 0 && signs.beams,
      notations(
        marks,
        ties.map((type) => xml('tied', { type })),
        i === 0 && signs.tuplets,
      ),
      i === 0 && isFirst && chord?.lyrics,
    );
  });
}
