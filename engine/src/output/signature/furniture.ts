import { type Box, Interval } from '../../base/index.ts';
import type { Transform } from '../../drawing/index.ts';
import type { Shape } from '../painter.ts';
import { Drawn } from './drawn.ts';

/** In staff spaces: pieces that stand further apart than this are not one line. */
const MAX_WORD_GAP = 4;

interface Line {
  readonly drawn: Drawn;
  /** Left, top, right and bottom, from the page's top left. */
  edges: readonly number[];
}

/** The box round a shape's points and its pen. */
export function extentOf({ outline, stroke }: Shape): Box {
  const reach = (stroke?.width ?? 0) / 2;
  const along = (axis: number): Interval => {
    const values = outline.coordinates.filter((_, i) => i % 2 === axis);
    return new Interval(
      values.reduce((a, b) => Math.min(a, b), Infinity) - reach,
      values.reduce((a, b) => Math.max(a, b), -Infinity) + reach,
    );
  };
  return { x: along(0), y: along(1) };
}

function edgesOf({ x, y }: Box, at: Transform): number[] {
  const corners = [x.lo, x.hi].flatMap((u) => [at.apply(u, y.lo), at.apply(u, y.hi)]);
  const [xs, ys] = [corners.map((corner) => corner.x), corners.map((corner) => -corner.y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function areInLine(a: readonly number[], b: readonly number[]): boolean {
  return a[1] < b[3] && b[1] < a[3] && Math.max(a[0] - b[2], b[0] - a[2]) < MAX_WORD_GAP;
}

/** What a page shows outside all grobs, gathered into lines as it is drawn. */
export class Furniture {
  readonly lines: Line[] = [];
  readonly texts: string[] = [];

  /** The line to which a piece of ink with this extent belongs. */
  lineFor(box: Box, at: Transform): Drawn {
    const edges = edgesOf(box, at);
    const last = this.lines.at(-1);
    if (last && areInLine(last.edges, edges)) {
      last.edges = last.edges.map((edge, i) => (i < 2 ? Math.min : Math.max)(edge, edges[i]));
      return last.drawn;
    }
    const drawn = new Drawn();
    this.lines.push({ drawn, edges });
    return drawn;
  }
}
