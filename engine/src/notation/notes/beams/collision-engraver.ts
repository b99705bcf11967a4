import { type Interval, appendTo } from '../../../base/index.ts';
import {
  type Acknowledger,
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobInterface,
  defineEngraver,
} from '../../../interpret/index.ts';
import { staffSymbolOf } from '../../../layout/index.ts';
import { O, P } from './words.ts';

interface Candidate {
  readonly grob: Grob;
  readonly voice: Context;
}

interface Placed extends Candidate {
  readonly ranks: Interval;
}

const OBSTACLES: readonly GrobInterface[] = [
  'beam-interface',
  'clef-interface',
  'clef-modifier-interface',
  'inline-accidental-interface',
  'key-signature-interface',
  'note-head-interface',
  'stem-interface',
  'time-signature-interface',
];

function firstFrom(sorted: readonly Placed[], rank: number): number {
  let lo = 0;
  let hi = sorted.length;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (sorted[middle].ranks.lo < rank) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** Of two beams that overlap, the one that starts first gives way. */
function isInTheWay({ grob, voice, ranks }: Placed, beam: Placed): boolean {
  if (grob.isSpanner ? ranks.lo <= beam.ranks.lo : grob.get(O.stem)?.get(O.beam) === beam.grob) {
    return false;
  }
  if (voice !== beam.voice && beam.grob.get(P.collisionVoiceOnly)) return false;
  const interfaces = beam.grob.get(P.collisionInterfaces) ?? [];
  return interfaces.some((name) => grob.type.interfaces.has(name));
}

class BeamCollisionEngraver extends Engraver {
  private readonly candidates: Candidate[] = [];

  override acknowledgers(): Acknowledgers {
    const note: Acknowledger = (grob, maker) =>
      this.candidates.push({ grob, voice: maker.context });
    return Object.fromEntries(OBSTACLES.map((name) => [name, note]));
  }

  override finalize(): void {
    const byStaff = new Map<Grob | undefined, Placed[]>();
    const beams: Placed[] = [];
    for (const { grob, voice } of this.candidates) {
      // A beamed stem is represented by its beam.
      if (!grob.isLive || grob.get(O.beam)) continue;
      const placed = { grob, voice, ranks: grob.ranks };
      const flag = grob.get(O.flag);
      appendTo(byStaff, staffSymbolOf(grob), placed);
      if (flag?.isLive) appendTo(byStaff, staffSymbolOf(grob), { ...placed, grob: flag });
      if (grob.has('beam-interface')) beams.push(placed);
    }
    for (const onStaff of byStaff.values()) onStaff.sort((a, b) => a.ranks.lo - b.ranks.lo);
    for (const beam of beams) {
      for (const staff of new Set(beam.grob.list(O.stems).map((stem) => staffSymbolOf(stem)))) {
        this.cover(beam, byStaff.get(staff) ?? []);
      }
    }
  }

  private cover(beam: Placed, onStaff: readonly Placed[]): void {
    let i = firstFrom(onStaff, beam.ranks.lo);
    for (; i < onStaff.length && onStaff[i].ranks.lo <= beam.ranks.hi; i++) {
      beam.grob.sheet.counters.obstacleTests++;
      if (isInTheWay(onStaff[i], beam)) beam.grob.add(O.coveredGrobs, onStaff[i].grob);
    }
  }
}

export const BEAM_COLLISION_ENGRAVER: EngraverType = defineEngraver(
  'Beam_collision_engraver',
  'Tells each beam what else stands in its staff between its ends.',
  BeamCollisionEngraver,
  { Score: 230 },
);
