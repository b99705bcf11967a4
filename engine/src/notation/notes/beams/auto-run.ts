import { type RuleTable, firstOf } from '../../../base/index.ts';
import { type Context, type Grob, O, P } from '../../../interpret/index.ts';
import { Duration, M, Moment } from '../../../music/index.ts';
import { connectAcrossStaves, stemLog } from '../stems/index.ts';
import type { BeamedStem, Meter } from './pattern.ts';
import type { Place } from './subdivision.ts';

const QUARTER_LOG = 2;

/** What was in force at the first note of a run, and holds for all its beams. */
export interface Outset {
  readonly defaults: readonly unknown[];
  readonly staff: Context;
  readonly meter: Meter;
  readonly isGrace: boolean;
  /** From a moment of the score to a place in the measure. */
  readonly toPosition: Moment;
}

export function lengthOf(stem: Grob): Moment {
  return stem.event?.get(M.duration)?.length ?? Moment.ZERO;
}

/** A note whose dot falls on a beat closes that beat, though it sounds on into the next. */
function undottedEnd({ stem, position }: BeamedStem): Moment {
  const { log = 0, factor } = stem.event?.get(M.duration) ?? {};
  return position.plus(new Duration(log, 0, factor).length);
}

/** Short notes in a row that have no beam yet. They are grouped as the shortest of them would be. */
export class Run {
  stems: BeamedStem[] = [];
  /** When its last note is over. */
  end: Moment = Moment.ZERO;

  constructor(
    readonly outset: Outset,
    public shortest: Moment,
  ) {}

  add(stem: Grob, start: Moment, end: Moment, inTuplet: Place | undefined): void {
    this.stems.push({ stem, position: start.plus(this.outset.toPosition), inTuplet });
    this.end = end;
  }

  /** Gives up the groups that are complete if the run is parted at those places. */
  shed(isSeam: (position: Moment) => boolean): BeamedStem[][] {
    const { stems } = this;
    const seams = stems.slice(0, -1).flatMap((each, i) => (isSeam(undottedEnd(each)) ? i + 1 : []));
    this.stems = stems.slice(seams.at(-1));
    return seams.map((seam, i) => stems.slice(seams[i - 1], seam));
  }
}

/** A stem as it meets the run before it, if there is one. */
interface Arrival {
  readonly stem: Grob;
  readonly isGrace: boolean;
  readonly run: Run | undefined;
  /** Whether notes of that length are parted where it stands. */
  readonly opensGroup: (length: Moment) => boolean;
}

type Effect = 'closes' | 'cancels' | 'passes' | 'opens' | 'refines' | 'joins';

/** What a stem that cannot join a run does to it. */
export const OUTSIDERS: RuleTable<Arrival, Effect> = {
  'No automatic beam runs over a rest, or over a note without a flag.': ({ stem }) =>
    stem.list(O.noteHeads).length === 0 || stemLog(stem) <= QUARTER_LOG ? 'closes' : undefined,
  'Notes that run on into a beam made by hand keep their flags.': ({ stem }) =>
    stem.get(O.beam) ? 'cancels' : undefined,
  'A stem that joins one in another staff goes under the beam of that one.': ({ stem }) =>
    stem.data(P.crossStaff) === connectAcrossStaves ? 'closes' : undefined,
  'Grace notes do not interrupt the beam of the main notes.': ({ isGrace, run }) =>
    isGrace && run && !run.outset.isGrace ? 'passes' : undefined,
};

/** What a short note does to a run. Any other joins it. */
export const MEMBERS: RuleTable<Arrival, Effect> = {
  'A note starts a beam if it opens a group of its own value, or of a shorter one just before it.':
    ({ stem, run, opensGroup }) =>
      !run || opensGroup(run.shortest.min(lengthOf(stem))) ? 'opens' : undefined,
  'A note that is shorter than those before it parts them as notes of its value are parted.': ({
    stem,
    run,
  }) => (run && lengthOf(stem).isBefore(run.shortest) ? 'refines' : undefined),
};

export const effectOf: (arrival: Arrival) => Effect = firstOf(
  { ...OUTSIDERS, ...MEMBERS },
  'joins',
);
