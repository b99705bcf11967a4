import { CENTER, LEFT, type Point, RIGHT, UP, X, Y, point } from '../../../base/index.ts';
import { Pen, Stencil, lineStencil, polygonStencil, roundStroke } from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import {
  grobMarkup,
  lineThickness,
  staffPosition,
  staffRadius,
  staffSpace,
} from '../../../layout/index.ts';
import { type Markup, markupType } from '../../../music/index.ts';
import { T, entry, lookup } from '../../../scheme/index.ts';
import { bendAmount, bendDirection, bendLevel, bentHeads } from './bent-notes.ts';

/** In staff spaces, between the clef and a bend that goes on from the line before. */
const LINE_START_PADDING = 0.75;
const FRACTIONS = ['', 'quarter', 'half', 'three-quarter'];

/** The amount in whole tones and quarters of one, such as `1½`. */
function amountText(bend: Grob): Markup {
  const names = lookup(bend.get(P.details), 'bend-amount-strings');
  const quarters = Math.round(4 * Math.abs(bendAmount(bend)));
  const full = quarters === 4 ? entry(names, 'full', markupType) : undefined;
  const fraction = entry(names, FRACTIONS[quarters % 4], T.string) ?? '';
  return full ?? `${Math.floor(quarters / 4) || ''}${fraction}`;
}

/** One system's piece of a bend. Heights count from the middle of the staff. */
class BendPiece {
  private readonly scale: number;
  private readonly thickness: number;
  private readonly level: number;
  private readonly isFirst: boolean;
  private readonly isLast: boolean;

  constructor(private readonly bend: Grob) {
    this.scale = magnification(bend.number(P.fontSize));
    this.thickness = lineThickness(bend) * bend.number(P.thickness);
    this.level = bendLevel(bend);
    this.isFirst = bend.bound(LEFT)?.breakStatus === 0;
    this.isLast = bend.bound(RIGHT)?.breakStatus === 0;
  }

  draw(): Stencil[] {
    switch (this.bend.get(P.style)) {
      case 'hold':
        return [this.hold()];
      case 'pre-bend':
        return this.preBend();
      case 'pre-bend-hold':
        return [...this.preBend(), this.hold()];
      default:
        return bendDirection(this.bend) === UP ? this.rise() : this.release();
    }
  }

  private detail(name: string): number {
    return entry(this.bend.get(P.details), name, T.number) ?? 0;
  }

  private get arrowHeight(): number {
    return this.scale * this.detail('bend-arrowhead-height');
  }

  /** Whether this piece has the arrow and the amount. */
  private get hasTip(): boolean {
    const shown = entry(this.bend.get(P.details), 'head-text-break-visibility', T.vector);
    return shown?.[this.isLast ? (this.isFirst ? 1 : 2) : 0] !== false;
  }

  private heightOf(level: number): number {
    const step = this.scale * this.detail('y-distance-from-tabstaff-to-arrow-tip');
    return staffRadius(this.bend) * staffSpace(this.bend) + level * step;
  }

  private stringHeight(head: Grob): number {
    return (staffPosition(head) * staffSpace(head)) / 2;
  }

  /** Just over the top fret at one end. */
  private overFrets(side: number): number {
    const [head] = bentHeads(this.bend, side);
    const top = head ? this.stringHeight(head) + head.extentOrPoint(head, Y).hi : 0;
    return top + this.detail('vertical-padding');
  }

  /** The place at `position` (-1 to 1) across the frets at one end, or the end of the line. */
  private endX(side: number, position: number): number {
    const { bend } = this;
    const bound = bend.bound(side) ?? bend;
    const [head = bound] = bound.breakStatus === 0 ? bentHeads(bend, side) : [];
    const width = head.extentOrPoint(bend.system, X).shifted(-bend.relative(bend.system, X));
    if (bound.breakStatus === 0) return width.interpolate(position);
    if (side === LEFT) return width.hi + LINE_START_PADDING;
    return width.lo - this.detail('curve-x-padding-line-end');
  }

  private curve(from: Point, to: Point): Stencil {
    const knee = point(from.x + this.detail('curvature-factor') * (to.x - from.x), from.y);
    const pen = new Pen().moveTo(from).lineTo(knee).curveTo(knee, point(to.x, from.y), to);
    return pen.stencil(roundStroke(this.thickness), false);
  }

  private arrow(tip: Point, direction: number): Stencil {
    const half = (this.scale * this.detail('bend-arrowhead-width')) / 2;
    const base = tip.y - direction * this.arrowHeight;
    return polygonStencil(
      [point(tip.x - half, base), point(tip.x + half, base), tip],
      this.thickness,
    );
  }

  private labelledTip(tip: Point): Stencil[] {
    if (!this.hasTip) return [];
    const { bend } = this;
    const label = grobMarkup(bend, bend.get(P.text) ?? amountText(bend)).aligned(X, CENTER);
    const gap = 2 * this.scale * this.detail('vertical-padding');
    return [this.arrow(tip, UP), label.moved(tip.x, tip.y + gap)];
  }

  private rise(): Stencil[] {
    const { bend } = this;
    const tip = point(this.endX(RIGHT, CENTER), this.heightOf(this.level));
    const lift = this.detail('vertical-padding') * staffSpace(bend);
    const x = this.endX(LEFT, RIGHT) + (this.isFirst ? this.detail('horizontal-left-padding') : 0);
    const starts =
      this.level > 1
        ? [point(this.endX(LEFT, CENTER), this.heightOf(this.level - 1))]
        : bentHeads(bend, LEFT).map((head) => point(x, this.stringHeight(head) + lift));
    // Curves that are cut off by the end of the line do not meet.
    const spread = this.isLast ? 0 : this.detail('curve-y-padding-line-end');
    const curves = starts.map((start, i) =>
      this.curve(start, point(tip.x, tip.y - this.arrowHeight - i * spread)),
    );
    return [...curves, ...this.labelledTip(tip)];
  }

  private release(): Stencil[] {
    const start = point(this.endX(LEFT, CENTER), this.heightOf(this.level));
    const y = this.level > 1 ? this.heightOf(this.level - 1) : this.overFrets(RIGHT);
    const tip = point(this.endX(RIGHT, CENTER), y);
    const curve = this.curve(start, point(tip.x, y + this.arrowHeight));
    return this.hasTip ? [curve, this.arrow(tip, -UP)] : [curve];
  }

  private preBend(): Stencil[] {
    if (!this.isFirst) return [];
    const tip = point(this.endX(LEFT, CENTER), this.heightOf(this.level));
    const shaft = lineStencil(point(tip.x, this.overFrets(LEFT)), tip, this.thickness);
    return [shaft, ...this.labelledTip(tip)];
  }

  private hold(): Stencil {
    const y = this.heightOf(this.level);
    const end =
      this.endX(RIGHT, CENTER) - (this.isLast ? 0 : this.detail('curve-x-padding-line-end'));
    const [on = 0, off = 0, phase = 0] =
      entry(this.bend.get(P.details), 'dashed-line-settings', T.numbers) ?? [];
    return lineStencil(point(this.endX(LEFT, CENTER), y), point(end, y), this.thickness, {
      on,
      off,
      phase,
    });
  }
}

export function drawBend(bend: Grob): Stencil {
  return Stencil.combine([Stencil.POINT, ...new BendPiece(bend).draw()]);
}
