import { type PaperVariable } from '../../music/index.ts';
import { X } from '../../base/index.ts';
import { type Grob, P, type Sheet } from '../../interpret/index.ts';
import { isUsed, linksOf } from '../horizontal/column-links.ts';
import type { Line } from './line-breaker.ts';
import { lineSpacerOf } from './line-spacer.ts';

/** The least gap between loose columns and what is on their left, in staff spaces. */
const LOOSE_PADDING = 0.15;

/** The columns of one line, each with its place from the left margin. */
export interface PlacedColumns {
  readonly start: Grob;
  readonly end: Grob;
  readonly places: Map<Grob, number>;
}

/** A score of one line is not stretched, unless the layout says anything about raggedness. */
function isRagged({ layout }: Sheet, index: number, count: number): boolean {
  if (layout.flag('ragged-right')) return true;
  if (index < count - 1) return false;
  const isStated = (name: PaperVariable): boolean => typeof layout.lookup(name) === 'boolean';
  if (count === 1 && !isStated('ragged-right') && !isStated('ragged-last')) return true;
  return layout.flag('ragged-last');
}

/** The run of loose columns that starts with this one, and the placed column that ends it. */
function looseRun(first: Grob, line: PlacedColumns): { run: Grob[]; end: Grob } {
  const run: Grob[] = [];
  let column: Grob | undefined = first;
  while (column && !line.places.has(column) && column.rank < line.end.rank) {
    run.push(column);
    column = linksOf(column).loose?.right;
  }
  return { run, end: column && line.places.has(column) ? column : line.end };
}

/** Sets loose columns close to the column after them, tighter where there is little room. */
function placeLoose(first: Grob, line: PlacedColumns): void {
  const { places } = line;
  const { run, end } = looseRun(first, line);
  const neighbor = linksOf(first).loose?.left;
  const start = neighbor && places.has(neighbor) ? neighbor : line.start;
  const gaps = run.map((column, i) => {
    const spring = linksOf(column).loose?.springTo(run[i + 1] ?? end);
    const width = column.extent(column, X).length;
    return {
      tight: Math.max(spring?.least ?? 0, width),
      wide: Math.max(spring?.ideal ?? 0, width),
    };
  });
  const tight = gaps.reduce((sum, gap) => sum + gap.tight, 0);
  const wide = gaps.reduce((sum, gap) => sum + gap.wide, 0);
  let x = places.get(end) ?? 0;
  const edge = start.extentOrPoint(start, X).hi + (places.get(start) ?? 0);
  const room = x - edge - (first.get(P.padding) ?? LOOSE_PADDING);
  const ease = wide > tight ? Math.max(0, Math.min(1, (room - tight) / (wide - tight))) : 0;
  for (let i = run.length - 1; i >= 0; i--) {
    x -= gaps[i].tight + ease * (gaps[i].wide - gaps[i].tight);
    places.set(run[i], x);
  }
}

/** Solves the springs of each line, and fits its loose columns in. */
export function placeColumns(sheet: Sheet, lines: readonly Line[]): PlacedColumns[] {
  const spacer = lineSpacerOf(sheet);
  return lines.map(({ from, to }, index) => {
    const places = spacer.place(from, to, isRagged(sheet, index, lines.length));
    const spaced = [...places.keys()];
    const line = { start: spaced[0], end: spaced[spaced.length - 1], places };
    for (const column of sheet.columns.slice(line.start.rank + 1, line.end.rank)) {
      if (!places.has(column) && isUsed(column)) placeLoose(column, line);
    }
    return line;
  });
}
