import { M } from './music-properties.ts';
import { Music } from './music.ts';

const NONE: readonly Music[] = [];

export function elementsOf(music: Music): readonly Music[] {
  return music.get(M.elements) ?? NONE;
}

export function articulationsOf(music: Music): readonly Music[] {
  return music.get(M.articulations) ?? NONE;
}

/** Calls `visit` on the music directly within: its element, its elements, its articulations. */
export function forEachChild(music: Music, visit: (child: Music) => void): void {
  const element = music.get(M.element);
  if (element) visit(element);
  for (const each of elementsOf(music)) visit(each);
  for (const each of articulationsOf(music)) visit(each);
}

/** Visits music from the outside in. Where `visit` gives `false`, what is within is left out. */
export function walkMusic(music: Music, visit: (music: Music) => boolean | void): void {
  const descend = (each: Music): void => {
    if (visit(each) !== false) forEachChild(each, descend);
  };
  descend(music);
}

/** The outermost expressions that pass a test, in order. */
export function findMusic(music: Music, test: (music: Music) => boolean): Music[] {
  const found: Music[] = [];
  walkMusic(music, (each) => {
    if (!test(each)) return true;
    found.push(each);
    return false;
  });
  return found;
}

/** Replaces, in place, the music directly within an expression. */
export function mapChildren(music: Music, change: (child: Music) => Music): Music {
  const element = music.get(M.element);
  if (element) music.set(M.element, change(element));
  const elements = music.get(M.elements);
  if (elements)
    music.set(
      M.elements,
      elements.map((each) => change(each)),
    );
  const articulations = music.get(M.articulations);
  if (articulations)
    music.set(
      M.articulations,
      articulations.map((each) => change(each)),
    );
  return music;
}

/** Replaces every expression, in place, from the inside out. */
export function mapMusic(music: Music, change: (music: Music) => Music): Music {
  const descend = (each: Music): Music => change(mapChildren(each, descend));
  return descend(music);
}

/** Replaces the outermost expressions for which `change` gives anything, in place. */
export function mapSomeMusic(music: Music, change: (music: Music) => Music | undefined): Music {
  const descend = (each: Music): Music => change(each) ?? mapChildren(each, descend);
  return descend(music);
}

/** Music that does nothing. The parser leaves it out of a sequence. */
export function voidMusic(): Music {
  return new Music('Music').set(M.void, true);
}

function survives(music: Music, keep: (music: Music) => boolean): boolean {
  if (!keep(music)) return false;
  for (const key of [M.elements, M.articulations]) {
    music.set(
      key,
      music.get(key)?.filter((each) => survives(each, keep)),
    );
  }
  const element = music.get(M.element);
  if (!element || survives(element, keep)) return true;
  // A wrapper goes with its content, unless it holds more, as a repeat holds its endings.
  music.set(M.element, new Music('Music', element.origin));
  return elementsOf(music).length > 0;
}

/** Removes, in place, the expressions that fail a test. */
export function filterMusic(music: Music, keep: (music: Music) => boolean): Music {
  return survives(music, keep) ? music : new Music('Music', music.origin);
}
