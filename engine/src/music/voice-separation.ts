import type { Compilation } from '../base/index.ts';
import { type Scm, Sym, as } from '../scheme/index.ts';
import { inContext, sequential, simultaneous } from './builders.ts';
import { M } from './music-properties.ts';
import { type Music, musicType } from './music.ts';
import { callNamed } from './named-procedures.ts';
import { elementsOf } from './traversal.ts';

function splitAtSeparators(elements: readonly Music[]): Music[][] {
  const parts: Music[][] = [[]];
  for (const element of elements) {
    if (element.is('separator')) parts.push([]);
    else parts[parts.length - 1].push(element);
  }
  return parts;
}

/** A numbered voice takes the directions that go with its number; a named one keeps its own. */
function inVoice(cx: Compilation, part: readonly Music[], id: Scm): Music {
  if (id instanceof Sym) return inContext('Bottom', simultaneous(part), id.name);
  const style = as(musicType, callNamed(cx, 'make-voice-props-set', [Number(id) - 1]));
  const body = simultaneous(part);
  return inContext('Bottom', style ? sequential([style, body]) : body, String(id));
}

function nextFreeNumber(used: readonly Scm[]): number {
  let number = 1;
  while (used.includes(number)) number++;
  return number;
}

/** Makes voices of the parts between `\\`, in place. `ids` name those of the outermost split. */
export function separateVoices(cx: Compilation, music: Music, ids: readonly Scm[] = []): Music {
  if (music.is('event') || music.name === 'EventChord') return music;
  const isSplit =
    music.name === 'SimultaneousMusic' && elementsOf(music).some((each) => each.is('separator'));
  const element = music.get(M.element);
  for (const inner of element ? [element, ...elementsOf(music)] : elementsOf(music)) {
    separateVoices(cx, inner, isSplit ? [] : ids);
  }
  if (!isSplit) return music;
  const used = [...ids];
  const voices = splitAtSeparators(elementsOf(music)).map((part, i) => {
    if (i >= used.length) {
      if (ids.length > 0) cx.diagnostics.warning('\\voices needs more ids', music.origin);
      used.push(nextFreeNumber(used));
    }
    return inVoice(cx, part, used[i]).at(part[0]?.origin);
  });
  const inStaff = inContext('Staff', simultaneous(voices).at(music.origin));
  music.name = inStaff.name;
  music.types = inStaff.types;
  return music
    .set(M.elements, undefined)
    .set(M.contextType, 'Staff')
    .set(M.element, inStaff.get(M.element));
}
