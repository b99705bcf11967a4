import {
  type Box,
  DOWN,
  Interval,
  Skyline,
  SkylinePair,
  UP,
  X,
  Y,
  envelopeOf,
} from '../../base/index.ts';
import { type Grob, P, verticalSkylinesFromExtents } from '../../interpret/index.ts';
import { tracedSkylines, verticalSkylinesFromStencil } from '../placement/outlines.ts';

/**
 * Gathers the joint outline of the grobs of a staff. Most lie within its lines on one side or on
 * both, where they cannot show, and are neither traced nor kept.
 */
export class InsideOutline {
  /** As pieces of envelopes, with outward counting as up. */
  private readonly below: number[] = [];
  private readonly above: number[] = [];
  private staff: Box = { x: Interval.EMPTY, y: Interval.EMPTY };

  constructor(
    private readonly commonX: Grob,
    private readonly commonY: Grob,
  ) {}

  get skylines(): SkylinePair {
    return new SkylinePair(
      new Skyline(DOWN, envelopeOf(this.below)),
      new Skyline(UP, envelopeOf(this.above)),
    );
  }

  add(grob: Grob): void {
    const source = grob.data(P.verticalSkylines);
    if (source === verticalSkylinesFromExtents) this.addExtents(grob);
    else if (source === verticalSkylinesFromStencil && !grob.data(P.rotation)) this.addTraced(grob);
    else if (source) this.addSkylines(grob, grob.get(P.verticalSkylines), true, true);
  }

  private isWithinWidth(x: Interval, shift: number): boolean {
    return x.lo + shift >= this.staff.x.lo && x.hi + shift <= this.staff.x.hi;
  }

  private addExtents(grob: Grob): void {
    const x = grob.extent(this.commonX, X);
    if (x.isEmpty) return;
    const y = grob.extent(this.commonY, Y);
    if (y.isEmpty) return;
    const isWithin = this.isWithinWidth(x, 0);
    if (!isWithin || y.lo < this.staff.y.lo) this.below.push(x.lo, -y.lo, x.hi, -y.lo);
    if (!isWithin || y.hi > this.staff.y.hi) this.above.push(x.lo, y.hi, x.hi, y.hi);
    if (grob.has('staff-symbol-interface')) this.staff = { x, y };
  }

  private addTraced(grob: Grob): void {
    const stencil = grob.get(P.stencil);
    if (!stencil || stencil.isEmpty) return;
    const isWithin = this.isWithinWidth(stencil.x, grob.relative(this.commonX, X));
    const y = grob.relative(this.commonY, Y);
    const showsBelow = !isWithin || stencil.y.lo + y < this.staff.y.lo;
    const showsAbove = !isWithin || stencil.y.hi + y > this.staff.y.hi;
    if (!showsBelow && !showsAbove) return;
    const side = showsBelow && showsAbove ? undefined : showsAbove ? UP : DOWN;
    this.addSkylines(grob, tracedSkylines(grob, X, side), showsBelow, showsAbove);
  }

  private addSkylines(
    grob: Grob,
    pair: SkylinePair | undefined,
    below: boolean,
    above: boolean,
  ): void {
    if (!pair || pair.isEmpty) return;
    const x = grob.relative(this.commonX, X);
    const y = grob.relative(this.commonY, Y);
    if (below) pushMoved(this.below, pair.lo.pieces, x, -y);
    if (above) pushMoved(this.above, pair.hi.pieces, x, y);
  }
}

function pushMoved(
  segments: number[],
  pieces: readonly number[],
  along: number,
  across: number,
): void {
  for (let i = 0; i < pieces.length; i += 2)
    segments.push(pieces[i] + along, pieces[i + 1] + across);
}
