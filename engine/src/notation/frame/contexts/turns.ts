import { appendTo } from '../../../base/index.ts';
import { type EngraverType, servesOutput } from '../../../interpret/index.ts';
import type { OutputKind } from '../../../music/index.ts';
import { OUTLINES } from './structure.ts';

type Turn = readonly [engraver: string, turn: number | false];

/** The names of the engravers that each built-in context runs, in the order of their turns. */
export function engraversByContext(
  engravers: readonly EngraverType[],
  kind: OutputKind,
): Map<string, string[]> {
  const own = new Map<string, Turn[]>();
  for (const engraver of engravers) {
    if (!servesOutput(engraver, kind)) continue;
    for (const [context, turn] of Object.entries(engraver.turns ?? {})) {
      appendTo(own, context, [engraver.name, turn]);
    }
  }
  const turnsIn = (context: string | undefined): Turn[] =>
    context ? [...turnsIn(OUTLINES[context].basedOn), ...(own.get(context) ?? [])] : [];
  const namesIn = (context: string): string[] =>
    [...new Map(turnsIn(context))]
      .filter(([, turn]) => turn !== false)
      .sort((a, b) => Number(a[1]) - Number(b[1]))
      .map(([name]) => name);
  return new Map(Object.keys(OUTLINES).map((context) => [context, namesIn(context)]));
}
