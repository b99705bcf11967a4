import { type Compilation, FatalError } from '../base/index.ts';
import { sequential } from './builders.ts';
import { M } from './music-properties.ts';
import type { MusicName } from './music-types.ts';
import { Music, music } from './music.ts';
import { elementsOf, forEachChild, mapChildren } from './traversal.ts';

/** How often one repeat may be played. */
const MAX_REPEAT_COUNT = 100_000;

export const REPEAT_KINDS: ReadonlyMap<string, MusicName> = new Map([
  ['volta', 'VoltaRepeatedMusic'],
  ['unfold', 'UnfoldedRepeatedMusic'],
  ['percent', 'PercentRepeatedMusic'],
  ['tremolo', 'TremoloRepeatedMusic'],
  ['segno', 'SegnoRepeatedMusic'],
]);

export function inVolte(numbers: readonly number[], element: Music): Music {
  const specified = music('VoltaSpeccedMusic', M.element.is(element), M.voltaNumbers.is(numbers));
  return specified.at(element.origin);
}

function isNumbered(ending: Music): boolean {
  return ending.name === 'VoltaSpeccedMusic';
}

/** Numbers endings of which none has a number. The first serves the passes that are left over. */
function numberEndings(
  cx: Compilation,
  endings: readonly Music[],
  count: number,
): readonly Music[] {
  if (endings.length > count) {
    const problem = 'More alternatives than repeats.  Junking excess alternatives';
    for (const place of [cx.location, endings[count].origin])
      cx.diagnostics.warning(problem, place);
  }
  const kept = endings.slice(0, count);
  if (kept.some(isNumbered)) return kept;
  const spare = count - kept.length;
  return kept.map((ending, i) => {
    const first = Array.from({ length: i === 0 ? spare + 1 : 0 }, (_, pass) => pass + 1);
    return inVolte(i === 0 ? first : [spare + i + 1], ending);
  });
}

/** `\repeat`, with the endings that follow its body. */
export function makeRepeat(
  cx: Compilation,
  kind: MusicName,
  count: number,
  body: Music,
  endings: readonly Music[] = [],
): Music {
  if (count > MAX_REPEAT_COUNT) {
    throw new FatalError(`limit reached: more than ${MAX_REPEAT_COUNT} repeats`, cx.location);
  }
  const passes = Math.max(count, 1);
  numberAlternatives(cx, body, passes);
  const numbered = numberEndings(cx, endings, passes);
  return music(kind, M.element.is(body), M.repeatCount.is(passes), M.elements.is(numbered));
}

/** Gives volta numbers to the endings of each `\alternative` within the body of a repeat. */
function numberAlternatives(cx: Compilation, source: Music, count: number): void {
  if (source.is('repeated-music') || source.is('event')) return;
  if (source.name === 'SequentialAlternativeMusic') {
    source.set(M.elements, numberEndings(cx, elementsOf(source), count));
  }
  forEachChild(source, (child) => numberAlternatives(cx, child, count));
}

function dependsOnPass(source: Music): boolean {
  if (source.name === 'VoltaSpeccedMusic' || source.name === 'UnfoldedSpeccedMusic') return true;
  if (source.name === 'SequentialAlternativeMusic') return true;
  if (source.is('repeated-music') || source.is('event')) return false;
  const element = source.get(M.element);
  return element ? dependsOnPass(element) : elementsOf(source).some(dependsOnPass);
}

/** Whether a repeat has endings, or anything else that only some passes play. */
export function hasVaryingPasses(repeat: Music): boolean {
  const body = repeat.get(M.element);
  return elementsOf(repeat).length > 0 || (body !== undefined && dependsOnPass(body));
}

/** What one pass plays. Whatever is the same in every pass is shared, not copied. */
function inPass(source: Music, pass: number, count: number): Music {
  if (!dependsOnPass(source)) return source;
  const element = source.get(M.element);
  if (element && source.name === 'UnfoldedSpeccedMusic') return inPass(element, pass, count);
  if (element && source.name === 'VoltaSpeccedMusic') {
    const isPlayed = source.get(M.voltaNumbers)?.includes(pass);
    return isPlayed ? inPass(element, pass, count) : new Music('Music', source.origin);
  }
  if (source.name === 'SequentialAlternativeMusic')
    return endingOfPass(elementsOf(source), pass, count);
  const copy = source.renamed(source.name).set(M.length, undefined);
  return mapChildren(copy, (child) => inPass(child, pass, count));
}

function endingOfPass(endings: readonly Music[], pass: number, count: number): Music {
  const byPosition = Math.max(0, pass - 1 - Math.max(0, count - endings.length));
  const played = endings.some(isNumbered) ? endings : endings.slice(byPosition, byPosition + 1);
  return sequential(played.map((each) => inPass(each, pass, count)));
}

/** A repeat written out: the music of each pass, with its ending. The passes share their music. */
export function unfoldedPasses(repeat: Music): Music[] {
  const count = repeat.number(M.repeatCount);
  const body = repeat.get(M.element) ?? sequential([]);
  const endings = elementsOf(repeat);
  const varies = dependsOnPass(body);
  return Array.from({ length: count }, (_, i) => {
    const played = varies ? inPass(body, i + 1, count) : body;
    if (endings.length === 0) return played;
    return sequential([played, endingOfPass(endings, i + 1, count)]).at(repeat.origin);
  });
}

/** Turns repeats of the given kinds, or of all, into unfolded ones, in place. */
export function unfoldRepeats(source: Music, kinds: readonly MusicName[] = []): Music {
  const unfold = (each: Music): Music => {
    mapChildren(each, unfold);
    const isChosen = kinds.length === 0 ? each.is('repeated-music') : kinds.includes(each.name);
    return isChosen ? each.renamed('UnfoldedRepeatedMusic').set(M.length, undefined) : each;
  };
  return unfold(source);
}
