import { type Compilation, Rational, appendTo } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  CATALOGUE,
  type Context,
  Engraver,
  type Grob,
  Interpretation,
  type StreamEvent,
} from '../../../interpret/index.ts';
import type {
  Markup,
  Metre,
  Moment,
  Music,
  OutputDefinition,
  Pitch,
} from '../../../music/index.ts';
import { Pair, type Scm, T, as, sym, toArray } from '../../../scheme/index.ts';

/** A grob, with where and when it was made. */
export interface Sighting {
  readonly grob: Grob;
  readonly context: Context;
  /** A voice may change its staff, so this is the one of that moment. */
  readonly staff: Context | undefined;
  readonly moment: Moment;
  /** For a head in tablature: the strings and frets of its chord. */
  readonly stops: Scm | undefined;
}

export interface Hearing {
  readonly event: StreamEvent;
  readonly context: Context;
  readonly moment: Moment;
}

/** The place in the bar at one point of main time. */
export interface Beat {
  readonly time: Rational;
  readonly position: Rational;
  readonly barLength: Rational;
  readonly isTimed: boolean;
  /** The score, or the staff that gives the bars. */
  readonly timekeeper: Context;
  readonly startsBar: boolean;
  readonly barNumber: number;
  readonly metre: Metre | undefined;
  /** How often the player goes back from here. */
  readonly returns: number | undefined;
}

/** What holds on a staff from a time on. */
export interface StaffState {
  readonly time: Rational;
  readonly clefGlyph: string | undefined;
  readonly clefPosition: number;
  readonly clefTransposition: number;
  readonly key: Scm | undefined;
  readonly tonic: Pitch | undefined;
  readonly transposition: Pitch | undefined;
}

/** The first that a staff or a group was given of each. */
export interface Names {
  long?: Markup | undefined;
  short?: Markup | undefined;
  instrument?: string | undefined;
}

export function isStaff({ definition }: Context): boolean {
  return definition.isAlias('Staff') && !definition.isBottom;
}

function staffAround(context: Context | undefined): Context | undefined {
  return context && (isStaff(context) ? context : staffAround(context.parent));
}

/** All that the engravers made of a score, before any of it has a place on a page. */
export class Transcript {
  /** By the name of the grob, in the order of time. */
  readonly sightings: Map<string, Sighting[]> = new Map();
  /** The events that say more than their grobs do. */
  readonly hearings: Map<string, Hearing[]> = new Map();
  readonly beats: Beat[] = [];
  readonly states: Map<Context, StaffState[]> = new Map();
  /** The contexts below each, with those that have ended, in the order in which they were made. */
  readonly children: Map<Context, Context[]> = new Map();
  readonly names: Map<Context, Names> = new Map();
  score: Context | undefined = undefined;
  private readonly taken = new Set<string>();

  constructor(readonly cx: Compilation) {}

  /** The live grobs of these names, which thereby count as carried over. */
  take(...names: string[]): Sighting[] {
    for (const name of names) this.taken.add(name);
    return names
      .flatMap((name) => this.sightings.get(name) ?? [])
      .filter(({ grob }) => grob.isLive);
  }

  /** The kinds of grob that nothing has taken. */
  leftOver(): Sighting[][] {
    return [...this.sightings].flatMap(([name, all]) => (this.taken.has(name) ? [] : [all]));
  }

  heard(eventClass: (typeof HEARD)[number]): readonly Hearing[] {
    return this.hearings.get(eventClass) ?? [];
  }

  /** Names what MusicXML, or this export, has no way to say. */
  lose(what: string, cause?: Grob | StreamEvent): void {
    this.cx.diagnostics.unsupported(`${what} in MusicXML`, cause?.origin);
  }
}

const HEARD = [
  'note-event',
  'bass-figure-event',
  'sustain-event',
  'sostenuto-event',
  'una-corda-event',
] as const;

function returnsAt(context: Context): number | undefined {
  const end = toArray(context.get(C.repeatCommands)).find(
    (command) => command instanceof Pair && command.car === sym('end-repeat'),
  );
  return end === undefined ? undefined : as(T.index, toArray(end)[1]);
}

/** The last engraver of the score: it makes nothing, and notes what the others do. */
class Scribe extends Engraver {
  constructor(
    context: Context,
    private readonly transcript: Transcript,
  ) {
    super(context);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob, { context }) => {
        const stops = grob.name === 'TabNoteHead' ? context.get(C.stringFretFingerList) : undefined;
        const sighting = { grob, context, staff: staffAround(context), moment: this.now, stops };
        appendTo(this.transcript.sightings, grob.name, sighting);
      },
    };
  }

  override stopTimestep(): void {
    const staves = [...this.transcript.states.keys()].filter((staff) => !staff.hasEnded);
    for (const staff of staves) this.noteState(staff);
    for (const [context, names] of this.transcript.names) {
      names.long ??= context.own(C.instrumentName) ?? undefined;
      names.short ??= context.own(C.shortInstrumentName) ?? undefined;
      names.instrument ??= context.get(C.midiInstrument);
    }
    // Where each staff keeps its own time, the first one gives the bars.
    this.noteBeat(this.context.own(C.measurePosition) ? this.context : (staves[0] ?? this.context));
  }

  private noteBeat(timing: Context): void {
    const { beats } = this.transcript;
    const time = this.now.main;
    const earlier = beats.at(-1)?.time.equals(time) ? beats.pop() : undefined;
    beats.push({
      time,
      position: timing.get(C.measurePosition)?.main ?? Rational.ZERO,
      barLength: timing.get(C.measureLength)?.main ?? Rational.ONE,
      isTimed: timing.get(C.timing) === true && timing.get(C.measurePosition) !== undefined,
      timekeeper: timing,
      startsBar: earlier?.startsBar || timing.get(C.measureStartNow) === true,
      barNumber: timing.number(C.currentBarNumber),
      metre: timing.get(C.timeSignature),
      returns: earlier?.returns ?? returnsAt(timing),
    });
  }

  private noteState(staff: Context): void {
    const states = this.transcript.states.get(staff) ?? [];
    const state: StaffState = {
      time: this.now.main,
      clefGlyph: staff.get(C.clefGlyph),
      clefPosition: staff.number(C.clefPosition),
      clefTransposition: staff.number(C.clefTransposition),
      key: staff.get(C.keyAlterations),
      tonic: staff.get(C.tonic),
      transposition: staff.get(C.instrumentTransposition),
    };
    const last = states.at(-1);
    const [before, now] = [last, state].map((each) => Object.values({ ...each, time: 0 }));
    if (last && now.every((value, i) => value === before[i])) return;
    if (last?.time.equals(state.time)) states.pop();
    states.push(state);
  }
}

/** Plays music to the engravers of a layout, which choose its beams, accidentals, frets and so on. */
export function transcribe(cx: Compilation, music: Music, layout: OutputDefinition): Transcript {
  const transcript = new Transcript(cx);
  const interpretation = new Interpretation(cx, layout);
  interpretation.observeContext = (context) => {
    if (context.parent) appendTo(transcript.children, context.parent, context);
    if (context.parent === interpretation.global) {
      transcript.score = context;
      context.group.add(new Scribe(context, transcript), false);
    }
    if (!context.definition.isBottom) transcript.names.set(context, {});
    if (isStaff(context)) transcript.states.set(context, []);
    if (!context.definition.isBottom || context.name === 'Devnull') return;
    for (const name of HEARD) {
      context.group.listen(name, (event) => {
        appendTo(transcript.hearings, name, { event, context, moment: interpretation.now });
      });
    }
  };
  const { preparations } = cx.use(CATALOGUE);
  interpretation.run(preparations.reduce((each, prepare) => prepare(cx, each), music));
  return transcript;
}
