import { Rational } from '../../../base/index.ts';
import { C, type Grob, P } from '../../../interpret/index.ts';
import { type Metre, Pitch, metreLength, metreType } from '../../../music/index.ts';
import { keyEntries } from '../../staves/keys/index.ts';
import { isHidden, settingOf } from './appearance.ts';
import type { Bar } from './bars.ts';
import { pitchElements, semitonesOf, stepName } from './notes.ts';
import type { Part, Staff } from './parts.ts';
import type { Piece } from './piece.ts';
import type { StaffState } from './transcript.ts';
import { type Xml, serialize, tag, xml } from './xml.ts';

const USUAL_LINES = 5;
/** Each step's place on the circle of fifths, counted from C. */
const FIFTHS = [0, 2, 4, -1, 1, 3, 5];
/** By the fifths from the major key of the same signature up to the tonic, from -1 on. */
const MODES = ['lydian', 'major', 'mixolydian', 'dorian', 'minor', 'phrygian', 'locrian'];

function fifthsOf({ step, alteration }: Pitch): number {
  return FIFTHS[step] + 7 * semitonesOf(alteration);
}

function keyOf({ key, tonic }: StaffState): Xml {
  const notes = keyEntries(key)
    .filter(({ alteration }) => !alteration.isZero)
    .map(({ step, alteration }) => new Pitch(0, step, alteration));
  const fifths = notes.reduce((sum, { alteration }) => sum + semitonesOf(alteration), 0);
  // The notes of a usual key are seven neighbours on the circle of fifths.
  const isUsual = FIFTHS.every((_, step) => {
    const place = fifthsOf(notes.find((note) => note.step === step) ?? new Pitch(0, step)) - fifths;
    return Number.isInteger(place) && place >= -1 && place <= 5;
  });
  if (isUsual && Number.isInteger(fifths)) {
    return xml(
      'key',
      {},
      tag('fifths', fifths),
      tag('mode', tonic && MODES[fifthsOf(tonic) - fifths + 1]),
    );
  }
  const entries = notes.map((note) => [
    tag('key-step', stepName(note)),
    tag('key-alter', semitonesOf(note.alteration)),
  ]);
  return xml('key', {}, entries);
}

function clefOf(state: StaffState, lines: number, isUnpitched: boolean): Xml {
  const glyph = state.clefGlyph ?? '';
  if (glyph.endsWith('tab')) return xml('clef', {}, tag('sign', 'TAB'));
  if (isUnpitched || glyph.endsWith('percussion'))
    return xml('clef', {}, tag('sign', 'percussion'));
  const sign = /(?:G|\.g)$|^$/u.test(glyph)
    ? 'G'
    : /(?:F|\.f|(?<!do)\.fa)$/u.test(glyph)
      ? 'F'
      : 'C';
  const isLow = /(?:GG|tenorG)$/u.test(glyph);
  const octaves = Math.round(state.clefTransposition / 7) - Number(isLow);
  return xml(
    'clef',
    {},
    tag('sign', sign),
    tag('line', Math.round((state.clefPosition + lines + 1) / 2)),
    tag('clef-octave-change', octaves || undefined),
  );
}

function transpositionOf({ transposition = new Pitch(0, 0) }: StaffState): Xml {
  const octaves = Math.trunc(transposition.steps / 7);
  return xml(
    'transpose',
    {},
    tag('diatonic', transposition.steps - 7 * octaves),
    tag('chromatic', semitonesOf(transposition.tones) - 12 * octaves),
    tag('octave-change', octaves || undefined),
  );
}

function timeOf(metre: Metre, sign: Grob | undefined): Xml {
  const terms = metre.map(({ counts, unit }) => [
    tag('beats', counts.join('+')),
    tag('beat-type', `${unit}`),
  ]);
  const fraction = metre.map(({ counts, unit }) => `${counts.join('+')}/${unit}`).join();
  const style = sign?.known(P.style);
  const letter = { '4/4': 'common', '2/2': 'cut' }[fraction];
  const isSingle = style === 'single-digit' || style === 'single-number';
  const symbol = isSingle ? 'single-number' : style !== 'numbered' && letter;
  const attributes = { symbol, 'print-object': (!sign || isHidden(sign)) && 'no' };
  return xml('time', attributes, terms.length > 0 ? terms : xml('senza-misura'));
}

/** The order of the elements within `<attributes>`. */
const ORDER = 'divisions key time staves instruments clef staff-details transpose measure-style';

export function attributesOf(elements: readonly (Xml | undefined)[]): Xml | undefined {
  const place = (element: Xml | undefined): number => ORDER.split(' ').indexOf(element?.name ?? '');
  return tag(
    'attributes',
    elements.toSorted((a, b) => place(a) - place(b)),
  );
}

export interface Change {
  readonly time: Rational;
  readonly staff: Staff;
  readonly element: Xml;
}

/** The clefs, keys, times and transpositions of a part, and the lines of its staves. */
export class Signatures {
  private readonly lines = new Map<Staff | undefined, number>();
  private readonly timeSigns = new Map<string, Grob>();
  private shownMetre: Metre | undefined = undefined;

  constructor(
    private readonly piece: Piece,
    private readonly part: Part,
  ) {
    const { transcript, ensemble } = piece;
    for (const { grob, staff } of transcript.take('StaffSymbol').toReversed()) {
      const count = grob.known(P.linePositions)?.length ?? grob.number(P.lineCount);
      this.lines.set(ensemble.staffOf(staff), Math.max(count, 0));
    }
    for (const { grob, staff, moment } of transcript.take('TimeSignature').toReversed()) {
      const isOurs = !staff || part.staves.some(({ context }) => context === staff);
      if (isOurs) this.timeSigns.set(`${moment.main}`, grob);
    }
  }

  linesOf(staff: Staff): number {
    return this.lines.get(staff) ?? USUAL_LINES;
  }

  isUnpitched({ context: { definition } }: Staff): boolean {
    return definition.isAlias('RhythmicStaff') || definition.isAlias('DrumStaff');
  }

  /** To be asked for each bar in turn. A staff may show another metre of the same length. */
  timeAt({ start, metre }: Bar): Xml | undefined {
    const sign = this.timeSigns.get(`${start}`);
    if (!metre || (metre === this.shownMetre && !sign)) return undefined;
    this.shownMetre = metre;
    const own = (sign && settingOf(sign, 'time-signature', metreType)) ?? metre;
    const fits = metreLength(own).equals(metreLength(metre));
    if (sign && !isHidden(sign) && sign.data(P.stencil) !== sign.typeDefaults[P.stencil.id]) {
      this.piece.lose('the look of this time signature', sign);
    }
    if (!fits) this.piece.lose('bars of different lengths at once', sign);
    return timeOf(fits ? own : metre, sign);
  }

  /** Each staff's first state counts from the start of the piece, even if the staff comes later. */
  changes(): Change[] {
    const { staves } = this.part;
    const changes = staves.flatMap((staff) => this.changesOf(staff));
    const text = ({ time, element }: Change): string => `${time} ${serialize(element)}`;
    const counts = new Map<string, number>();
    for (const change of changes) counts.set(text(change), (counts.get(text(change)) ?? 0) + 1);
    return changes.flatMap((change) => {
      const { element, staff } = change;
      const isShared =
        /^(key|transpose)$/u.test(element.name) && counts.get(text(change)) === staves.length;
      if (isShared || staves.length === 1) return staff.number === 1 ? [change] : [];
      return [{ ...change, element: { ...element, attributes: { number: staff.number } } }];
    });
  }

  private changesOf(staff: Staff): Change[] {
    const lines = this.linesOf(staff);
    const changes: Change[] = [];
    const last = new Map<string, string>();
    staff.states.forEach((state, i) => {
      const time = i === 0 ? Rational.ZERO : state.time;
      const isTransposed = last.has('transpose') || state.transposition?.tones.isZero === false;
      const clef = clefOf(
        state,
        lines,
        this.isUnpitched(staff) && staff.context.name !== 'DrumStaff',
      );
      for (const element of [
        keyOf(state),
        clef,
        ...(isTransposed ? [transpositionOf(state)] : []),
      ]) {
        const text = serialize(element);
        if (last.get(element.name) !== text) changes.push({ time, staff, element });
        last.set(element.name, text);
      }
    });
    const strings = staff.context.definition.isAlias('TabStaff')
      ? staff.context.get(C.stringTunings)
      : [];
    const tuning = (strings ?? [])
      .toReversed()
      .map((pitch, i) => xml('staff-tuning', { line: i + 1 }, pitchElements(pitch, 'tuning-')));
    if (lines !== USUAL_LINES || tuning.length > 0) {
      const element = xml('staff-details', {}, tag('staff-lines', lines), tuning);
      changes.push({ time: Rational.ZERO, staff, element });
    }
    return changes;
  }
}
