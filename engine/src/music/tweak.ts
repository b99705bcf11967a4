import { NIL, Pair, type Scm, listFrom, sym } from '../scheme/index.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { isGrobName } from './property-music.ts';
import { elementsOf } from './traversal.ts';

function tweakKey(path: readonly string[]): Scm {
  const keys = path.map(sym);
  if (isGrobName(path[0])) return keys.length === 2 ? new Pair(keys[0], keys[1]) : listFrom(keys);
  return keys.length === 1 ? keys[0] : listFrom([true, ...keys]);
}

/** `\tweak`, in place. The path is a property, which a grob may precede and subproperties follow. */
export function addTweak(music: Music, path: readonly string[], value: Scm): Music {
  const element = music.get(M.element);
  // A `q` has no notes yet: it keeps the tweak until it gets them.
  if (music.name === 'EventChord' && !music.get(M.duration)) {
    for (const each of elementsOf(music))
      if (each.is('rhythmic-event')) addTweak(each, path, value);
  } else if (element && music.is('music-wrapper-music')) addTweak(element, path, value);
  else music.set(M.tweaks, new Pair(new Pair(tweakKey(path), value), music.get(M.tweaks) ?? NIL));
  return music;
}
