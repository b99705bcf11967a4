import { Rational, byDialect } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  M,
  type Markup,
  type Music,
  Pitch,
  elementsOf,
  findMusic,
  isMarkup,
  music,
  musicType,
  sequential,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  T,
  cons,
  define,
  list,
  listFrom,
  toArray,
  variadic,
} from '../../../scheme/index.ts';
import { inLine } from '../note-names/index.ts';

/** What stands after the root of a chord with these intervals, if the list has a name for it. */
export function findException(
  exceptions: Scm | undefined,
  intervals: readonly Pitch[],
): Markup[] | undefined {
  for (const entry of toArray(exceptions)) {
    if (!(entry instanceof Pair)) continue;
    const key = toArray(entry.car);
    if (key.length === intervals.length && intervals.every((each, i) => each.isEqual(key[i]))) {
      return isMarkup(entry.cdr) ? [entry.cdr] : undefined;
    }
  }
  return undefined;
}

/** The chords of some music, each as its intervals and the text attached to it. */
function exceptionsIn(source: Music, omitsRoot: boolean): Scm {
  const entries = findMusic(source, (each) => each.name === 'EventChord').flatMap((chord) => {
    const pitches = elementsOf(chord)
      .flatMap((element) => element.get(M.pitch) ?? [])
      .sort((a, b) => a.compare(b));
    const text = elementsOf(chord)
      .find((each) => each.is('text-script-event'))
      ?.get(M.text);
    if (pitches.length === 0 || text === undefined) return [];
    const intervals = pitches.map((pitch) => pitch.minus(pitches[0]));
    return [cons(listFrom(omitsRoot ? intervals.slice(1) : intervals), text)];
  });
  return listFrom(entries);
}

export function triangleMarkup(isFilled: boolean): Markup {
  return inLine(markup.fontsize.of(-3, markup.triangle.of(isFilled)));
}

function circleMarkup(): Markup {
  return inLine(markup.fontsize.of(2, '°'));
}

/** From degrees such as `b3 #5`, counted in the major scale. */
function chordOf(degrees: string, text: Markup): Music {
  const notes = `1 ${degrees}`.split(' ').map((degree) => {
    const signs = degree.replace(/\d+/u, '');
    const alteration = Rational.of(signs === '#' ? 1 : -signs.length, 2);
    const pitch = new Pitch(0, Number(degree.slice(signs.length)) - 1, alteration);
    return music('NoteEvent', M.pitch.is(pitch));
  });
  return music('EventChord', M.elements.is([...notes, music('TextScriptEvent', M.text.is(text))]));
}

const namesLydian = byDialect({ '2.24': true, '2.26': false });

function standardExceptionMusic(hasLydian: boolean): Music {
  const raised = (text: string): Markup => markup.superscript.of(text);
  return sequential([
    chordOf('3 #5', '+'),
    chordOf('b3 b5', circleMarkup()),
    chordOf('b3 b5 b7', raised('ø')),
    chordOf('b3 b5 bb7', markup.concat.of(list(circleMarkup(), raised('7')))),
    ...(hasLydian ? [chordOf('3 5 7 #11', raised('lyd'))] : []),
    chordOf('3 5 b7 b9 b10 #11 b13', raised('alt')),
    chordOf('5', raised('5')),
    chordOf('5 8', raised('5')),
  ]);
}

export function standardExceptions(hasLydian: boolean): Scm {
  return exceptionsIn(standardExceptionMusic(hasLydian), true);
}

export const EXCEPTION_DEFINITIONS: readonly Definition[] = [
  define('ignatzekExceptionMusic', (cx) => standardExceptionMusic(namesLydian(cx))),
  define('ignatzekExceptions', (cx) => standardExceptions(namesLydian(cx))),
  define('whiteTriangleMarkup', () => triangleMarkup(false)),
  define('blackTriangleMarkup', () => triangleMarkup(true)),
  define('whiteCircleMarkup', circleMarkup),
  variadic('sequential-music-to-chord-exceptions', [musicType], T.any, T.any, (_cx, rest, source) =>
    exceptionsIn(source, (rest[0] ?? false) !== false && rest[0] !== NIL),
  ),
];
