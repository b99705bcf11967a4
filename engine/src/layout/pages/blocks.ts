import { Interval } from '../../base/index.ts';
import type { NoteHeights } from '../book/page-notes.ts';
import type { Breakpoint, Permission, SystemEstimate } from '../lines/measures.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { type MusicRow, type Row, type TextItem, isTight } from './contents.ts';
import type { PageFormat } from './page-format.ts';
import { FIGURES } from './rules.ts';

/** One row, or several that no page break may part, as page breaking estimates it. */
export interface Block extends SystemEstimate, NoteHeights {
  readonly rows: readonly Row[];
  readonly systems: number;
  /** How readily it takes up spare room. */
  readonly give: number;
  /** The space after it, by what comes next. */
  readonly beforeSystem: FlexibleSpace;
  readonly beforeText: FlexibleSpace;
  /** For a break after it. */
  readonly pageBreak: Permission;
  readonly penalty: number;
}

export function startsWithText(block: Block): boolean {
  return block.rows[0].kind === 'text';
}

export function spaceAfter(upper: Block, lower: Block): FlexibleSpace {
  return startsWithText(lower) ? upper.beforeText : upper.beforeSystem;
}

export function paddingAfter(upper: Block, lower: Block): number {
  return isTight(lower.rows[0]) ? 0 : (spaceAfter(upper, lower).padding ?? 0);
}

/** A page can only break where a line does, and be forced to only where the line is. */
export function pageBreakAt({ line, page }: Breakpoint): Permission {
  return within(line.permission, page.permission);
}

export function pageTurnAt(point: Breakpoint): Permission {
  return within(pageBreakAt(point), point.turn.permission);
}

function within(outer: Permission, inner: Permission): Permission {
  return outer === 'force' || (outer === 'allow' && inner !== 'force') ? inner : undefined;
}

function textBlock(format: PageFormat, text: TextItem): Block {
  const height = text.stencil.y.or(Interval.ZERO);
  return {
    rows: [text],
    systems: 0,
    opening: height,
    body: height,
    staves: Interval.ZERO,
    give: FIGURES.textGive,
    beforeSystem: format.space('markup-system'),
    beforeText: format.space('markup-markup'),
    pageBreak: text.pageBreak,
    penalty: 0,
    ...format.notes.estimateText(text.stencil),
  };
}

function musicBlock(format: PageFormat, row: MusicRow): Block {
  const { measures } = row.score.breaker;
  const { from, to } = row.line;
  const last = measures.breaks[to];
  const shape = measures.height(from, to);
  const usual = {
    ...format.space('system-system'),
    ...format.space('page-breaking-system-system'),
  };
  const endsScore = last === measures.breaks.at(-1);
  return {
    rows: [row],
    systems: 1,
    ...shape,
    give: shape.opening.union(shape.body).length + (usual.basic ?? 0),
    beforeSystem: endsScore ? { ...format.space('score-system'), basic: usual.basic } : usual,
    beforeText: format.space('score-markup'),
    pageBreak: endsScore ? last.page.permission : pageBreakAt(last),
    penalty: last.page.penalty,
    ...measures.notes(from, to, format.notes),
  };
}

export function blockOf(format: PageFormat, row: Row): Block {
  return row.kind === 'text' ? textBlock(format, row) : musicBlock(format, row);
}

/** Two blocks as one, as close together as they may be. */
function joined(upper: Block, lower: Block): Block {
  const rise =
    Math.max(upper.opening.hi - lower.opening.lo, upper.body.hi - lower.body.lo) +
    paddingAfter(upper, lower);
  const body = new Interval(upper.body.lo, rise + lower.body.hi);
  const basic = (lower.beforeSystem.basic ?? 0) + (upper.beforeSystem.basic ?? 0);
  return {
    ...lower,
    rows: [...upper.rows, ...lower.rows],
    systems: upper.systems + lower.systems,
    opening: new Interval(upper.opening.lo, rise + lower.opening.hi),
    body,
    staves: new Interval(lower.staves.lo + body.hi - upper.body.hi, upper.staves.hi),
    give: upper.give + lower.give,
    beforeSystem: { ...lower.beforeSystem, basic },
    atFoot: upper.atFoot + lower.atFoot,
    beside: upper.beside + lower.beside,
  };
}

/** Joins each block after which a page may not break to the next. */
export function joinUnbreakable(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    const last = result.at(-1);
    if (last && !last.pageBreak) result[result.length - 1] = joined(last, block);
    else result.push(block);
  }
  return result;
}
