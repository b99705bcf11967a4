import type { Box } from '../../base/index.ts';
import { BLACK, type Color, type Transform } from '../../drawing/index.ts';
import { fingerprint } from '../fingerprint.ts';
import { type Shape, boxShape } from '../painter.ts';
import type { SignatureMark } from './format.ts';

/** Shapes are told apart to a hundredth of a staff space. */
const STEPS = 100;
/** Round lengths often lie just between two steps, where the last bit of a sum would decide. */
const OFF_ROUND = 1 / Math.PI;
const OPAQUE_BLACK = '#000000';

function steps(length: number): number {
  return Math.floor(length * STEPS + OFF_ROUND);
}

function hexOf(color: Color): string {
  if (color === BLACK) return OPAQUE_BLACK;
  const bytes = color.map((value) => Math.round(255 * Math.min(Math.max(value, 0), 1)));
  if (bytes[3] === 255) bytes.pop();
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** What has been drawn for one grob, or for one line outside all grobs. */
export class Drawn {
  private readonly glyphs: string[] = [];
  private readonly texts: string[] = [];
  private readonly colors: string[] = [];
  private readonly shapes: [Shape, Transform][] = [];
  private rectangles = 0;

  get isInked(): boolean {
    return this.colors.length > 0;
  }

  addGlyph(name: string, color: Color): void {
    this.glyphs.push(name);
    this.addColor(color);
  }

  addText(text: string, color: Color): void {
    this.texts.push(text);
    this.addColor(color);
  }

  addBox(box: Box, blot: number, at: Transform, color: Color): void {
    if (at.isUpright) this.rectangles++;
    this.addShape(boxShape(box, blot), at, color);
  }

  addShape(shape: Shape, at: Transform, color: Color): void {
    this.shapes.push([shape, at]);
    this.addColor(color);
  }

  look(): Pick<SignatureMark, 'glyphs' | 'text' | 'colors' | 'shape'> {
    const { glyphs, texts, colors, shapes } = this;
    return {
      ...(glyphs.length > 0 && { glyphs }),
      ...(texts.length > 0 && { text: texts.join(' ') }),
      ...(colors.some((color) => color !== OPAQUE_BLACK) && { colors }),
      ...(shapes.length > Math.min(this.rectangles, 1) && {
        shape: `${this.styleHash()}/${this.shapeHash()}`,
      }),
    };
  }

  private addColor(color: Color): void {
    const hex = hexOf(color);
    if (!this.colors.includes(hex)) this.colors.push(hex);
  }

  /** The kinds of line that it has, and whether one or several of each: stretching alters neither. */
  private styleHash(): string {
    const kinds = new Map<string, boolean>();
    for (const [{ outline, isFilled, stroke }] of this.shapes) {
      const pen = stroke && [stroke.cap, stroke.join, steps(stroke.width), Boolean(stroke.dash)];
      const kind = [[...new Set(outline.verbs)], isFilled, pen].join();
      kinds.set(kind, kinds.has(kind));
    }
    return fingerprint([...kinds].sort().join())
      .toString(36)
      .slice(-3);
  }

  /** Points count from the first, so that a shape has the same hash in any place. */
  private shapeHash(): string {
    const parts: unknown[] = [];
    let first: { x: number; y: number } | undefined;
    for (const [{ outline, stroke }, at] of this.shapes) {
      const { verbs, coordinates } = outline;
      parts.push(verbs);
      if (stroke?.dash) parts.push(steps(stroke.dash.on), steps(stroke.dash.off));
      for (let i = 0; i < coordinates.length; i += 2) {
        const point = at.apply(coordinates[i], coordinates[i + 1]);
        first ??= point;
        parts.push(steps(point.x - first.x), steps(point.y - first.y));
      }
    }
    return fingerprint(parts.join()).toString(36);
  }
}
