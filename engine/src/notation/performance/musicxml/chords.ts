import { Rational, appendTo } from '../../../base/index.ts';
import { type Context, type Grob, O, P, type StreamEvent } from '../../../interpret/index.ts';
import { Duration, M, type Moment } from '../../../music/index.ts';
import { T, as, toArray } from '../../../scheme/index.ts';
import { isHidden } from './appearance.ts';
import { countBefore, endTime } from './bars.ts';
import type { Ensemble, Staff } from './parts.ts';
import type { Sighting, Transcript } from './transcript.ts';
import { type Xml, xml } from './xml.ts';

/** An element within `<notations>`. */
export interface Mark {
  readonly element: Xml;
  readonly group?: 'articulations' | 'ornaments' | 'technical';
  /** On a note that is split, it goes to the last piece. */
  readonly isAtEnd?: boolean;
}

export interface Note {
  readonly head: Grob;
  readonly marks: Mark[];
  startsTie: boolean;
  endsTie: boolean;
  isParenthesized: boolean;
  accidental: Grob | undefined;
}

export interface Tuplet {
  /** So many notes take the time of `normal`. */
  readonly actual: number;
  readonly normal: number;
  readonly showsNumber: boolean;
  readonly showsBracket: boolean;
}

/** The notes of one value that a voice starts together; or a rest, which has none. */
export interface Chord {
  readonly voice: Context;
  readonly staff: Staff;
  /** A grace note has the time of the note that it leads to, or follows, and no length. */
  start: Rational;
  readonly length: Rational;
  readonly value: Duration;
  readonly notes: Note[];
  /** Its first head, or its rest. */
  readonly grob: Grob;
  /** From the outermost in. */
  readonly tuplets: Tuplet[];
  readonly marks: Mark[];
  readonly lyrics: Xml[];
  beam: Grob | undefined;
  isAfterGrace: boolean;
  /** One of two that alternate in a tremolo: each has the value of the whole. */
  alternates: boolean;
}

export function endOfChord({ start, length }: Chord): Rational {
  return start.plus(length);
}

/** The notes and rests of a score, and the ways from other grobs to them. */
export class Chords {
  /** In the order of time. */
  readonly all: Chord[] = [];
  private readonly byGrob = new Map<Grob, Chord>();
  private readonly notes = new Map<Grob, Note>();
  private readonly byMoment = new Map<string, Chord[]>();
  private readonly byEnd = new Map<string, Chord[]>();
  private readonly restEnds = new Map<StreamEvent | undefined, Rational>();
  private readonly byStaff = new Map<Staff, Chord[]>();
  private readonly byVoice = new Map<Context, Chord[]>();

  constructor(
    private readonly transcript: Transcript,
    private readonly ensemble: Ensemble,
  ) {
    const heads = transcript.take('NoteHead', 'TabNoteHead', 'Rest', 'MultiMeasureRest');
    heads.push(...transcript.take('ApproximatePitchNoteHead'));
    heads.sort((a, b) => a.moment.compare(b.moment) || a.grob.index - b.grob.index);
    for (const head of heads) if (head.context.name !== 'NullVoice') this.add(head);
    this.addTuplets();
    for (const { grob: beam } of transcript.take('Beam')) {
      for (const stem of beam.list(O.stems)) {
        const chord = this.of(stem);
        if (chord && !isHidden(beam)) chord.beam = beam;
      }
    }
  }

  /** The chord of a head, a rest, a stem or a note column. */
  of(grob: Grob | undefined): Chord | undefined {
    return grob && this.byGrob.get(grob);
  }

  noteOf(head: Grob | undefined): Note | undefined {
    return head && this.notes.get(head);
  }

  /** All that start at a moment. */
  at(moment: Moment): readonly Chord[] {
    return this.byMoment.get(`${moment}`) ?? [];
  }

  /** The chord that something made at a moment belongs to: in its voice, or else on its staff. */
  near({ context, moment }: Sighting, staff: Staff): Chord | undefined {
    const chords = this.at(moment);
    return chords.find(({ voice }) => voice === context) ?? chords.find((c) => c.staff === staff);
  }

  /** The last chord of a voice that starts before a time. */
  before(voice: Context, time: Rational): Chord | undefined {
    const chords = this.byVoice.get(voice) ?? [];
    return chords[countBefore(chords, time) - 1];
  }

  /** The chord before something: in its voice, or else on its staff, at best one that ends there. */
  leadingTo({ context, moment }: Sighting, staff: Staff): Chord | undefined {
    const own = this.before(context, moment.main);
    if (own && endOfChord(own).compare(moment.main) >= 0) return own;
    const chords = this.byStaff.get(staff) ?? [];
    const ending = this.byEnd.get(`${moment.main}`)?.findLast((each) => each.staff === staff);
    return ending ?? chords[countBefore(chords, moment.main) - 1];
  }

  private add(sighting: Sighting): void {
    const { grob, context, moment } = sighting;
    const value = grob.event?.get(M.duration) ?? new Duration(2);
    const isRest = grob.name.endsWith('Rest');
    const length = grob.isSpanner
      ? this.restShown(sighting, value)
      : moment.isGrace
        ? Rational.ZERO
        : value.length.main;
    if (isRest && length.sign <= 0) {
      if (moment.isGrace && !grob.isSpanner) this.transcript.lose('a rest among grace notes', grob);
      return;
    }
    const fellow = this.at(moment).find(
      (each) => each.voice === context && each.notes.length > 0 && each.length.equals(length),
    );
    const chord = fellow && !isRest ? fellow : this.open(sighting, value, length);
    for (const each of [grob, grob.get(O.stem), grob.xParent]) {
      const isOwn = each && (each === grob || each.name === 'Stem' || each.name === 'NoteColumn');
      if (isOwn && (each === grob || !this.byGrob.has(each))) this.byGrob.set(each, chord);
    }
    if (isRest) return;
    const note: Note = {
      head: grob,
      marks: fretting(sighting, chord.notes.length),
      startsTie: false,
      endsTie: false,
      isParenthesized: false,
      accidental: undefined,
    };
    chord.notes.push(note);
    this.notes.set(grob, note);
  }

  /** A rest of several bars has a grob for each, which may be made during others' grace notes. */
  private restShown({ grob, moment }: Sighting, value: Duration): Rational {
    const until = this.restEnds.get(grob.event) ?? moment.main.plus(value.length.main);
    this.restEnds.set(grob.event, until);
    const barLine = endTime(grob) ?? until;
    return (barLine.compare(until) < 0 ? barLine : until).minus(moment.main);
  }

  private open(sighting: Sighting, value: Duration, length: Rational): Chord {
    const { grob, context, moment } = sighting;
    const chord: Chord = {
      voice: context,
      staff: this.ensemble.staffOf(sighting.staff) ?? this.ensemble.beside(context, 'above').staff,
      start: moment.main,
      length,
      value,
      notes: [],
      grob,
      tuplets: [],
      marks: [],
      lyrics: [],
      beam: undefined,
      isAfterGrace: false,
      alternates: false,
    };
    const previous = this.byVoice.get(context)?.at(-1);
    const follows = previous && endOfChord(previous).compare(moment.main) > 0;
    if (follows && length.isZero && previous.grob.name !== 'MultiMeasureRest') {
      chord.start = endOfChord(previous);
      chord.isAfterGrace = true;
    }
    this.all.push(chord);
    appendTo(this.byMoment, `${moment}`, chord);
    appendTo(this.byVoice, context, chord);
    if (!length.isZero) appendTo(this.byEnd, `${endOfChord(chord)}`, chord);
    if (!chord.isAfterGrace) appendTo(this.byStaff, chord.staff, chord);
    return chord;
  }

  private addTuplets(): void {
    const { transcript } = this;
    const numbers = new Map(
      transcript.take('TupletNumber').map(({ grob }) => [grob.get(O.bracket), grob]),
    );
    for (const { grob } of transcript.take('TupletBracket')) {
      const number = numbers.get(grob);
      const tuplet: Tuplet = {
        actual: grob.event?.get(M.denominator) ?? 1,
        normal: grob.event?.get(M.numerator) ?? 1,
        showsNumber: number !== undefined && !isHidden(number),
        showsBracket: !isHidden(grob) && grob.known(P.bracketVisibility) !== false,
      };
      if (tuplet.actual <= 0 || tuplet.normal <= 0) continue;
      for (const column of grob.list(O.noteColumns)) this.of(column)?.tuplets.push(tuplet);
    }
  }
}

/** The string and the fret of a chord's head in tablature. */
function fretting({ stops }: Sighting, index: number): Mark[] {
  const stop = toArray(stops)
    .map((each) => toArray(each).map((value) => as(T.number, value)))
    .filter(([string]) => string !== undefined)
    .at(index);
  const [string = 0, fret = -1] = stop ?? [];
  if (string < 1 || fret < 0) return [];
  return Object.entries({ string, fret }).map(([name, value]) => ({
    group: 'technical',
    element: xml(name, {}, Math.round(value)),
  }));
}
