import type { FlexibleSpace } from './flexible-space.ts';

/** A spring in a vertical chain. */
export interface Gap {
  readonly ideal: number;
  readonly least: number;
  /** How much it grows under a unit of force. */
  readonly stretch: number;
  /** How much it would shrink under a unit of pressure, if `least` let it. */
  readonly shrink: number;
}

export function rigidGap(length: number): Gap {
  return { ideal: length, least: length, stretch: 0, shrink: 0 };
}

/** `clearance` is the length below which things collide; it does not make the spring stiffer. */
export function gapFor(space: FlexibleSpace, clearance: number, usualLength: number = 0): Gap {
  const ideal = Math.max(0, space.basic ?? usualLength);
  const minimum = Math.max(0, space.minimum ?? 0);
  return {
    ideal,
    least: Math.max(minimum, clearance),
    stretch: Math.max(0, space.stretch ?? ideal),
    shrink: Math.max(0, ideal - minimum),
  };
}

function lengthUnder(gap: Gap, force: number): number {
  const give = force < 0 ? gap.shrink : gap.stretch;
  return Math.max(gap.least, give === 0 ? gap.ideal : gap.ideal + force * give);
}

export function chainLength(gaps: readonly Gap[], force: number): number {
  return gaps.reduce((sum, gap) => sum + lengthUnder(gap, force), 0);
}

/** The distance from the start of the chain to the end of each gap. */
export function chainPositions(gaps: readonly Gap[], force: number): number[] {
  let position = 0;
  return gaps.map((gap) => (position += lengthUnder(gap, force)));
}

/** The force that gives the chain this length: minus infinity if it cannot be made so short. */
export function forceToSpan(gaps: readonly Gap[], length: number): number {
  const side = chainLength(gaps, 0) <= length ? 1 : -1;
  // The chain's length is linear in the force, but for a corner where a gap leaves its least.
  const corners = gaps
    .map((gap) => (gap.least - gap.ideal) / (side > 0 ? gap.stretch : gap.shrink))
    .filter((force) => Number.isFinite(force) && force * side > 0)
    .sort((a, b) => side * (a - b));
  let [force, reached] = [0, chainLength(gaps, 0)];
  for (const corner of corners) {
    const next = chainLength(gaps, corner);
    if (side * next >= side * length && next !== reached) {
      return force + ((corner - force) * (length - reached)) / (next - reached);
    }
    [force, reached] = [corner, next];
  }
  if (side < 0) return -Infinity;
  const stretch = gaps.reduce((sum, gap) => sum + gap.stretch, 0);
  return stretch > 0 ? force + (length - reached) / stretch : 0;
}
