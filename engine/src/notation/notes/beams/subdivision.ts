import { Rational, START } from '../../../base/index.ts';
import type { StreamEvent } from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';

/** A beat or a tuplet: a stretch of time that falls into equal parts. */
interface Span {
  readonly length: Rational;
  /** 3 for a triplet or a dotted beat, 6 for a sextuplet. */
  readonly parts: number;
  /** The time that a written whole note takes in it. */
  readonly scale: Rational;
}

/** A place within a span, counted from its start. */
export interface Place extends Span {
  readonly offset: Rational;
}

/** Follows the tuplets of a voice. */
export class OpenTuplets {
  private open: (Span & { readonly start: Rational })[] = [];

  hear(event: StreamEvent, now: Rational): void {
    const length = event.get(M.length)?.main;
    if (event.get(M.spanDirection) !== START || !length) return;
    this.open = this.open.filter((each) => now.compare(each.start.plus(each.length)) < 0);
    const parts = event.number(M.denominator);
    const scale = Rational.of(event.number(M.numerator), parts);
    this.open.push({ start: now, length, parts, scale: scale.times(this.open.at(-1)?.scale ?? 1) });
  }

  /** The start of a tuplet is a place in what lies around it. Tuplets that cancel out are none. */
  placeAt(now: Rational): Place | undefined {
    if (this.open.length === 0) return undefined;
    const tuplet = this.open.findLast(
      ({ start, length }) => start.compare(now) < 0 && now.compare(start.plus(length)) < 0,
    );
    if (!tuplet || tuplet.scale.equals(Rational.ONE)) return undefined;
    return { ...tuplet, offset: now.minus(tuplet.start) };
  }
}

/** The limits that `beamMinimumSubdivision` and its kin set. */
export interface SubdivisionLimits {
  readonly finest: Rational | undefined;
  readonly coarsest: Rational | undefined;
  readonly respectsRemainder: boolean;
}

/** The beams of the longest plain note that fits in a written length; below 1 from a quarter up. */
function beamsOf(length: Rational): number {
  return -Math.floor(Math.log2(length.toNumber())) - 2;
}

function oddPart(value: number): number {
  return value > 0 && value % 2 === 0 ? oddPart(value / 2) : value;
}

/**
 * The written length of the largest part of its span that starts at a place. A span is halved while
 * its count of parts is even, then cut into the parts that remain, and these are halved again.
 */
function partAt({ offset, length, parts, scale }: Place): Rational | undefined {
  const { den } = offset.over(length);
  const odd = oddPart(den);
  if (odd > 1 && parts % odd !== 0) return undefined;
  const halves = den / odd;
  const evenParts = parts / oddPart(parts);
  const isHalving = odd === 1 && halves <= evenParts;
  const count = isHalving ? halves : oddPart(parts) * Math.max(halves, evenParts);
  return length.over(count).over(scale);
}

/** The gap before a stem. `remainder` is the time from there to the end of the beam. */
export interface Gap {
  readonly place: Place;
  readonly position: Rational;
  readonly remainder: Rational;
}

/** The most beams that run through a gap: those of the note value that starts there. */
export function beamsThrough(gap: Gap, limits: SubdivisionLimits): number {
  const { finest, coarsest, respectsRemainder } = limits;
  // With a limit such as 3/16, only every third place counts.
  const step = coarsest?.isFinite ? oddPart(coarsest.num) : 1;
  if (step > 1 && gap.position.num % step !== 0) return Infinity;
  const part = step > 1 ? Rational.of(1, gap.position.den) : partAt(gap.place);
  if (!part) return Infinity;
  const unitBeams = (limit: Rational): number => beamsOf(Rational.of(1, limit.den));
  if (finest?.sign && (!finest.isFinite || beamsOf(part) > unitBeams(finest))) return Infinity;
  return Math.max(
    1,
    beamsOf(part),
    coarsest?.sign && coarsest.isFinite ? unitBeams(coarsest) : 0,
    respectsRemainder ? beamsOf(gap.remainder.over(gap.place.scale)) : 0,
  );
}
