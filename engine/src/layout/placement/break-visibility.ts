import { type Grob, P } from '../../interpret/index.ts';
import type { Scm } from '../../scheme/index.ts';

// Whether an item is seen at the end of a line, within a line, and at the start of one.
export const ALL_VISIBLE: Scm[] = [true, true, true];
const ALL_INVISIBLE: Scm[] = [false, false, false];
export const BEGIN_OF_LINE_VISIBLE: Scm[] = [false, false, true];
export const BEGIN_OF_LINE_INVISIBLE: Scm[] = [true, true, false];
export const END_OF_LINE_VISIBLE: Scm[] = [true, false, false];
export const END_OF_LINE_INVISIBLE: Scm[] = [false, true, true];
const CENTER_VISIBLE: Scm[] = [false, true, false];
const CENTER_INVISIBLE: Scm[] = [true, false, true];

export const BREAK_VISIBILITIES: Readonly<Record<string, readonly Scm[]>> = {
  'all-visible': ALL_VISIBLE,
  'all-invisible': ALL_INVISIBLE,
  'begin-of-line-visible': BEGIN_OF_LINE_VISIBLE,
  'begin-of-line-invisible': BEGIN_OF_LINE_INVISIBLE,
  'end-of-line-visible': END_OF_LINE_VISIBLE,
  'end-of-line-invisible': END_OF_LINE_INVISIBLE,
  'center-visible': CENTER_VISIBLE,
  'center-invisible': CENTER_INVISIBLE,
};

export function isBreakVisible(item: Grob): boolean {
  return item.get(P.breakVisibility)?.[item.breakStatus + 1] !== false;
}

/** Whether an item stands among the clefs and bar lines: its outermost parent item decides. */
export function isNonMusical(item: Grob): boolean {
  const parent = item.xParent;
  return parent && !parent.isSpanner ? isNonMusical(parent) : (item.get(P.nonMusical) ?? false);
}

/** Whether a line may be broken at a column. */
export function isBreakable(column: Grob): boolean {
  return column.get(P.lineBreakPermission) !== undefined;
}
