import { Rational } from '../../base/index.ts';
import { newNote, table } from '../builders.ts';
import type { Head, Key, Note, Part, Tuplet } from '../model.ts';
import { alterInSignature, naturalAt } from '../pitch.ts';
import { ImportError } from '../report.ts';
import { scaleOf } from '../tuplets.ts';
import { lengthOf, valueOf, valueWithin, valuesOf } from '../values.ts';
import type { ParsedGrace, ParsedNote, ParsedPitch } from './parsed.ts';
import { ALTERS } from './signs.ts';

const HEAD_STYLES = table({
  harmonic: 'harmonic-mixed',
  rhythm: 'slash',
  x: 'cross',
  triangle: 'triangle',
});
/** In whole notes. */
const LONGEST_NOTE = 64;

/** What the notes of a voice are read under. */
export interface Setting {
  readonly staff: number;
  key: Key;
  /** The steps from a letter to the pitch that it means. */
  shift: number;
  isCompound: boolean;
  isDrums: boolean;
  /** How far an accidental reaches in its bar: `not`, `octave`, or else to all octaves. */
  readonly reach: string | undefined;
}

/** The notes of a voice, or of one that `&` lays over it. */
export class Strand {
  readonly notes: Note[] = [];
  readonly slurStarts = new Map<number, { from: Note; style?: 'dotted' }>();
  bar: number = 0;
  at: Rational = Rational.ZERO;
  private readonly altered = new Map<number, number>();
  private tuplets: { tuplet: Tuplet; left: number }[] = [];
  private isInBeam: boolean = false;

  constructor(
    private readonly part: Part,
    private readonly setting: Setting,
  ) {}

  startBar(bar: number): void {
    [this.bar, this.at] = [bar, Rational.ZERO];
    this.altered.clear();
  }

  addBarRest(length: Rational, kind: 'bar-rest' | 'skip'): Note {
    return this.push({ kind, length, value: valueWithin(length) });
  }

  /** A length that no one value has becomes tied notes; the first is given. `source` is the item's text. */
  add(item: ParsedNote, source: string): Note {
    if (!(item.duration <= LONGEST_NOTE))
      throw new ImportError('a note is longer than 64 whole notes');
    for (const grace of item.gracenotes ?? []) this.addGrace(grace, item.gracenotes ?? []);
    const tuplets = this.tupletsOf(item, source);
    const written = Rational.near(item.duration > 0 ? item.duration : 1 / 4);
    const heads = (item.pitches ?? []).map((pitch) => this.headOf(pitch, item.style));
    const kind = heads.length > 0 ? 'note' : item.rest?.type === 'invisible' ? 'skip' : 'rest';
    const values = valuesOf(written);
    const lengths = values.length > 0 ? values.map(lengthOf) : [written];
    this.isInBeam ||= Boolean(item.startBeam);
    const pieces = lengths.map((length, index) => {
      const isLast = index === lengths.length - 1;
      return this.push({
        kind,
        length: length.times(scaleOf(tuplets)),
        value: valueOf(length) ?? valueWithin(length),
        heads: heads.map((head) => ({
          ...head,
          tie: isLast ? head.tie : 'next',
          accidental: index ? undefined : head.accidental,
        })),
        tuplets,
        stem: item.duration > 0 ? undefined : 'none',
        beam: this.isInBeam ? (item.endBeam && isLast ? 'stop' : 'continue') : undefined,
      });
    });
    if (item.endBeam) this.isInBeam = false;
    this.addSlurs([item, ...(item.pitches ?? [])], pieces[0], pieces[pieces.length - 1]);
    return pieces[0];
  }

  private push(fields: Pick<Note, 'kind' | 'length' | 'value'> & Partial<Note>): Note {
    const note = newNote({ bar: this.bar, at: this.at, staff: this.setting.staff, ...fields });
    this.notes.push(note);
    this.at = this.at.plus(note.length);
    return note;
  }

  /** One grace note is an eighth, and several are sixteenths, unless they say otherwise. */
  private addGrace(grace: ParsedGrace, run: readonly ParsedGrace[]): void {
    const written = Rational.near((grace.duration || 1 / 8) / (run.length > 1 ? 2 : 1));
    const note = this.push({
      kind: 'note',
      length: Rational.ZERO,
      value: valueOf(written) ?? valueWithin(written),
      heads: [this.headOf(grace, undefined)],
      grace: run[0].acciaccatura ? 'slashed' : 'plain',
    });
    this.addSlurs([grace], note, note);
  }

  private tupletsOf(
    { startTriplet: actual, tripletMultiplier = 1, tripletR }: ParsedNote,
    source: string,
  ): Tuplet[] {
    if (actual) {
      const isStated = /\(\d:\d/u.test(source);
      const dependsOnMeter = [5, 7, 9].includes(actual) && !isStated && this.setting.isCompound;
      const normal = dependsOnMeter ? 3 : Math.max(1, Math.round(actual * tripletMultiplier));
      this.tuplets.push({ tuplet: { actual, normal }, left: tripletR ?? actual });
    }
    const open = this.tuplets.map(({ tuplet }) => tuplet);
    this.tuplets = this.tuplets.filter((each) => --each.left > 0);
    return open;
  }

  private headOf(
    { pitch: height, accidental, startTie, style }: ParsedPitch,
    shared: string | undefined,
  ): Head {
    const { key, shift, reach, isDrums } = this.setting;
    const natural = naturalAt(height + shift);
    const place = reach === 'octave' ? height : natural.step;
    const stated = ALTERS.get(accidental ?? '');
    if (stated !== undefined && reach !== 'not') this.altered.set(place, stated);
    const tied = this.notes
      .findLast(({ grace }) => !grace)
      ?.heads.find(
        ({ tie, pitch }) => tie && pitch.step === natural.step && pitch.octave === natural.octave,
      );
    const alter =
      stated ?? tied?.pitch.alter ?? this.altered.get(place) ?? alterInSignature(key, natural.step);
    return {
      pitch: isDrums ? natural : { ...natural, alter },
      drum: isDrums ? {} : undefined,
      accidental: stated === undefined ? undefined : 'plain',
      tie: startTie && 'next',
      style: HEAD_STYLES.get(style ?? shared ?? ''),
    };
  }

  private addSlurs(
    holders: readonly Pick<ParsedNote, 'startSlur' | 'endSlur'>[],
    first: Note,
    last: Note,
  ): void {
    for (const label of holders.flatMap(({ endSlur = [] }) => endSlur)) {
      const key = this.slurStarts.has(label) ? label : [...this.slurStarts.keys()].at(-1);
      const start = this.slurStarts.get(key ?? label);
      if (start) this.part.slurs.push({ ...start, to: last });
      this.slurStarts.delete(key ?? label);
    }
    for (const { label, style } of holders.flatMap(({ startSlur = [] }) => startSlur)) {
      this.slurStarts.set(label, { from: first, style: style === 'dotted' ? style : undefined });
    }
  }
}
