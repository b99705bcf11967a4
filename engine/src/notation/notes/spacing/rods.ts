import { LEFT, RIGHT, X } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { addRod, conditionalSkyline, touchingDistance } from '../../../layout/index.ts';

/** Adds the rod that keeps two columns from touching. Gives its length. */
function keepApart(left: Grob | undefined, right: Grob | undefined, padding: number): number {
  if (!left || !right) return 0;
  const distance = padding + touchingDistance(left, right);
  addRod(left, right, distance);
  return Math.max(0, distance);
}

/** A column in a line that is packed as tightly as can be. */
interface Packed {
  readonly column: Grob;
  x: number;
  /** How far right anything reaches that stands in this column or in an earlier one. */
  front: number;
}

/** Where the contents of a column begin, in any form that it may have after other columns. */
function leftEdge(column: Grob, previous: Grob): number {
  return Math.min(
    column.get(P.horizontalSkylines)?.lo.peak ?? Infinity,
    column.brokenCopy(LEFT)?.get(P.horizontalSkylines)?.lo.peak ?? Infinity,
    conditionalSkyline(column, previous).peak,
  );
}

/** Keeps a column clear of an earlier one, whether or not a line starts or ends with them. */
function separate(earlier: Packed, own: Packed, isNeighbor: boolean, padding: number): void {
  const lineStart = earlier.column.brokenCopy(RIGHT);
  const lineEnd = own.column.brokenCopy(LEFT);
  own.x = Math.max(own.x, earlier.x + keepApart(earlier.column, own.column, padding));
  const fromStart = keepApart(lineStart, own.column, padding);
  keepApart(earlier.column, lineEnd, padding);
  keepApart(lineStart, lineEnd, padding);
  if (!lineStart || !isNeighbor) return;
  // With its clef and key, the start of a line may reach further than the unbroken column.
  const end = own.x - fromStart + lineStart.extentOrPoint(lineStart, X).hi;
  earlier.front = Math.max(earlier.front, end);
}

/**
 * No two columns may touch, however many lie between. Two that do not even meet when the line is
 * packed tight never will, so each column gets rods only to those that reach it in such a line.
 */
export function addColumnRods(columns: readonly Grob[], padding: number): void {
  const line: Packed[] = [];
  for (const column of columns) {
    const outline = column.get(P.horizontalSkylines);
    const last = line.at(-1);
    const own: Packed = { column, x: last?.x ?? 0, front: -Infinity };
    const edge = last ? leftEdge(column, last.column) : Infinity;
    if (last && edge < Infinity) separate(last, own, true, padding);
    for (let i = line.length - 2; i >= 0 && line[i].front + padding > own.x + edge; i--) {
      separate(line[i], own, false, padding);
    }
    const width = outline && !outline.isEmpty ? outline.hi.peak : 0;
    own.front = Math.max(own.x + width, last?.front ?? -Infinity);
    line.push(own);
  }
}
