// What the main thread and an assistant say to each other. A copy between threads loses its class,
// so intervals and skylines are made anew.
import {
  type Compilation,
  type Counters,
  type HostFile,
  type HostQuery,
  Interval,
  Skyline,
  type SourceFile,
} from '../../base/index.ts';
import type { Parcel } from '../../drawing/index.ts';
import type { Line } from '../lines/line-breaker.ts';
import type { Breakpoint, SystemEstimate } from '../lines/measures.ts';
import type { LineFacts } from '../system/broken-sheet.ts';
import type { System, Wanted } from '../system/draw-system.ts';
import type { PagePlace } from '../system/finish.ts';
import type { SystemPlace, SystemProfile } from '../vertical/system-profile.ts';

/** In a round's `claims`. An assistant writes its own number, from 1. */
export const [UNCLAIMED, MAIN_THREAD] = [0, -1];

/** Some scores of a book that follow each other. Each is laid out by the thread that claims it. */
export interface Round {
  /** Counted from 0 in the file. */
  readonly book: number;
  /** What the main thread had run and read when it began the book. */
  readonly schemeRuns: number;
  readonly inputs: readonly HostFile[];
  /** The place of its first score in the book, and the number by which orders know that score. */
  readonly start: number;
  readonly firstScore: number;
  /** In shared memory. */
  readonly claims: Int32Array;
}

export interface Placing {
  readonly score: number;
  readonly line: number;
  readonly place: SystemPlace;
  readonly page: PagePlace | undefined;
}

export type Order =
  | { readonly kind: 'text'; readonly content: string | Uint8Array }
  | { readonly kind: 'round'; readonly round: Round; readonly assistant: number }
  | { readonly kind: 'height'; readonly score: number; readonly from: number; readonly to: number }
  | { readonly kind: 'break'; readonly score: number; readonly lines: readonly Line[] }
  /** Lines are finished unasked, but only so far ahead. This asks for all up to one. */
  | { readonly kind: 'finish'; readonly score: number; readonly line: number }
  | { readonly kind: 'draw'; readonly placings: readonly Placing[]; readonly wanted: Wanted };

/** The numbers of one line's fit: its two breaks, its force, whether it fits, and its slack. */
export const FIT_SIZE = 5;

export interface SentSystem {
  readonly system: Omit<System, 'ink'>;
  readonly parcel: Parcel<string>;
}

export interface Results {
  round: true;
  space: { readonly breaks: readonly Breakpoint[]; readonly fits: Float64Array };
  height: SystemEstimate;
  break: readonly LineFacts[];
  finish: SystemProfile;
  draw: SentSystem;
}

export type Step = keyof Results;

export interface Answer<Name extends Step = Step> {
  readonly step: Name;
  readonly score: number;
  /** 0 for a step that is not of one line. */
  readonly line: number;
  /** Nothing if the main thread must do this step itself. */
  readonly result: Results[Name] | undefined;
  /** The work done, and the fonts looked for, since these were last given. */
  readonly spent?: { readonly counters: Counters; readonly queries: readonly HostQuery[] };
}

/** The same in all threads for a file with the same name and text. */
export function fileKey(cx: Compilation, { name, text }: SourceFile): string {
  return `${cx.digest().text(text).sum} ${name}`;
}

function interval({ lo, hi }: Interval): Interval {
  return new Interval(lo, hi);
}

function skyline({ direction, pieces }: Skyline): Skyline {
  return new Skyline(direction, pieces);
}

export function receivedEstimate({ opening, body, staves }: SystemEstimate): SystemEstimate {
  return { opening: interval(opening), body: interval(body), staves: interval(staves) };
}

export function receivedProfile(profile: SystemProfile): SystemProfile {
  const { top, bottom, topOfFirstLine } = profile;
  return {
    ...profile,
    top: skyline(top),
    bottom: skyline(bottom),
    topOfFirstLine: skyline(topOfFirstLine),
  };
}

export function receivedSystem({ system }: SentSystem, ink: System['ink']): System {
  const { staves, extents } = system;
  return {
    ...system,
    ink,
    staves: interval(staves),
    extents: extents && { x: interval(extents.x), y: interval(extents.y) },
  };
}
