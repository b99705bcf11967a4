import type { Compilation } from '../../base/index.ts';
import { totalLength } from '../length.ts';
import { M } from '../music-properties.ts';
import type { Music } from '../music.ts';
import { elementsOf, findMusic } from '../traversal.ts';

function hasBarCheck(source: Music): boolean {
  return findMusic(source, (each) => each.is('bar-check')).length > 0;
}

function checkLengths(cx: Compilation, bars: readonly Music[][]): void {
  const length = totalLength(bars[0]);
  const odd = bars.find((bar) => !totalLength(bar).equals(length));
  if (odd)
    cx.diagnostics.warning("Bars in parallel music don't have the same length", odd[0]?.origin);
}

/** Deals the bars of a sequence out to the voices in turn. */
function dealBars(cx: Compilation, elements: readonly Music[], count: number): Music[][] {
  const voices = Array.from({ length: count }, (): Music[] => []);
  const round: Music[][] = [[]];
  for (const element of elements) {
    if (!element.is('bar-check') && hasBarCheck(element)) {
      splitVoices(cx, element, count).forEach((part, voice) => voices[voice].push(part));
      continue;
    }
    voices[round.length - 1].push(element);
    round[round.length - 1].push(element);
    if (!element.is('bar-check')) continue;
    if (round.length === count) checkLengths(cx, round.splice(0));
    round.push([]);
  }
  // The last bar of a piece may be short, so its check is dropped.
  return voices.map((voice) => (voice.at(-1)?.is('bar-check') ? voice.slice(0, -1) : voice));
}

/** The voices of music whose bars are written one from each in turn. Each keeps the structure. */
export function splitVoices(cx: Compilation, source: Music, count: number): Music[] {
  const copies = Array.from({ length: count }, () => source.renamed(source.name));
  if (!hasBarCheck(source)) return copies.map((copy) => copy.clone());
  if (source.name === 'SequentialMusic') {
    return dealBars(cx, elementsOf(source), count).map((bars, i) =>
      copies[i].set(M.elements, bars),
    );
  }
  const element = source.get(M.element);
  const inner = element && splitVoices(cx, element, count);
  const lists = elementsOf(source).map((each) => splitVoices(cx, each, count));
  return copies.map((copy, i) =>
    copy
      .set(M.element, inner?.[i])
      .set(M.elements, lists.length > 0 ? lists.map((parts) => parts[i]) : undefined),
  );
}
