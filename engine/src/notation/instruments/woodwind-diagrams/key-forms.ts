import { type Point, point } from '../../../base/index.ts';
import { Pen } from '../../../drawing/index.ts';

/**
 * The forms of keys that are not oval, in a square from -1 to 1. The outline runs from the middle of
 * one side of the polygon to the middle of the next, except at a corner that is marked as sharp.
 */
const FORMS = {
  drop: '0,1! 1.3,-1 -1.3,-1',
  comma: '1,-1! 1,1 -1,1 -1,0 0.7,-0.3',
  plate: '-1,1! 1,1! 1,-1! -1,-1!',
  cushion: '-1,1 0,1 1,1 1,0 1,-1 0,-1 -1,-1 -1,0',
  bowl: '-1,1! 1,1! 1,-1 -1,-1',
  dome: '-1,-1 -1,1 0.8,1 1,-1!',
  bottle: '-0.3,1! 0.3,1! 0.3,0.5! 1,0.4 1,-1 -1,-1 -1,0.4 -0.3,0.5!',
  lever: '1,-1! 1,0.2 1,1 -1,1 -1,0.1 0.4,-0.3 0.4,-1!',
  spoon: '1,-1! 1,0.6 1,1 -1,1 -1,0.55 0.3,0.3 0.3,-1!',
  elbow: '-1,-1! -1,0.6 0.2,1 1,1 1,0.15 -0.5,0.05 -0.5,-1!',
} as const;

export type KeyForm = keyof typeof FORMS;

/** A negative radius mirrors the form. */
export function traceForm(form: KeyForm, radii: Point): Pen {
  const corners = FORMS[form].split(' ').map((word) => {
    const [x, y] = word.split(',').map(parseFloat);
    return { x: x * radii.x, y: y * radii.y, isSharp: word.endsWith('!') };
  });
  const between = (a: Point, b: Point, share: number): Point =>
    point(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
  const pen = new Pen().moveTo(between(corners[corners.length - 1], corners[0], 1 / 2));
  corners.forEach((corner, i) => {
    const before = corners[(i + corners.length - 1) % corners.length];
    const after = corners[(i + 1) % corners.length];
    const end = between(corner, after, 1 / 2);
    if (corner.isSharp) pen.lineTo(corner).lineTo(end);
    else pen.curveTo(between(corner, before, 1 / 5), between(corner, after, 1 / 5), end);
  });
  return pen.close();
}
