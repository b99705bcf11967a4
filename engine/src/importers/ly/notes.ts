import type { Head, Note } from '../model.ts';
import { type Pitch, heightOf } from '../pitch.ts';
import { scaleOf } from '../tuplets.ts';
import { SHORTEST } from '../values.ts';
import { markText } from './marks.ts';
import type { StaffPlan } from './staves.ts';
import { type Style, lengthText, octaveMarks, scaledText, valueText } from './style.ts';
import { colourText } from './text.ts';
import type { Slot } from './track.ts';

const BEAM_SIGNS = { start: '[', continue: '', stop: ']' };
const ACCIDENTAL_SIGNS = { plain: '!', bracketed: '?' };

/** Writes the notes of one voice in order: a pitch and a duration depend on those before. */
export class NoteWriter {
  /** The C that `\relative` starts from. */
  readonly reference: Pitch;
  private height: number;
  private duration: string = '';

  constructor(
    notes: readonly Note[],
    private readonly staves: readonly StaffPlan[],
    private readonly style: Style,
  ) {
    const first = notes.find(({ heads }) => heads.length > 0)?.heads[0].pitch;
    const octaves = first ? Math.round(heightOf(first) / 7) : 0;
    this.reference = { step: 0, alter: 0, octave: octaves + 4 };
    this.height = octaves * 7;
  }

  /** Makes the next note state its duration, as the first of each line does. */
  forgetDuration(): void {
    this.duration = '';
  }

  /** `value` replaces the note's own, within a tremolo. */
  write(slot: Slot, value?: string): string {
    const { note, symbol, after } = slot;
    const length = slot.length.over(scaleOf(slot.tuplets));
    if (!note || note.kind === 'skip') {
      const duration = this.durationText(
        note?.grace ? valueText(note.value) : lengthText(length),
        true,
      );
      return [
        symbol?.[0] ?? 's',
        duration,
        symbol?.[1],
        ...(note ? this.marksOf(note) : []),
        ...after,
      ]
        .join('')
        .trim();
    }
    const written = value ?? (note.grace ? valueText(note.value) : scaledText(note.value, length));
    const events = [
      ...after.filter((text) => text.endsWith(')')),
      ...this.marksOf(note),
      ...after.filter((text) => !text.endsWith(')')),
    ];
    return (this.body(note, written) + events.join('')).trim();
  }

  /** So many whole bars of rest or of nothing. Commands and marks on a rest stand before it. */
  writeBars(slot: Slot, count: number): string {
    const { note, after, length } = slot;
    const isRest = note?.kind === 'bar-rest';
    const duration = this.durationText(lengthText(length) + (count > 1 ? `*${count}` : ''), true);
    const own = note ? this.marksOf(note).join('') : '';
    if (!isRest) return `s${duration}${own}${after.join('')}`;
    return `${after.length > 0 ? `<>${after.join('')} ` : ''}R${duration}${own}`;
  }

  private durationText(text: string, isStated: boolean): string {
    const isImplied = text === this.duration && !isStated && !this.style.options.isExplicit;
    this.duration = text;
    return isImplied ? '' : text;
  }

  private pitchText(pitch: Pitch): string {
    if (this.style.options.isAbsolute) return this.style.absolute(pitch);
    const leap = heightOf(pitch) - this.height;
    this.height = heightOf(pitch);
    return this.style.noteName(pitch) + octaveMarks(Math.round(leap / 7));
  }

  private marksOf(note: Note): string[] {
    const marks = note.marks.map((mark) => markText(mark, this.style));
    return [note.beam ? BEAM_SIGNS[note.beam] : '', note.arpeggio ? '\\arpeggio' : '', ...marks];
  }

  private body(note: Note, written: string): string {
    const { heads, strokes, value, restPitch } = note;
    const isPitched = this.staves[note.staff].type === 'Staff';
    if (heads.length === 0) {
      const isPlaced = restPitch && isPitched && this.style.keeps('rest-positions');
      const duration = this.durationText(written, false);
      return isPlaced ? `${this.pitchText(restPitch)}${duration}\\rest` : `r${duration}`;
    }
    const tremolo = strokes ? `:${2 ** Math.min(SHORTEST, Math.max(2, value.log) + strokes)}` : '';
    const duration = this.durationText(written, Boolean(tremolo)) + tremolo;
    const isAllHidden = heads.every(({ isHidden }) => isHidden);
    const isAllTied = heads.every(({ tie }) => tie === 'next');
    const parts = heads.map((head, index) => {
      const parted = this.headParts(head, note, isAllHidden, isAllTied);
      return { ...parted, height: index === 0 ? this.height : 0 };
    });
    this.height = parts[0].height;
    const hiding = isAllHidden ? '\\once \\hideNotes ' : '';
    const tie = isAllTied ? '~' : '';
    if (parts.length === 1) return hiding + parts[0].start + duration + parts[0].events + tie;
    return `${hiding}<${parts.map(({ start, events }) => (start + events).trim()).join(' ')}>${duration}${tie}`;
  }

  private headParts(
    head: Head,
    note: Note,
    isAllHidden: boolean,
    isAllTied: boolean,
  ): { start: string; events: string } {
    const { type, drumNames } = this.staves[note.staff];
    const tweaks = [
      head.isBracketed && '\\parenthesize',
      head.colour && `\\tweak color ${colourText(head.colour)}`,
      head.isHidden && !isAllHidden && '\\tweak transparent ##t',
      head.style &&
        (type === 'TabStaff'
          ? head.style === 'cross' && '\\deadNote'
          : `\\tweak style #'${head.style}`),
    ];
    const accidental = head.accidental && type === 'Staff' ? ACCIDENTAL_SIGNS[head.accidental] : '';
    const name = drumNames.get(head) ?? this.pitchText(head.pitch) + accidental;
    const hasString = head.string && (type === 'TabStaff' || this.style.keeps('string-numbers'));
    const events = [
      hasString && `\\${head.string}`,
      ...(head.marks ?? []).map((mark) => markText(mark, this.style)),
      head.endsTie && '\\repeatTie',
      head.tie === 'open' && '\\laissezVibrer',
      head.tie === 'next' && !isAllTied && '~',
    ];
    return {
      start: [...tweaks, name].filter(Boolean).join(' '),
      events: events.filter(Boolean).join(''),
    };
  }
}
