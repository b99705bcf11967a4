import { type Direction, Interval, LEFT, RIGHT, Sided, X, interval } from '../../../base/index.ts';
import { type BeamSegment, type Beaming, type Grob, O } from '../../../interpret/index.ts';
import { boundWidth, penWidth } from '../../../layout/index.ts';
import { isInvisibleStem, rankSpan, stemDirection } from '../stems/index.ts';
import { P } from './words.ts';

const NO_RANKS: readonly number[] = [];
const DEFAULT_OVERSHOOT = interval(-0.5, 0);
const DEFAULT_BEAMLET = interval(1.1, 1.1);
const DEFAULT_BEAMLET_SHARE = interval(0.75, 0.75);

/** The rank for a stem's outermost beam that lets most of the beams from the left run on. */
function bestOuterRank(
  incoming: readonly number[],
  from: Direction,
  own: readonly number[],
  direction: Direction,
): number {
  const span = Interval.around(incoming);
  let best = 0;
  let most = 0;
  for (let rank = span.at(-from); span.contains(rank); rank += from) {
    let shared = 0;
    for (const each of own) if (incoming.includes(rank - direction * each)) shared++;
    if (shared < most) continue;
    best = rank;
    most = shared;
  }
  return best;
}

/** Where the beams that reach a stem lie. Beams that start alike share these, and their ranks. */
class Alignment {
  private readonly onward = Sided.of(() => new Map<Beaming, AlignedStem>());

  /** `from` is the direction of the stem that they come from; 0 at the start of the beam. */
  constructor(
    private readonly incoming: readonly number[] = [0],
    private readonly from: Direction = 0,
  ) {}

  meet(beaming: Beaming, direction: Direction): AlignedStem {
    const known = this.onward.at(direction);
    let met = known.get(beaming);
    if (!met) known.set(beaming, (met = this.align(beaming, direction)));
    return met;
  }

  private align({ left = NO_RANKS, right = NO_RANKS }: Beaming, direction: Direction): AlignedStem {
    const outer = bestOuterRank(this.incoming, this.from || direction, left, direction);
    const shared = (rank: number): number => (outer - direction * rank) | 0;
    const ranks = new Sided<readonly number[]>(left.map(shared), right.map(shared));
    return { ranks, next: right.length === 0 ? this : new Alignment(ranks.right, direction) };
  }
}

interface AlignedStem {
  readonly ranks: Sided<readonly number[]>;
  readonly next: Alignment;
}

function firstAlignment(): Alignment {
  return new Alignment();
}

/** Turns each stem's count of beams into ranks that all stems share, upward being positive. */
export function alignRanks(beam: Grob): undefined {
  let alignment = beam.sheet.cache(firstAlignment);
  for (const stem of beam.list(O.stems)) {
    const beaming = stem.get(P.beaming);
    if (!beaming) continue;
    const { ranks, next } = alignment.meet(beaming, stemDirection(stem) || 1);
    stem.set(P.beaming, ranks);
    alignment = next;
  }
  return undefined;
}

/** The grob from which the beam's horizontal positions are measured. */
export function beamFrame(beam: Grob): Grob {
  return beam.common(X, beam.list(O.stems)).common(X, [beam.bound(LEFT), beam.bound(RIGHT)]);
}

/** The accidentals that lie between the notes of a tremolo without stems. */
export function accidentalsOf(stem: Grob): Grob[] {
  const heads = isInvisibleStem(stem) ? stem.list(O.noteHeads) : [];
  return heads.flatMap((head) => head.get(O.accidentalGrob) ?? []).filter((each) => each.isLive);
}

class SegmentFinder {
  private readonly stems: readonly Grob[];
  private readonly frame: Grob;
  private readonly xs: readonly number[];
  private readonly ranks: Interval;

  constructor(private readonly beam: Grob) {
    this.stems = beam.list(O.stems);
    this.frame = beamFrame(beam);
    this.xs = this.stems.map((stem) => stem.relative(this.frame, X));
    this.ranks = this.stems.reduce((all, stem) => all.union(rankSpan(stem)), Interval.EMPTY);
  }

  find(): BeamSegment[] {
    const segments: BeamSegment[] = [];
    for (let rank = this.ranks.lo; rank <= this.ranks.hi; rank++) this.addRank(rank, segments);
    return segments;
  }

  /** Walks the half stems, left then right of each; a run of halves with this rank is a segment. */
  private addRank(rank: number, segments: BeamSegment[]): void {
    const halves = 2 * this.stems.length;
    for (let first = 0; first < halves; first++) {
      if (!this.has(first, rank)) continue;
      let last = first;
      while (last + 1 < halves && this.has(last + 1, rank) && this.joins(last, rank)) last++;
      const x = new Interval(this.edge(first, LEFT, rank), this.edge(last, RIGHT, rank));
      segments.push({ rank, x });
      first = last;
    }
  }

  private has(half: number, rank: number): boolean {
    const beaming = this.stems[half >> 1].get(P.beaming);
    return (half & 1 ? beaming?.right : beaming?.left)?.includes(rank) ?? false;
  }

  private joins(half: number, rank: number): boolean {
    const limit = (at: number): number => this.stems[at >> 1].number(P.maxBeamConnect);
    return Math.abs(rank) < Math.min(limit(half), limit(half + 1));
  }

  private edge(half: number, side: Direction, rank: number): number {
    const index = half >> 1;
    const pointsOutward = (half & 1 ? RIGHT : LEFT) === side;
    return pointsOutward ? this.looseEnd(index, side) : this.stemEnd(index, side, rank);
  }

  /** The end of a beamlet, or of a beam that runs to the edge of its line. */
  private looseEnd(index: number, side: Direction): number {
    const neighbour = this.xs[index + side] as number | undefined;
    const bound = this.beam.bound(side);
    if (neighbour === undefined && bound?.breakStatus) {
      const overshoot = (this.beam.get(P.breakOvershoot) ?? DEFAULT_OVERSHOOT).at(side);
      return boundWidth(bound, this.frame).hi + side * overshoot;
    }
    const stem = this.stems[index];
    const x = this.xs[index];
    const length = (stem.get(P.beamletDefaultLength) ?? DEFAULT_BEAMLET).at(side);
    const share = (stem.get(P.beamletMaxLengthProportion) ?? DEFAULT_BEAMLET_SHARE).at(side);
    const room = neighbour === undefined ? Infinity : Math.abs(neighbour - x) * share;
    return x + side * Math.min(length, room);
  }

  /** A beam covers its stem, except that those of a tremolo stop short of it and of whole notes. */
  private stemEnd(index: number, side: Direction, rank: number): number {
    const stem = this.stems[index];
    const flush = this.xs[index] + (side * penWidth(stem)) / 2;
    const gapCount = this.beam.get(P.gapCount);
    if (!gapCount) return flush;
    const direction = stemDirection(stem);
    if (direction * (rank - this.ranks.at(-direction)) >= gapCount) return flush;
    const gap = this.beam.number(P.gap);
    const heads = isInvisibleStem(stem) ? stem.list(O.noteHeads) : [];
    const limits = heads.map((head) => side * head.extent(this.frame, X).at(-side) - gap / 2);
    const padding = side === RIGHT ? this.beam.get(P.accidentalPadding) : undefined;
    for (const accidental of padding === undefined ? [] : accidentalsOf(stem))
      limits.push(accidental.extent(this.frame, X).lo - ((padding ?? 0) * gap) / 2);
    return side * Math.min(side * flush - gap, ...limits);
  }
}

export function beamSegments(beam: Grob): readonly BeamSegment[] {
  beam.get(P.beaming);
  return new SegmentFinder(beam).find();
}

export function beamXPositions(beam: Grob): Interval {
  const segments = beam.get(P.beamSegments) ?? [];
  const covered = segments.reduce((all, { x }) => all.union(x), Interval.EMPTY);
  if (!covered.isEmpty) return covered;
  const at = (side: Direction): number => beam.bound(side)?.relative(beamFrame(beam), X) ?? 0;
  return new Interval(at(LEFT), at(RIGHT));
}
