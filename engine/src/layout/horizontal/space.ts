import { type Direction, LEFT, RIGHT } from '../../base/index.ts';
import { type Grob, type LinkReplacer, O, P, type Sheet } from '../../interpret/index.ts';
import { lineSpacerOf } from '../lines/line-spacer.ts';
import type { Breakpoint, Measures } from '../lines/measures.ts';
import { isBreakVisible, isBreakable } from '../placement/break-visibility.ts';
import type { LineRange } from '../vertical/ranks.ts';
import { estimateSystem } from '../vertical/system-estimates.ts';

/** The replacements of those grobs that have one, in an array that is no longer than need be. */
export function replaceEach(grobs: readonly Grob[], links: LinkReplacer): Grob[] {
  const forms = grobs.slice();
  let count = 0;
  for (const grob of grobs) {
    const form = links.grob(grob);
    if (form) forms[count++] = form;
  }
  return count < forms.length ? forms.slice(0, count) : forms;
}

function copyForBreak(item: Grob, status: Direction): Grob {
  const copy = item.copy();
  copy.breakStatus = status;
  return copy;
}

/** Points links at the copies on one side of a break. */
class SideLinks implements LinkReplacer {
  constructor(private readonly status: Direction) {}

  grob(grob: Grob): Grob | undefined {
    return grob.isSpanner ? grob : grob.brokenCopy(this.status);
  }

  grobs(grobs: readonly Grob[]): readonly Grob[] {
    return replaceEach(grobs, this);
  }
}

function relink(copy: Grob): void {
  const links = new SideLinks(copy.breakStatus);
  copy.xParent = copy.xParent && (links.grob(copy.xParent) ?? copy.xParent);
  copy.yParent = copy.yParent && (links.grob(copy.yParent) ?? copy.yParent);
  copy.replaceLinks(links);
}

/** Gives each item at a possible line break a copy for the end of a line and one for the start. */
function copyBreakableItems({ grobs }: Sheet): void {
  const count = grobs.length;
  for (let i = 0; i < count; i++) {
    const item = grobs[i];
    const { column } = item;
    if (!column || !item.isLive || !isBreakable(column)) continue;
    item.pieces = [copyForBreak(item, LEFT), copyForBreak(item, RIGHT)];
  }
  for (let i = count; i < grobs.length; i++) relink(grobs[i]);
}

/** What no staff or group has taken in belongs to the system itself. */
function adoptOrphans({ grobs, root }: Sheet): void {
  for (const grob of grobs) {
    if (grob.yParent || grob === root || !grob.isLive) continue;
    grob.yParent = root;
    root?.add(O.elements, grob);
  }
}

function breakpointAt(column: Grob): Breakpoint {
  return {
    rank: column.rank,
    line: {
      permission: column.get(P.lineBreakPermission),
      penalty: column.number(P.lineBreakPenalty),
    },
    page: {
      permission: column.get(P.pageBreakPermission),
      penalty: column.number(P.pageBreakPenalty),
    },
    turn: {
      permission: column.get(P.pageTurnPermission),
      penalty: column.number(P.pageTurnPenalty),
    },
  };
}

function measuresOf(sheet: Sheet): Measures {
  const { cx, layout, root = sheet.columns[0] } = sheet;
  const spacer = lineSpacerOf(sheet);
  const breaks = spacer.breaks.map(breakpointAt);
  const range = (from: number, to: number): LineRange => ({
    start: breaks[from].rank,
    end: breaks[to].rank,
  });
  return {
    cx,
    layout,
    breaks,
    fit: (from, to) => spacer.fit(from, to),
    height: (from, to) =>
      cx.profile.time('height estimating', () => estimateSystem(root, range(from, to))),
    notes: (from, to, notes) => notes.estimateLine(sheet, range(from, to)),
  };
}

/** Readies a score's grobs for line breaking: broken copies, springs and rods. */
export function space(sheet: Sheet): Measures {
  return sheet.cx.profile.time('spacing', () => {
    const { grobs } = sheet;
    adoptOrphans(sheet);
    copyBreakableItems(sheet);
    // Copies come first, as whether they are seen may depend on their original.
    for (let i = grobs.length - 1; i >= 0; i--) {
      if (!grobs[i].isSpanner && !isBreakVisible(grobs[i])) grobs[i].suicide();
    }
    for (const grob of grobs) grob.get(P.beforeLineBreaking);
    for (const grob of grobs) grob.get(P.springsAndRods);
    return measuresOf(sheet);
  });
}
