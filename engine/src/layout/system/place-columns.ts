import { LEFT, RIGHT, X } from '../../base/index.ts';
import { type Grob, P } from '../../interpret/index.ts';
import { isUsed, linksOf } from '../horizontal/column-links.ts';

/** The least gap between loose columns and what is on their left, in staff spaces. */
const LOOSE_PADDING = 0.15;

function put(column: Grob, system: Grob, x: number): void {
  column.system = column.xParent = column.yParent = system;
  column.translate(X, x);
}

/** The run of loose columns that starts with this one, and the spaced column that ends it. */
function looseRun(first: Grob, system: Grob): { run: Grob[]; end: Grob | undefined } {
  const run: Grob[] = [];
  let column: Grob | undefined = first;
  while (column && !column.system) {
    if (column.rank >= system.ranks.hi) return { run, end: system.bound(RIGHT) };
    run.push(column);
    column = linksOf(column).loose?.right;
  }
  return { run, end: column };
}

/** Sets loose columns close to the column after them, tighter where there is little room. */
function placeLoose(first: Grob, system: Grob): void {
  const { run, end = system.bound(RIGHT) } = looseRun(first, system);
  const neighbor = linksOf(first).loose?.left;
  const start = neighbor?.system === system ? neighbor : system.bound(LEFT);
  if (!end || !start) return;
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
  let x = end.relative(system, X);
  const room = x - start.extentOrPoint(system, X).hi - (first.get(P.padding) ?? LOOSE_PADDING);
  const ease = wide > tight ? Math.max(0, Math.min(1, (room - tight) / (wide - tight))) : 0;
  for (let i = run.length - 1; i >= 0; i--) {
    x -= gaps[i].tight + ease * (gaps[i].wide - gaps[i].tight);
    put(run[i], system, x);
  }
}

/** Puts the columns of one line into its system, at the places that spacing gave them. */
export function placeColumns(system: Grob, places: ReadonlyMap<Grob, number>): void {
  const spaced = [...places.keys()];
  system.setBound(LEFT, spaced[0]);
  system.setBound(RIGHT, spaced[spaced.length - 1]);
  for (const [column, x] of places) put(column, system, x);
  const { lo, hi } = system.ranks;
  for (const column of system.sheet.columns.slice(lo + 1, hi)) {
    if (!column.system && isUsed(column)) placeLoose(column, system);
  }
}
