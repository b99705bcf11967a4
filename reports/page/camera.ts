import type { Outline, Picture } from '../src/result.ts';

/** In screen pixels, around what is to be seen. */
const MARGIN = 24;
const ZOOM = { least: 0.05, mostFitted: 2.5, mostFramed: 6, most: 32 };
/** A change is framed with this many pixels of the page around it: some three staff spaces. */
const SURROUNDINGS = 20;

/** Left, top, right and bottom, in the page's pixels. */
export type Box = Outline['box'];

/** A pane's, in screen pixels. */
export interface Size {
  width: number;
  height: number;
}

/** The point of the page, in its pixels, that lies in the middle of a pane. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

export function boxOf({ left, top, width, height }: Picture): Box {
  return [left, top, left + width, top + height];
}

export function union(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return [0, 0, 1, 1];
  const edge = (index: number): number[] => boxes.map((box) => box[index]);
  return [Math.min(...edge(0)), Math.min(...edge(1)), Math.max(...edge(2)), Math.max(...edge(3))];
}

export function fitted(
  [left, top, right, bottom]: Box,
  { width, height }: Size,
  most: number = ZOOM.mostFitted,
): Camera {
  const zoom = Math.min(
    (width - 2 * MARGIN) / (right - left || 1),
    (height - 2 * MARGIN) / (bottom - top || 1),
    most,
  );
  return { x: (left + right) / 2, y: (top + bottom) / 2, zoom: Math.max(zoom, ZOOM.least) };
}

export function surrounded([left, top, right, bottom]: Box): Box {
  return [left - SURROUNDINGS, top - SURROUNDINGS, right + SURROUNDINGS, bottom + SURROUNDINGS];
}

export function framed(box: Box, size: Size): Camera {
  return fitted(surrounded(box), size, ZOOM.mostFramed);
}

/** By screen pixels. */
export function panned({ x, y, zoom }: Camera, dx: number, dy: number): Camera {
  return { x: x + dx / zoom, y: y + dy / zoom, zoom };
}

/** Keeps still the point that lies `dx` and `dy` screen pixels from the middle. */
export function zoomed(camera: Camera, factor: number, dx: number = 0, dy: number = 0): Camera {
  const zoom = Math.min(Math.max(camera.zoom * factor, ZOOM.least), ZOOM.most);
  return panned({ ...panned(camera, dx, dy), zoom }, -dx, -dy);
}

/** The least move that brings a box into view, or that fills the view with one too large for it. */
export function holding(camera: Camera, [left, top, right, bottom]: Box, size: Size): Camera {
  const along = (middle: number, from: number, to: number, room: number): number => {
    const reach = Math.max(0, room / 2 - MARGIN) / camera.zoom;
    const ends = [to - reach, from + reach];
    return Math.min(Math.max(middle, Math.min(...ends)), Math.max(...ends));
  };
  return {
    x: along(camera.x, left, right, size.width),
    y: along(camera.y, top, bottom, size.height),
    zoom: camera.zoom,
  };
}

/** Where a box of the page lies in a pane. */
export function projected(box: Box, { x, y, zoom }: Camera, { width, height }: Size): Box {
  const across = (at: number): number => width / 2 + (at - x) * zoom;
  const down = (at: number): number => height / 2 + (at - y) * zoom;
  return [across(box[0]), down(box[1]), across(box[2]), down(box[3])];
}
