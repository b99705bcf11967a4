import type { Compilation } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import { type Sheet, interpret } from '../../interpret/index.ts';
import { type OutputDefinition, type Score, musicStart, takesTime } from '../../music/index.ts';
import { space } from '../horizontal/space.ts';
import { LineBreaker } from '../lines/line-breaker.ts';
import { countedLines } from '../pages/sections.ts';
import { scaleLayout } from '../paper/scaling.ts';
import { systemStencil } from '../system/draw-system.ts';
import { BrokenSheet, finish, inAnyOrder } from '../system/finish.ts';
import { placeAlone } from '../vertical/system-profile.ts';

/** Interprets a score's music, unless there is nothing in it to print. */
export function interpretScore(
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
  return sheet.root && sheet.columns.length > 0 ? sheet : undefined;
}

/** The systems of a score within markup. Without a layout of its own, it takes `fallback`. */
export function embeddedSystems(
  cx: Compilation,
  score: Score,
  surroundings: OutputDefinition,
  fallback: OutputDefinition,
): Stencil[] {
  const layout = score.outputs.find((output) => output.kind === 'layout') ?? fallback;
  const sheet = interpretScore(cx, score, scaleLayout(layout, surroundings));
  if (!sheet) return [];
  const breaker = new LineBreaker(space(sheet));
  const lines = countedLines(breaker) ?? breaker.best();
  const broken = new BrokenSheet(sheet, lines, score.origin);
  return inAnyOrder(cx, [...lines.keys()], (line) => {
    const draft = finish(broken, line);
    draft.place(placeAlone(draft.profile));
    const system = draft.draw({ extents: true });
    // It stands on the baseline with its lowest staff.
    return systemStencil(system).moved(0, -system.staves.lo);
  });
}
