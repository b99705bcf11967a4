import { Rational } from '../base/index.ts';
import { Moment } from './moment.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { hasVaryingPasses, unfoldedPasses } from './repeats.ts';
import { elementsOf } from './traversal.ts';

/** The lengths of lists of music that have been measured. */
type Known = Map<Music, Moment>;

/** The length of pieces of music in a row. Grace notes count only where nothing follows them. */
export function totalLength(elements: readonly Music[], known?: Known): Moment {
  let main = Rational.ZERO;
  let grace = Rational.ZERO;
  for (const element of elements) {
    const length = musicLength(element, known);
    grace = length.main.isZero ? grace.plus(length.grace) : length.grace;
    main = main.plus(length.main);
  }
  return new Moment(main, grace);
}

/** Lyrics that follow a voice have no length of their own: they last as long as the music beside them. */
function longest(elements: readonly Music[], known?: Known): Moment {
  let most = Moment.ZERO;
  let isOpenEnded = false;
  for (const element of elements) {
    const length = musicLength(element, known);
    if (length.main.isFinite) most = most.max(length);
    else isOpenEnded = true;
  }
  return isOpenEnded && most.isZero ? Moment.INFINITY : most;
}

function repeatLength(repeat: Music, body: Music, known?: Known): Moment {
  if (repeat.is('folded-repeated-music')) return totalLength([body, ...elementsOf(repeat)], known);
  if (repeat.name !== 'UnfoldedRepeatedMusic' || !hasVaryingPasses(repeat)) {
    return musicLength(body, known).times(repeat.number(M.repeatCount));
  }
  return totalLength(unfoldedPasses(repeat));
}

export function musicLength(music: Music, known?: Known): Moment {
  const stated = music.get(M.length);
  if (stated) return stated;
  if (music.name === 'GraceMusic' || music.name === 'UnfoldedSpeccedMusic') return Moment.ZERO;
  if (music.name === 'LyricCombineMusic') return Moment.INFINITY;
  if (music.name === 'PartialSet' || music.name === 'PolymetricTimeSignatureMusic')
    return Moment.ZERO;
  const duration = music.get(M.duration);
  // A tuplet's duration is that of each of its groups.
  if (duration && music.name !== 'TimeScaledMusic') return duration.length;
  const element = music.get(M.element);
  if (element) {
    const isRepeat = music.is('repeated-music');
    return isRepeat ? repeatLength(music, element, known) : musicLength(element, known);
  }
  const elements = music.get(M.elements);
  if (!elements) return Moment.ZERO;
  if (music.name === 'EventChord') return longest(elements);
  const measure = music.is('sequential-music') ? totalLength : longest;
  const length = known?.get(music) ?? measure(elements, known);
  known?.set(music, length);
  return length;
}

/** Wrappers whose content is not played where they stand. */
const STARTLESS = new Set(['UnfoldedSpeccedMusic', 'LyricCombineMusic', 'InitialContextMusic']);

/** When the music starts: zero, or before it by the length of its opening grace notes. */
export function musicStart(music: Music): Moment {
  if (STARTLESS.has(music.name)) return Moment.ZERO;
  const element = music.get(M.element);
  if (element && music.name === 'GraceMusic') {
    const length = musicLength(element).minus(musicStart(element));
    return new Moment(Rational.ZERO, length.main.plus(length.grace).negated());
  }
  if (music.name === 'UnfoldedRepeatedMusic' && hasVaryingPasses(music)) {
    return firstStart(unfoldedPasses(music));
  }
  if (element) return musicStart(element);
  const elements = music.get(M.elements);
  if (!elements || music.name === 'EventChord') return Moment.ZERO;
  if (music.is('sequential-music')) return firstStart(elements);
  return elements.reduce((least, each) => least.min(musicStart(each)), Moment.ZERO);
}

/** The start of the first piece of music that takes any time. */
export function firstStart(elements: readonly Music[]): Moment {
  for (const element of elements) {
    const start = musicStart(element);
    if (!start.isZero || takesTime(element)) return start;
  }
  return Moment.ZERO;
}

const PLAIN_WRAPPERS = new Set(['ContextSpeccedMusic', 'RelativeOctaveMusic', 'TransposedMusic']);

/** Whether the length is more than zero, found without measuring a whole sequence. */
export function takesTime(music: Music): boolean {
  if (music.is('sequential-music')) return elementsOf(music).some(takesTime);
  const isPlain = PLAIN_WRAPPERS.has(music.name) && !music.get(M.length);
  const element = isPlain ? music.get(M.element) : undefined;
  return element ? takesTime(element) : !musicLength(music).isZero;
}
