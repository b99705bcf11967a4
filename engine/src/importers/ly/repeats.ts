// Repeats of the usual forms become `\repeat volta`. Any others are drawn sign by sign.
import type { Bar, Ending } from '../model.ts';
import { quoted } from './text.ts';

/** The braces around one bar, each to stand on a line, and the signs that no `\repeat` draws. */
export interface Bracing {
  readonly opens: string[];
  closes: number;
  isStartDrawn?: boolean;
  isEndDrawn?: boolean;
  hasAlternatives?: boolean;
  /** It starts the first, or a later one, of a repeat's alternatives. */
  alternative?: 'first' | 'later';
  readonly voltaCommands: string[];
}

interface Reach {
  readonly from: number;
  readonly to: number;
  readonly ending: Ending;
}

/** An ending that another follows lasts until its repeat sign, wherever its bracket stops. */
function reachOf(bars: readonly Bar[], from: number, ending: Ending): Reach {
  let stop: number | undefined;
  for (let to = from; to < bars.length; to++) {
    if (to > from && (bars[to].startsEnding || bars[to].startsRepeat)) break;
    if (bars[to].endsRepeat)
      return { from, to: bars[to + 1]?.startsEnding ? to : (stop ?? to), ending };
    if (bars[to].stopsEnding) stop ??= to;
  }
  return { from, to: stop ?? from, ending };
}

/** The endings from a bar on, if each pass has one, and each but the last leads back. */
function alternativesAt(bars: readonly Bar[], first: number): Reach[] | undefined {
  const reaches: Reach[] = [];
  for (
    let from = first, ending = bars[first].startsEnding;
    ending;
    ending = bars[from]?.startsEnding
  ) {
    if (bars[from].startsRepeat || ending.text) return undefined;
    const numbers = ending.numbers.length > 0 ? ending.numbers : [reaches.length + 1];
    const reach = reachOf(bars, from, { numbers });
    reaches.push(reach);
    if (!bars[reach.to].endsRepeat) {
      const passes = reaches
        .flatMap((each) => each.ending.numbers)
        .sort((one, other) => one - other);
      const isWhole =
        passes.every((pass, index) => pass === index + 1) && numbers.includes(passes.length);
      return reaches.length > 1 && isWhole ? reaches : undefined;
    }
    from = reach.to + 1;
  }
  return undefined;
}

function drawEnding(bars: readonly Bar[], bracings: Bracing[], from: number, ending: Ending): void {
  const text = ending.text ?? `${ending.numbers.join(', ') || 1}.`;
  const label = ending.text ? `,#{ \\markup \\text ${quoted(text)} #}` : quoted(text);
  bracings[from].voltaCommands.push(`(volta ${label})`);
  bracings[reachOf(bars, from, ending).to + 1].voltaCommands.push('(volta #f)');
}

/** There is one more than there are bars, for the end. */
export function braceRepeats(bars: readonly Bar[]): Bracing[] {
  const bracings: Bracing[] = Array.from({ length: bars.length + 1 }, () => ({
    opens: [],
    closes: 0,
    voltaCommands: [],
  }));
  const brace = (from: number, to: number, passes: number): void => {
    bracings[from].opens.push(`\\repeat volta ${passes} {`);
    bracings[from].isStartDrawn = true;
    bracings[to].closes++;
  };
  let start: number | undefined = 0;
  for (let index = 0; index < bars.length; index++) {
    const { startsRepeat, startsEnding, endsRepeat } = bars[index];
    if (startsRepeat) start = index;
    const reaches =
      startsEnding && start !== undefined && start < index && alternativesAt(bars, index);
    if (reaches && start !== undefined) {
      bracings[index].opens.push('\\alternative {');
      for (const { from, to, ending } of reaches) {
        bracings[from].opens.push(`\\volta ${ending.numbers.join(',')} {`);
        bracings[from].alternative = from === reaches[0].from ? 'first' : 'later';
        bracings[to].closes++;
        bracings[to].isEndDrawn = bracings[to].hasAlternatives = true;
        index = to;
      }
      bracings[index].closes++;
      brace(start, index, reaches.flatMap(({ ending }) => ending.numbers).length);
    } else if (startsEnding) drawEnding(bars, bracings, index, startsEnding);
    else if (endsRepeat && endsRepeat > 1 && start !== undefined) {
      brace(start, index, endsRepeat);
      bracings[index].isEndDrawn = true;
    }
    if (startsEnding || endsRepeat) start = undefined;
  }
  return bracings;
}
