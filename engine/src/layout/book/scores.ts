import type { Compilation } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import { type Sheet, interpret } from '../../interpret/index.ts';
import { type OutputDefinition, type Score, musicStart, takesTime } from '../../music/index.ts';
import { space } from '../horizontal/space.ts';
import { LineBreaker } from '../lines/line-breaker.ts';
import { countedLines } from '../pages/sections.ts';
import { scaleLayout } from '../paper/scaling.ts';
import { systemStencil } from '../system/draw-system.ts';
import { SpacedSheet } from '../system/broken-sheet.ts';
import { inAnyOrder } from '../system/finish.ts';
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
    cx.diagnostics.warning(
      'to suppress this, consider adding a spacer rest',
      music.origin ?? score.origin,
    );
    return undefined;
  }
  const { location } = cx;
  const { sheet } = interpret(cx, music.clone(), layout);
  cx.location = location;
  return sheet.root && sheet.columns.length > 0 ? sheet : undefined;
}

export function spaceScore(sheet: Sheet): SpacedSheet {
  return new SpacedSheet(sheet, space(sheet));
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
  const spaced = spaceScore(sheet);
  const breaker = new LineBreaker(spaced.measures);
  const lines = countedLines(breaker) ?? breaker.best();
  const broken = spaced.breakInto(lines);
  return inAnyOrder(cx, [...lines.keys()], (line) => {
    const draft = broken.finish(line);
    draft.place(placeAlone(draft.profile));
    const system = draft.draw({ extents: true });
    // It stands on the baseline with its lowest staff.
    return systemStencil(system).moved(0, -system.staves.lo);
  });
}
