import type { Box } from '../base/index.ts';
import {
  BLACK,
  type Bitmap,
  type Color,
  type Ink,
  type Stroke,
  type Transform,
} from '../drawing/index.ts';
import type { MusicGlyph, Outline, ShapedText } from '../fonts/index.ts';

export type InkOf<Kind extends Ink['kind']> = Extract<Ink, { kind: Kind }>;

export interface Shape {
  readonly outline: Outline;
  readonly isFilled: boolean;
  readonly stroke: Stroke | undefined;
}

/** A back end. `at` maps the ink's own coordinates to those of the page. */
export interface Painter {
  glyph(glyph: MusicGlyph, at: Transform, color: Color): void;
  text(text: ShapedText, at: Transform, color: Color): void;
  box(box: Box, blot: number, at: Transform, color: Color): void;
  shape(shape: Shape, at: Transform, color: Color): void;
  /** The bitmap fills the unit square. */
  image(bitmap: Bitmap, at: Transform): void;
  /** Confines the shapes that `draw` paints to a region. */
  clip?(region: Outline, at: Transform, draw: () => void): void;
  link?(link: InkOf<'link'>, at: Transform): void;
  /** Comes before the ink of a grob or of an SVG group, and `leave` after it. */
  enter?(group: InkOf<'mark' | 'attributes'>, at: Transform): void;
  leave?(): void;
}

/** Hands the leaves of a tree of ink to a back end, the lowest first. */
export function paint(
  ink: Ink | undefined,
  painter: Painter,
  at: Transform,
  color: Color = BLACK,
): void {
  switch (ink?.kind) {
    case 'move':
      return paint(ink.child, painter, at.moved(ink.x, ink.y), color);
    case 'group':
      for (const child of ink.children) paint(child, painter, at, color);
      return;
    case 'mark':
    case 'attributes':
      painter.enter?.(ink, at);
      paint(ink.child, painter, at, color);
      return painter.leave?.();
    case 'glyph':
      return painter.glyph(ink.glyph, at.scaled(ink.scale, ink.scale), color);
    case 'box':
      return painter.box(ink.box, ink.blot, at, color);
    case 'path':
      return painter.shape(ink, at, color);
    case 'text':
      return painter.text(ink.text, at, color);
    case 'image':
      return painter.image(ink.bitmap, at);
    case 'scale':
      return paint(ink.child, painter, at.scaled(ink.x, ink.y), color);
    case 'rotate':
      return paint(ink.child, painter, at.rotated(ink.degrees, ink.about), color);
    case 'color':
      return paint(ink.child, painter, at, ink.color);
    case 'clipped':
      return paintClipped(ink, painter, at, color);
    case 'outlined':
      return paint(ink.child, painter, at, color);
    case 'delayed':
      return paint(ink.force(), painter, at, color);
    case 'link':
      return painter.link?.(ink, at);
    case 'footnote':
    case undefined:
      return;
    default:
      return ink satisfies never;
  }
}

function paintClipped(ink: InkOf<'clipped'>, painter: Painter, at: Transform, color: Color): void {
  const draw = (): void => paint(ink.child, painter, at, color);
  if (painter.clip) painter.clip(ink.region, at, draw);
  else draw();
}

/** A rounded rectangle is a smaller one traced with a round pen. */
export function boxShape({ x, y }: Box, blot: number): Shape {
  const [left, right] = [x.lo + blot / 2, x.hi - blot / 2];
  const [bottom, top] = [y.lo + blot / 2, y.hi - blot / 2];
  return {
    outline: { verbs: 'MLLLZ', coordinates: [left, bottom, right, bottom, right, top, left, top] },
    isFilled: true,
    stroke: blot > 0 ? { width: blot, cap: 'round', join: 'round' } : undefined,
  };
}
