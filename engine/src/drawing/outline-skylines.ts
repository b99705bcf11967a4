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
import { type Outline, outlineBox } from '../fonts/index.ts';
import { UNIT_SQUARE } from './bitmap.ts';
import { flatten } from './flatten.ts';
import type { Ink } from './ink.ts';
import type { Stencil } from './stencil.ts';
import { Transform } from './transform.ts';

/** A curve takes a line for each stride of its length, as measured on LilyPond's skylines. */
const CURVE = { leastSteps: 2, stride: 0.2 };
/** Enough to find how far a curve reaches. */
const FINE_STEPS = 8;

type ByPadding = Map<number, SkylinePair>;

// These depend on nothing but the outline, so no compilation can tell what another has stored.
const GLYPH_SKYLINES = [X, Y].map(() => new WeakMap<Outline, Map<number, ByPadding>>());
const SWELLS = new WeakMap<Outline, number>();
const MOST_KEPT = 32;

function skylinesOf(below: number[], above: number[]): SkylinePair {
  return new SkylinePair(
    below.length === 0 ? SkylinePair.EMPTY.lo : Skyline.ofSegments(below, DOWN),
    above.length === 0 ? SkylinePair.EMPTY.hi : Skyline.ofSegments(above, UP),
  );
}

/** From line segments, four numbers each: x, y, x, y. */
function skylinesAround(segments: number[], horizon: Axis): SkylinePair {
  const ends = horizon === X ? segments : segments.map((_, i) => segments[i ^ 1]);
  return skylinesOf(ends, ends);
}

function segmentsOf(outline: Outline, scale: number): number[] {
  return flatten(outline, CURVE.leastSteps, CURVE.stride / scale);
}

/** For a glyph that is drawn at `scale`. They and the padding are in the outline's own units. */
function glyphSkylines(
  outline: Outline,
  scale: number,
  horizon: Axis,
  padding: number,
): SkylinePair {
  let byScale = GLYPH_SKYLINES[horizon].get(outline);
  if (!byScale || byScale.size > MOST_KEPT)
    GLYPH_SKYLINES[horizon].set(outline, (byScale = new Map()));
  let byPadding = byScale.get(scale);
  if (!byPadding || byPadding.size > MOST_KEPT) byScale.set(scale, (byPadding = new Map()));
  let known = byPadding.get(padding);
  if (!known) {
    known = uncounted(() =>
      padding > 0
        ? glyphSkylines(outline, scale, horizon, 0).padded(padding)
        : skylinesAround(segmentsOf(outline, scale), horizon),
    );
    byPadding.set(padding, known);
  }
  return known;
}

/** The width of an outline's points, over that of its ink. */
function swellOf(outline: Outline): number {
  let swell = SWELLS.get(outline);
  if (swell === undefined) {
    const ends = flatten(outline, FINE_STEPS);
    const ink = outlineBox({ verbs: '', coordinates: ends }).x.length;
    SWELLS.set(outline, (swell = ink > 0 ? outlineBox(outline).x.length / ink : 1));
  }
  return swell;
}

/** Gathers the skylines of the pieces of some ink, each with its padding. */
class Tracer {
  private readonly pairs: SkylinePair[] = [];
  /** Segments, as places on the horizon and heights. */
  private readonly below: number[] = [];
  private readonly above: number[] = [];

  constructor(
    private readonly horizon: Axis,
    private readonly side: Direction | undefined,
    private readonly padding: number,
  ) {}

  get skylines(): SkylinePair {
    const { below, above } = this;
    if (below.length + above.length === 0) return SkylinePair.merge(this.pairs);
    const own = skylinesOf(below, above).padded(this.padding);
    return this.pairs.length === 0 ? own : SkylinePair.merge([own, ...this.pairs]);
  }

  trace(ink: Ink | undefined, at: Transform): void {
    switch (ink?.kind) {
      case 'glyph': {
        const { outline, swells } = ink.glyph;
        const scale = swells ? ink.scale * swellOf(outline) : ink.scale;
        return this.addGlyph(outline, at.scaled(scale, scale));
      }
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
        return this.addSegments(segmentsOf(ink.outline, at.magnification), at, ink.stroke?.width);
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
    if (!at.isUpright) return this.addSegments(segmentsOf(outline, at.magnification), at);
    // The slopes of padding keep their angle only where the glyph keeps its proportions.
    const isEven = at.xx === at.yy;
    const { lo, hi } = glyphSkylines(
      outline,
      at.xx,
      this.horizon,
      isEven ? this.padding / at.xx : 0,
    );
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

  /** A stroke is its line, made longer on the horizon and moved outward by the pen's radius. */
  private addSegments(ends: readonly number[], at: Transform, penWidth: number = 0): void {
    const radius = (penWidth / 2) * at.magnification;
    const { side, below, above } = this;
    const isLevel = this.horizon === X;
    const { xx, yx, xy, yy, x, y } = at;
    for (let i = 0; i < ends.length; i += 4) {
      const x0 = xx * ends[i] + xy * ends[i + 1] + x;
      const y0 = yx * ends[i] + yy * ends[i + 1] + y;
      const x1 = xx * ends[i + 2] + xy * ends[i + 3] + x;
      const y1 = yx * ends[i + 2] + yy * ends[i + 3] + y;
      const reach = (isLevel ? x0 <= x1 : y0 <= y1) ? radius : -radius;
      const from = (isLevel ? x0 : y0) - reach;
      const to = (isLevel ? x1 : y1) + reach;
      const first = isLevel ? y0 : x0;
      const last = isLevel ? y1 : x1;
      if (side !== UP) below.push(from, first - radius, to, last - radius);
      if (side !== DOWN) above.push(from, first + radius, to, last + radius);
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
