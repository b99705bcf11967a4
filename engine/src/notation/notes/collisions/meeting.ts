import type { Chord } from './voices.ts';

/**
 * The worst that would happen to the heads if an up-stem and a down-stem chord stood in one place.
 * In a `second` the up-stem head is the higher, and in a `crossed second` the lower.
 */
export type Contact = 'second' | 'unison' | 'crossed second' | 'none';

/** How the heads of the two chords lie to one another. Positions run from the lowest up. */
export class Meeting {
  readonly contact: Contact;
  /** A head is covered, or caught between two others, or has no stem to tell it from its neighbour. */
  readonly isTangled: boolean;
  /** The voices do not cross, and only their innermost heads are near each other. */
  readonly isEdgeToEdge: boolean;
  /**
   * Where the chords overlap they have the same notes, and no second lies between the rest. A
   * down-stem chord with notes of its own shares only its top one.
   */
  readonly isDoubling: boolean;

  /** Heads that are at most `reach` positions apart are in each other's way. */
  constructor(up: Chord, down: Chord, reach: number) {
    const [ups, downs] = [up.mainPositions, down.mainPositions];
    const ownUps = ups.filter((position) => !downs.includes(position));
    const ownDowns = downs.filter((position) => !ups.includes(position));
    const near = ownUps
      .flatMap((high) => ownDowns.map((low) => high - low))
      .filter((steps) => Math.abs(steps) <= reach);
    const [hasSecond, hasCrossed] = [1, -1].map((way) => near.some((steps) => way * steps > 0));

    const lacksStem = up.headLog <= 0 || down.headLog <= 0;
    this.isTangled = ownUps.length < ups.length || (hasCrossed && (hasSecond || lacksStem));
    if (hasSecond) this.contact = 'second';
    else if (this.isTangled) this.contact = 'unison';
    else this.contact = hasCrossed ? 'crossed second' : 'none';

    this.isEdgeToEdge = meetAtEdges(up.positions, down.positions, reach);
    this.isDoubling =
      !hasSecond &&
      ownUps.every((high) => downs.every((low) => high > low)) &&
      ownDowns.every((low) => ups.every((high) => high > low)) &&
      (ownDowns.length === 0 || downs.length - ownDowns.length < 2);
  }
}

function meetAtEdges(ups: readonly number[], downs: readonly number[], reach: number): boolean {
  const [bottom, top] = [ups[0], downs[downs.length - 1]];
  return (
    bottom >= top &&
    ups.slice(1).every((position) => position > top + reach) &&
    downs.slice(0, -1).every((position) => position < bottom - reach)
  );
}
