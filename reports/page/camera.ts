import type { PageResult } from '../src/result.ts';

/** In screen pixels, around a fitted page. */
const MARGIN = 28;
const ZOOM = { least: 0.1, mostFitted: 3, most: 24 };

/** The point of the page, in its pixels, that lies in the middle of each pane. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

export function fitted({ old, new: next }: PageResult, width: number, height: number): Camera {
  const inks = [old, next].filter((ink) => ink !== undefined);
  const [left, top] = [
    Math.min(...inks.map((ink) => ink.left)),
    Math.min(...inks.map((ink) => ink.top)),
  ];
  const right = Math.max(...inks.map((ink) => ink.left + ink.width));
  const bottom = Math.max(...inks.map((ink) => ink.top + ink.height));
  const zoom = Math.min(
    (width - 2 * MARGIN) / (right - left),
    (height - 2 * MARGIN) / (bottom - top),
    ZOOM.mostFitted,
  );
  return { x: (left + right) / 2, y: (top + bottom) / 2, zoom: Math.max(zoom, ZOOM.least) };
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
