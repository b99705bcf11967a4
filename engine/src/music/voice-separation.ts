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

/** Makes voices of the parts between `\\`, in place. Parts beyond `ids` are numbered from 1. */
export function separateVoices(cx: Compilation, music: Music, ids: readonly Scm[] = []): Music {
  if (music.is('event') || music.name === 'EventChord') return music;
  const isSplit =
    music.name === 'SimultaneousMusic' && elementsOf(music).some((each) => each.is('separator'));
  const element = music.get(M.element);
  for (const inner of element ? [element, ...elementsOf(music)] : elementsOf(music)) {
    separateVoices(cx, inner, ids);
  }
  if (!isSplit) return music;
  const parts = splitAtSeparators(elementsOf(music));
  if (ids.length > 0 && parts.length > ids.length)
    cx.diagnostics.warning('\\voices needs more ids', music.origin);
  const voices = parts.map((part, i) =>
    inVoice(cx, part, ids[i] ?? i - ids.length + 1).at(part[0]?.origin),
  );
  const inStaff = inContext('Staff', simultaneous(voices).at(music.origin));
  music.name = inStaff.name;
  music.types = inStaff.types;
  return music
    .set(M.elements, undefined)
    .set(M.contextType, 'Staff')
    .set(M.element, inStaff.get(M.element));
}
