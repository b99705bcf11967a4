import type { Rational } from '../../base/index.ts';
import type { Anchor, Bar, LineShape, Note, Origin, Part, Sign } from '../model.ts';
import type { Report } from '../report.ts';
import type { Clock } from './clock.ts';
import type { Element } from './element.ts';

/** A note as it was read, before voices, tuplets and slurs are made out. */
export interface Entry {
  readonly note: Note;
  /** The file's name for its voice. */
  readonly voice: string;
  /** Its `time-modification`. */
  ratio?: readonly [actual: number, normal: number];
  /** Whether the file gives it no `type`, so that its value is ours to choose. */
  readonly isUntyped: boolean;
  readonly tuplets: Element[];
  readonly slurs: Element[];
}

/** The start of a line, or without a shape its end. Those with one `name` belong together. */
export interface LineEnd {
  readonly name: string;
  readonly anchor: Anchor;
  readonly shape?: LineShape;
  /** At the end of a bracket: 1 if it turns up, -1 if down. */
  readonly hook?: number;
}

/** The state of reading one part. */
export class Reading {
  readonly entries: Entry[] = [];
  readonly lineEnds: LineEnd[] = [];
  /** The anchors that wait for the next note, with the voice that each names. */
  waiting: { anchor: Anchor; voice: string }[] = [];
  /** The anchors that an `offset` has moved, which may be no more than a nudge on the page. */
  readonly nudged: { at: Rational; readonly bar: number }[] = [];
  bar: number = 0;
  origin: Origin = {};
  /** The bar whose repeat sign was given at the end of the one before. */
  repeatFrom: number | undefined;

  constructor(
    readonly part: Part,
    readonly bars: Bar[],
    readonly clock: Clock,
    /** The General MIDI keys of its drums, by the ids of their instruments. */
    readonly drumKeys: ReadonlyMap<string, number>,
    readonly report: Report,
  ) {}

  /** The index of a staff that is numbered from 1. It is made if need be. */
  staff(number: number | undefined): number {
    const { staves } = this.part;
    while (staves.length < (number ?? 1)) staves.push({ meters: new Map() });
    return (number ?? 1) - 1;
  }

  add(sign: Sign, staff: number): void {
    this.part.points.push({ bar: this.bar, at: this.clock.now, staff, sign });
  }

  warn(message: string, element: Element): void {
    this.report.warn(message, { ...this.origin, line: element.line });
  }

  omit(what: string, element: Element): void {
    this.report.omit(what, { ...this.origin, line: element.line });
  }
}

export const MOST_STAVES = 32;
