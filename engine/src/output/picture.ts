import { type Box, Interval } from '../base/index.ts';
import { type Ink, Stencil } from '../drawing/index.ts';
import type { Page } from '../layout/index.ts';

export const POINTS_PER_MM: number = 72 / 25.4;

/** What one page of an output file shows: a whole page, or music cropped to its extent. */
export interface Picture {
  readonly ink: Ink | undefined;
  /** The part of the plane that is shown, in staff spaces. */
  readonly frame: Box;
  /** Millimetres per staff space. */
  readonly scale: number;
  /** The page number that links know it by. */
  readonly number: number;
  /** Whether it is turned for printing. */
  readonly isLandscape?: boolean;
}

export function pagePicture({ stencil, width, height, scale, number, isLandscape }: Page): Picture {
  const frame = { x: new Interval(0, width), y: new Interval(-height, 0) };
  return { ink: stencil.ink, frame, scale, number, isLandscape };
}

/** A landscape page as it goes through a printer: with its top at the left. */
export function asPrinted(picture: Picture): Picture {
  if (!picture.isLandscape) return picture;
  const { x, y } = picture.frame;
  const { ink } = new Stencil(picture.ink, x, y).rotated(90, { x: 0, y: 0 });
  return { ...picture, ink, frame: { x: y.scaled(-1), y: x }, isLandscape: false };
}

/** Width and height in PostScript points. */
export function pointSize({ frame, scale }: Picture): [number, number] {
  return [frame.x.length * scale * POINTS_PER_MM, frame.y.length * scale * POINTS_PER_MM];
}
