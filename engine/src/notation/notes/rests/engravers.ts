import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
  pureCallback,
} from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { REST, restPosition } from './rest.ts';
import { C } from './words.ts';

export function makeRest(engraver: Engraver, event: StreamEvent): Grob {
  const rest = engraver.make(REST, event);
  const pitch = event.get(M.pitch);
  if (pitch) rest.set(P.staffPosition, pitch.steps + engraver.number(C.middleCPosition));
  return rest;
}

export const REST_ENGRAVER: EngraverType = defineEngraver(
  'Rest_engraver',
  'Makes rests.',
  class extends Engraver {
    override readonly sleepsUntil = 'event';
    private event: StreamEvent | undefined = undefined;

    override listeners(): Listeners {
      return { 'rest-event': (event) => (this.event = this.first(this.event, event)) };
    }

    override processMusic(): void {
      if (this.event) makeRest(this, this.event);
    }

    override stopTimestep(): void {
      this.event = undefined;
    }
  },
  { Voice: 190 },
);

const neutralOffset = pureCallback('merged-rest-offset', P.YOffset, (rest) => {
  return (restPosition(rest, rest.number(P.durationLog), 0) * staffSpace(rest)) / 2;
});

function haveOneLength(rests: readonly Grob[]): boolean {
  const length = rests[0].event?.get(M.length);
  return length !== undefined && rests.every((rest) => rest.event?.get(M.length)?.equals(length));
}

function mergeRests([kept, ...others]: readonly Grob[]): void {
  kept.set(P.YOffset, neutralOffset);
  for (const rest of others) {
    rest.set(P.YOffset, neutralOffset);
    rest.set(P.transparent, true);
    rest.get(O.dot)?.suicide();
  }
}

class MergeRestsEngraver extends Engraver {
  private rests: Grob[] = [];
  private measureRests: Grob[] = [];
  private readonly measureRestGroups: Grob[][] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'rest-interface': (rest) =>
        (rest.has('multi-measure-rest-interface') ? this.measureRests : this.rests).push(rest),
    };
  }

  override stopTimestep(): void {
    const { rests, measureRests } = this;
    if (!this.get(C.suspendRestMerging)) {
      const areFree = rests.every((rest) => rest.get(P.staffPosition) === undefined);
      if (rests.length > 1 && areFree && haveOneLength(rests)) mergeRests(rests);
      if (measureRests.length > 1) this.measureRestGroups.push(measureRests);
    }
    this.rests = [];
    this.measureRests = [];
  }

  /** Only at the end is the length of every multi-measure rest known. */
  override finalize(): void {
    for (const group of this.measureRestGroups) {
      const count = group[0].get(P.measureCount);
      if (group.some((rest) => rest.get(P.measureCount) !== count)) continue;
      for (const rest of group) rest.set(P.direction, 0);
      for (const rest of group.slice(1)) rest.set(P.transparent, true);
    }
  }
}

export const MERGE_RESTS_ENGRAVER: EngraverType = defineEngraver(
  'Merge_rests_engraver',
  'Prints one rest where all the voices of a staff rest for the same time.',
  MergeRestsEngraver,
);
