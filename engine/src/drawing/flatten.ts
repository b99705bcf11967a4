import { Bezier, type Point } from '../base/index.ts';
import type { Outline } from '../fonts/index.ts';

/** An outline as straight segments, four numbers each: x, y, x, y. */
export function flatten({ verbs, coordinates }: Outline, stepsPerCurve: number): number[] {
  const ends: number[] = [];
  let next = 0;
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  const read = (): Point => ({ x: coordinates[next++], y: coordinates[next++] });
  const lineTo = (to: Point): void => {
    ends.push(pen.x, pen.y, to.x, to.y);
    pen = to;
  };
  for (const verb of verbs) {
    if (verb === 'M') pen = start = read();
    else if (verb === 'L') lineTo(read());
    else if (verb === 'Z') lineTo(start);
    else {
      const curve = new Bezier(pen, read(), read(), read());
      for (let step = 1; step <= stepsPerCurve; step++) lineTo(curve.at(step / stepsPerCurve));
    }
  }
  return ends;
}
