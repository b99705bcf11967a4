import { type Compilation, Y } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import { type Sheet, interpret } from '../../interpret/index.ts';
import { type OutputDefinition, type Score, musicStart, takesTime } from '../../music/index.ts';
import {
  LineBreaker,
  breakIntoSystems,
  isSpaceable,
  liveStaves,
  prepareSheet,
  systemStencil,
} from '../index.ts';
import { countedLines } from '../pages/sections.ts';
import { scaleLayout } from '../paper/scaling.ts';
import { spaceSystemAlone } from '../vertical/page-spacing.ts';

/** Interprets a score's music, and readies its grobs for line breaking. */
export function sheetOf(
  cx: Compilation,
  score: Score,
  layout: OutputDefinition,
): Sheet | undefined {
  const { music } = score;
  if (!takesTime(music) && musicStart(music).isZero) {
    cx.diagnostics.warning('skipping zero-duration score', music.origin ?? score.origin);
    cx.diagnostics.warning('consider adding a spacer rest', music.origin ?? score.origin);
    return undefined;
  }
  const { sheet } = interpret(cx, music.clone(), layout);
  if (!sheet.root || sheet.columns.length === 0) return undefined;
  prepareSheet(sheet);
  return sheet;
}

/** The systems of a score within markup. Without a layout of its own, it takes `fallback`. */
export function embeddedSystems(
  cx: Compilation,
  score: Score,
  surroundings: OutputDefinition,
  fallback: OutputDefinition,
): Stencil[] {
  const layout = score.outputs.find((output) => output.kind === 'layout') ?? fallback;
  const sheet = sheetOf(cx, score, scaleLayout(layout, surroundings));
  if (!sheet) return [];
  const breaker = new LineBreaker(sheet);
  return breakIntoSystems(sheet, countedLines(sheet, breaker) ?? breaker.best()).map((system) => {
    spaceSystemAlone(system);
    // It stands on the baseline with its lowest staff.
    const staff = liveStaves(system).findLast(isSpaceable);
    return systemStencil(system).moved(0, -(staff?.relative(system, Y) ?? 0));
  });
}
