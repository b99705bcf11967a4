import type { Box } from '../../base/index.ts';
import {
  BLACK,
  type Bitmap,
  type Color,
  type InkSource,
  type Stroke,
  Transform,
  roundStroke,
} from '../../drawing/index.ts';
import {
  type GlyphRun,
  type MusicGlyph,
  type Outline,
  SPACES_PER_EM,
  type ShapedText,
} from '../../fonts/index.ts';
import type { Links } from '../links.ts';
import { type InkOf, type Painter, type Shape, boxShape, paint } from '../painter.ts';
import { POINTS_PER_MM, type Picture } from '../picture.ts';
import {
  type EmbeddedGlyph,
  type Subset,
  type Subsets,
  UNITS_PER_EM,
  type Use,
  imageUse,
} from './subsets.ts';
import { Ascii } from './ascii.ts';

/** A place that links to an address, to a page number or to a grob's source. */
export interface Hotspot {
  /** Left, bottom, right and top, in points. */
  readonly rectangle: readonly number[];
  readonly target: string | number | InkSource;
}

/** A page's drawing in PDF's operators, which the PostScript back end defines too. */
export interface Content {
  readonly operators: Ascii;
  readonly hotspots: readonly Hotspot[];
  /** In percent; the graphics state `/A50` sets an opacity of 50. */
  readonly opacities: ReadonlySet<number>;
  /** The glyphs and bitmaps that it names, in the order of their first use. */
  readonly uses: readonly Use[];
}

/** Steps per staff space. Whole numbers are short, and quick to write. */
const STEPS = 1000;
const CAPS = { butt: 0, round: 1, square: 2 } as const;
const JOINS = { miter: 0, round: 1, bevel: 2 } as const;
const ROUND_PEN = '1 J 1 j [] 0 d\n';

/** Not finite counts as 0. */
function whole(value: number): number {
  return Math.round(value) | 0;
}

export function decimal(value: number, precision: number = 100): number {
  return Number.isFinite(value) ? Math.round(value * precision) / precision : 0;
}

/** Writes the `decimal` of each value. Whole numbers are many times quicker to write than fractions. */
export function writeDecimals(out: Ascii, values: readonly number[]): Ascii {
  for (let i = 0; i < values.length; i++) {
    const count = Math.round(values[i] * 100);
    if (i > 0) out.text(' ');
    if (count > 0 && count < 2 ** 30) out.hundredths(count | 0);
    else out.text(`${decimal(values[i])}`);
  }
  return out;
}

export function writePath(out: Ascii, { verbs, coordinates }: Outline, at: Transform): Ascii {
  const { xx, yx, xy, yy, x, y } = at;
  for (let i = 0, next = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    for (let points = verb === 'Z' ? 0 : verb === 'C' ? 3 : 1; points > 0; points--) {
      const u = coordinates[next++];
      const v = coordinates[next++];
      out.whole(whole(xx * u + xy * v + x)).whole(whole(yx * u + yy * v + y));
    }
    out.text(verb === 'L' ? 'l\n' : verb === 'C' ? 'c\n' : verb === 'M' ? 'm\n' : 'h\n');
  }
  return out;
}

class ContentPainter implements Painter, Content {
  readonly operators: Ascii = new Ascii();
  readonly hotspots: Hotspot[] = [];
  readonly opacities: Set<number> = new Set();
  readonly uses: Use[] = [];
  private readonly used = new Set<object>();
  private color = BLACK;
  private font: Subset | undefined;
  private penWidth = NaN;
  private penStyle = '';

  /** `unit` is the size of a step in points. */
  constructor(
    private readonly subsets: Subsets,
    private readonly links: Links,
    private readonly unit: number,
  ) {}

  glyph(glyph: MusicGlyph, at: Transform, color: Color): void {
    const embedded = this.subsets.musicGlyph(glyph);
    const { subset, code } = embedded;
    this.note(embedded);
    this.show(subset, `<${code}>`, at, SPACES_PER_EM, color);
  }

  text({ runs }: ShapedText, at: Transform, color: Color): void {
    for (const run of runs) this.run(run, at, color);
  }

  box(box: Box, blot: number, at: Transform, color: Color): void {
    if (!at.isUpright || at.xx !== at.yy) return this.shape(boxShape(box, blot), at, color);
    const { x, y } = box;
    const scale = at.xx;
    this.setColor(color);
    if (blot > 0) this.setPen(roundStroke(blot), scale);
    this.operators
      .whole(whole(at.x + (x.lo + blot / 2) * scale))
      .whole(whole(at.y + (y.lo + blot / 2) * scale))
      .whole(whole((x.length - blot) * scale))
      .whole(whole((y.length - blot) * scale))
      .text(blot > 0 ? 're B\n' : 're f\n');
  }

  shape({ outline, isFilled, stroke }: Shape, at: Transform, color: Color): void {
    if (!outline.verbs.startsWith('M') || (!isFilled && !stroke)) return;
    this.setColor(color);
    const operator = stroke ? (isFilled ? 'B\n' : 'S\n') : 'f\n';
    if (!stroke || at.isConformal) {
      if (stroke) this.setPen(stroke, at.magnification);
      writePath(this.operators, outline, at).text(operator);
    } else if (at.magnification > 0) {
      this.setPen(stroke, STEPS);
      const linear = [at.xx, at.yx, at.xy, at.yy].map((value) => decimal(value / STEPS, 1e5));
      this.operators.text(`q ${linear.join(' ')} ${whole(at.x)} ${whole(at.y)} cm\n`);
      writePath(this.operators, outline, Transform.IDENTITY.scaled(STEPS, STEPS)).text(
        `${operator}Q\n`,
      );
    }
  }

  image(bitmap: Bitmap, at: Transform): void {
    if (!(at.magnification >= 1)) return;
    this.setColor(BLACK);
    const matrix = [at.xx, at.yx, at.xy, at.yy, at.x, at.y].map(whole).join(' ');
    const name = this.subsets.images.nameOf(bitmap);
    this.uses.push(imageUse(bitmap, name));
    this.operators.text(`q ${matrix} cm /${name} Do Q\n`);
  }

  clip(region: Outline, at: Transform, draw: () => void): void {
    const { color, penWidth, penStyle } = this;
    writePath(this.operators.text('q\n'), region, at).text('W n\n');
    draw();
    this.operators.text('Q\n');
    [this.color, this.penWidth, this.penStyle] = [color, penWidth, penStyle];
  }

  link({ box, target }: InkOf<'link'>, at: Transform): void {
    this.addHotspot(box, at, typeof target === 'string' ? this.links.address(target) : target());
  }

  enter(group: InkOf<'mark' | 'attributes'>, at: Transform): void {
    if (group.kind !== 'mark' || !this.links.leadsToSource(group.source)) return;
    this.addHotspot(group.box, at, group.source);
  }

  private note(glyph: EmbeddedGlyph): void {
    if (this.used.size < this.used.add(glyph).size) this.uses.push(glyph.use);
  }

  private addHotspot({ x, y }: Box, at: Transform, target: Hotspot['target'] | undefined): void {
    if (target === undefined || x.isEmpty || y.isEmpty) return;
    const a = at.apply(x.lo, y.lo);
    const b = at.apply(x.hi, y.hi);
    const { unit } = this;
    const rectangle = [
      Math.min(a.x, b.x) * unit,
      Math.min(a.y, b.y) * unit,
      Math.max(a.x, b.x) * unit,
      Math.max(a.y, b.y) * unit,
    ];
    this.hotspots.push({ rectangle, target });
  }

  /** A run is shown as one string where it can be, so that readers find its words. */
  private run({ face, size, glyphs }: GlyphRun, at: Transform, color: Color): void {
    let piece: { subset: Subset; x: number; y: number; items: string; pen: number } | undefined;
    const flush = (): void => {
      if (piece) this.show(piece.subset, piece.items, at.moved(piece.x, piece.y), size, color);
    };
    for (const { glyph, x, y, text } of glyphs) {
      const embedded = this.subsets.textGlyph(face, glyph, text);
      const { subset, code, advance } = embedded;
      this.note(embedded);
      if (piece?.subset !== subset || piece.y !== y) {
        flush();
        piece = { subset, x, y, items: '', pen: 0 };
      }
      const place = whole(((x - piece.x) / size) * UNITS_PER_EM);
      piece.items += `${piece.pen - place || ''}<${code}>`;
      piece.pen = place + advance;
    }
    flush();
  }

  private show(subset: Subset, items: string, at: Transform, size: number, color: Color): void {
    if (!(at.magnification * size >= 1)) return;
    this.setColor(color);
    const out = this.operators.text(subset === this.font ? 'BT ' : `BT /${subset.key} 1 Tf `);
    this.font = subset;
    out.whole(whole(at.xx * size)).whole(whole(at.yx * size));
    out.whole(whole(at.xy * size)).whole(whole(at.yy * size));
    out.whole(whole(at.x)).whole(whole(at.y)).text('Tm[').text(items).text(']TJ ET\n');
  }

  private setColor(color: Color): void {
    if (color === this.color || color.every((value, i) => value === this.color[i])) return;
    const [red, green, blue, opacity] = color.map((value) => Math.min(Math.max(value, 0), 1));
    const channels = [red, green, blue].map((value) => decimal(value, 1000)).join(' ');
    this.operators.text(`${channels} rg ${channels} RG\n`);
    if (color[3] !== this.color[3]) {
      this.opacities.add(whole(100 * opacity));
      this.operators.text(`/A${whole(100 * opacity)} gs\n`);
    }
    this.color = color;
  }

  private setPen({ width, cap, join, dash }: Stroke, scale: number): void {
    const penWidth = Math.max(whole(width * scale), 0);
    if (penWidth !== this.penWidth) this.operators.whole(penWidth).text('w ');
    this.penWidth = penWidth;
    if (!dash && cap === 'round' && join === 'round' && this.penStyle === ROUND_PEN) return;
    const [on, off, phase] = dash
      ? [dash.on, dash.off, dash.phase].map((l) => whole(l * scale))
      : [0, 0, 0];
    const pattern = off > 0 && on >= 0 ? `[${on} ${off}] ${phase}` : '[] 0';
    const penStyle = `${CAPS[cap]} J ${JOINS[join]} j ${pattern} d\n`;
    if (penStyle !== this.penStyle) this.operators.text(penStyle);
    this.penStyle = penStyle;
  }
}

/** Draws a picture with the bottom left of its frame at the origin, after the `opening` operators. */
export function drawContent(
  { ink, frame, scale }: Picture,
  subsets: Subsets,
  links: Links,
  opening: string = '',
): Content {
  const unit = (scale * POINTS_PER_MM) / STEPS;
  const painter = new ContentPainter(subsets, links, unit);
  const factor = unit.toFixed(10);
  painter.operators.text(`${opening}${factor} 0 0 ${factor} 0 0 cm\n`);
  paint(ink, painter, Transform.IDENTITY.scaled(STEPS, STEPS).moved(-frame.x.lo, -frame.y.lo));
  return painter;
}
