import {
  type Axis,
  type Box,
  DOWN,
  type Direction,
  Interval,
  Skyline,
  SkylinePair,
  UP,
  X,
  Y,
  otherAxis,
  uncounted,
} from '../base/index.ts';
import type { Outline } from '../fonts/index.ts';
import { UNIT_SQUARE } from './bitmap.ts';
import { flatten } from './flatten.ts';
import type { Ink } from './ink.ts';
import type { Stencil } from './stencil.ts';
import { Transform } from './transform.ts';

/** Lines to a curve. A glyph's curves are short, but one curve of a path may be a whole slur. */
const GLYPH_CURVE_STEPS = 3;
const PATH_CURVE_STEPS = 12;

// These depend on nothing but the outline, so no compilation can tell what another has stored.
const GLYPH_SKYLINES = [X, Y].map(() => new WeakMap<Outline, Map<number, SkylinePair>>());
const MOST_PADDINGS_KEPT = 32;

/** From line segments, four numbers each: x, y, x, y. */
function skylinesOf(segments: number[], horizon: Axis, side?: Direction): SkylinePair {
  const ends = horizon === X ? segments : segments.map((_, i) => segments[i ^ 1]);
  return new SkylinePair(
    side === UP ? SkylinePair.EMPTY.lo : Skyline.ofSegments(ends, DOWN),
    side === DOWN ? SkylinePair.EMPTY.hi : Skyline.ofSegments(ends, UP),
  );
}

/** The padding is in the outline's own units. */
function glyphSkylines(outline: Outline, horizon: Axis, padding: number): SkylinePair {
  let byPadding = GLYPH_SKYLINES[horizon].get(outline);
  if (!byPadding || byPadding.size > MOST_PADDINGS_KEPT) {
    GLYPH_SKYLINES[horizon].set(outline, (byPadding = new Map()));
  }
  let known = byPadding.get(padding);
  if (!known) {
    known = uncounted(() =>
      padding > 0
        ? glyphSkylines(outline, horizon, 0).padded(padding)
        : skylinesOf(flatten(outline, GLYPH_CURVE_STEPS), horizon),
    );
    byPadding.set(padding, known);
  }
  return known;
}

/** Gathers the skylines of the pieces of some ink, each with its padding. */
class Tracer {
  private readonly pairs: SkylinePair[] = [];
  private readonly segments: number[] = [];

  constructor(
    private readonly horizon: Axis,
    private readonly side: Direction | undefined,
    private readonly padding: number,
  ) {}

  get skylines(): SkylinePair {
    if (this.segments.length === 0) return SkylinePair.merge(this.pairs);
    const own = skylinesOf(this.segments, this.horizon, this.side).padded(this.padding);
    return this.pairs.length === 0 ? own : SkylinePair.merge([own, ...this.pairs]);
  }

  trace(ink: Ink | undefined, at: Transform): void {
    switch (ink?.kind) {
      case 'glyph':
        return this.addGlyph(ink.glyph.outline, at.scaled(ink.scale, ink.scale));
      case 'text':
        // A line of blanks is a common way to lift a text, so it has an outline all the same.
        if (ink.text.text.trim() === '') return this.addBox(ink.text, at);
        for (const { face, size, glyphs } of ink.text.runs) {
          for (const { glyph, x, y } of glyphs) {
            this.addGlyph(face.outline(glyph), at.moved(x, y).scaled(size, size));
          }
        }
        return;
      case 'box':
        return this.addBox(ink.box, at);
      case 'image':
        return this.addBox(UNIT_SQUARE, at);
      case 'path':
        return this.addSegments(flatten(ink.outline, PATH_CURVE_STEPS), at, ink.stroke?.width);
      case 'group':
        for (const child of ink.children) this.trace(child, at);
        return;
      case 'move':
        return this.trace(ink.child, at.moved(ink.x, ink.y));
      case 'scale':
        return this.trace(ink.child, at.scaled(ink.x, ink.y));
      case 'rotate':
        return this.trace(ink.child, at.rotated(ink.degrees, ink.about));
      case 'outlined':
        return this.trace(ink.outline, at);
      case 'color':
      case 'clipped':
      case 'mark':
      case 'attributes':
        return this.trace(ink.child, at);
      default:
    }
  }

  private addGlyph(outline: Outline, at: Transform): void {
    if (!at.isUpright) return this.addSegments(flatten(outline, GLYPH_CURVE_STEPS), at);
    // The slopes of padding keep their angle only where the glyph keeps its proportions.
    const isEven = at.xx === at.yy;
    const { lo, hi } = glyphSkylines(outline, this.horizon, isEven ? this.padding / at.xx : 0);
    const pair = new SkylinePair(
      this.side === UP ? SkylinePair.EMPTY.lo : this.placed(lo, at),
      this.side === DOWN ? SkylinePair.EMPTY.hi : this.placed(hi, at),
    );
    this.pairs.push(isEven ? pair : pair.padded(this.padding));
  }

  private placed({ direction, pieces }: Skyline, at: Transform): Skyline {
    const isLevel = this.horizon === X;
    const width = isLevel ? at.xx : at.yy;
    const height = isLevel ? at.yy : at.xx;
    const along = isLevel ? at.x : at.y;
    const across = direction * (isLevel ? at.y : at.x);
    const moved = pieces.slice();
    for (let i = 0; i < moved.length; i += 2) {
      moved[i] = moved[i] * width + along;
      moved[i + 1] = moved[i + 1] * height + across;
    }
    return new Skyline(direction, moved);
  }

  private addBox({ x, y }: Box, at: Transform): void {
    if (x.isEmpty || y.isEmpty) return;
    const corners = [x.lo, y.lo, x.hi, y.lo, x.hi, y.hi, x.lo, y.hi];
    this.addSegments(flatten({ verbs: 'MLLLZ', coordinates: corners }, 1), at);
  }

  /** A round pen is taken as square, which errs by a fraction of a line's width. */
  private addSegments(ends: readonly number[], at: Transform, penWidth: number = 0): void {
    const radius = (penWidth / 2) * at.magnification;
    const { xx, yx, xy, yy, x, y } = at;
    const out = this.segments;
    for (let i = 0; i < ends.length; i += 4) {
      const x0 = xx * ends[i] + xy * ends[i + 1] + x;
      const y0 = yx * ends[i] + yy * ends[i + 1] + y;
      const x1 = xx * ends[i + 2] + xy * ends[i + 3] + x;
      const y1 = yx * ends[i + 2] + yy * ends[i + 3] + y;
      if (radius === 0) {
        out.push(x0, y0, x1, y1);
        continue;
      }
      const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
      const dx = length > 0 ? ((x1 - x0) / length) * radius : radius;
      const dy = length > 0 ? ((y1 - y0) / length) * radius : 0;
      const ax = x0 - dx;
      const ay = y0 - dy;
      const bx = x1 + dx;
      const by = y1 + dy;
      out.push(ax - dy, ay + dx, bx - dy, by + dx, ax + dy, ay - dx, bx + dy, by - dx);
      // The ends of a stroke add to the outline only where it runs steeply.
      if (this.horizon === X && Math.abs(dy) < Math.abs(dx)) continue;
      out.push(ax - dy, ay + dx, ax + dy, ay - dx, bx - dy, by + dx, bx + dy, by - dx);
    }
  }
}

/** The skylines of what a stencil really draws, rather than of its box; or one `side` of them. */
export function stencilSkylines(
  stencil: Stencil,
  horizon: Axis,
  side?: Direction,
  padding: number = 0,
): SkylinePair {
  if (stencil.x.isEmpty || stencil.y.isEmpty) return SkylinePair.EMPTY;
  const tracer = new Tracer(horizon, side, padding);
  tracer.trace(stencil.ink, Transform.IDENTITY);
  return tracer.skylines;
}

/** The extent of what a stencil really draws. */
export function inkExtent(stencil: Stencil, axis: Axis): Interval {
  const { lo, hi } = stencilSkylines(stencil, otherAxis(axis));
  return new Interval(lo.peak, hi.peak);
}
