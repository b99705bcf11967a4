// Chord names and bass figures, as rows of their own.
import type { Rational } from '../../base/index.ts';
import { byTime, groupsOf } from '../builders.ts';
import { degreesOf } from '../chord-kinds.ts';
import type { Bar, Figure, Harmony, Part, Position } from '../model.ts';
import type { Style } from './style.ts';
import { type Filling, Track } from './track.ts';

/** The chords that `\chordmode` has a word for. */
const NAMED = Object.entries({
  '': '3 5',
  m: '3- 5',
  '7': '3 5 7',
  m7: '3- 5 7',
  maj7: '3 5 7+',
  dim: '3- 5-',
  dim7: '3- 5- 7-',
  aug: '3 5+',
  aug7: '3 5+ 7',
  '6': '3 5 6',
  m6: '3- 5 6',
  '9': '3 5 7 9',
  m9: '3- 5 7 9',
  maj9: '3 5 7+ 9',
  '11': '3 5 7 9 11',
  m11: '3- 5 7 9 11',
  maj11: '3 5 7+ 9 11',
  '13': '3 5 7 9 13',
  maj13: '3 5 7+ 9 13',
  sus2: '2 5',
  sus4: '4 5',
  '7sus4': '4 5 7',
  '9sus4': '4 5 7 9',
}).map(([name, degrees]) => ({ name, degrees: degreesOf(degrees) }));
const STROKES = { slash: '/', backslash: '\\\\', plus: '\\+' };

function modifiersOf({ degrees }: Harmony): string {
  const steps = [...degrees].sort(([one], [other]) => one - other);
  const stepText = ([degree, alter]: [number, number]): string =>
    `.${degree}${['-', '', '+'][alter + 1]}`;
  const within = NAMED.filter((named) =>
    [...named.degrees.keys()].every((degree) => degrees.has(degree)),
  );
  const choices = within.map(({ name, degrees: own }) => {
    const added = steps.filter(([degree, alter]) => own.get(degree) !== alter);
    // Further steps can follow only a word that ends in a number.
    const isOpen = added.length === 0 || /\d$/u.test(name);
    const text = isOpen
      ? name + added.map(stepText).join('')
      : steps.map(stepText).join('').slice(1);
    // An altered seventh is written `m7+`, and not `m7.7+`.
    return { cost: added.length, text: text.replace(/^(m?7)\.7/u, '$1') };
  });
  const text =
    choices.sort((one, other) => one.cost - other.cost || one.text.length - other.text.length).at(0)
      ?.text ?? `1${steps.map(stepText).join('')}`;
  return text && `:${text}`;
}

/** Each lasts until the next, or to the end of its bar. Of several at one time the first is kept. */
function trackOf<Item extends Position & { length?: Rational }>(
  items: readonly Item[],
  bars: readonly Bar[],
  { report }: Style,
  symbolOf: (item: Item) => readonly [string, string],
): Track | undefined {
  const isLate = ({ bar, at }: Item): boolean => at.compare(bars[bar].length) >= 0;
  const inTime = items.filter((item) => !isLate(item)).sort(byTime);
  for (const { bar } of items.filter(isLate)) {
    report.omit('a chord name or a figure at the very end of its bar', bars[bar]);
  }
  const moments = [...groupsOf(inTime, ({ bar, at }) => `${bar} ${at}`).values()];
  const fillings = moments.map(([item, ...others], index): Filling => {
    const { bar, at } = item;
    const symbol = symbolOf(item);
    if (others.some((other) => `${symbolOf(other)}` !== `${symbol}`)) {
      report.omit('a second chord name or group of figures at one time', bars[bar]);
    }
    const next = moments.at(index + 1)?.[0];
    const room = (next?.bar === bar ? next.at : bars[bar].length).minus(at);
    return {
      bar,
      at,
      length: item.length && item.length.compare(room) < 0 ? item.length : room,
      symbol,
    };
  });
  return fillings.length > 0 ? new Track(fillings, bars, 0) : undefined;
}

export function chordTrack(
  { harmonies }: Part,
  bars: readonly Bar[],
  style: Style,
): Track | undefined {
  return trackOf(harmonies, bars, style, (harmony) => {
    const { root, bass } = harmony;
    if (!root) return ['r', ''];
    return [style.noteName(root), modifiersOf(harmony) + (bass ? `/${style.noteName(bass)}` : '')];
  });
}

function figureText({ number, alter, stroke }: Figure): string {
  const accidental =
    alter === undefined
      ? ''
      : alter === 0
        ? '!'
        : (alter > 0 ? '+' : '-').repeat(Math.ceil(Math.abs(alter)));
  return `${number ?? '_'}${accidental}${stroke ? STROKES[stroke] : ''}`;
}

export function figureTrack(
  { figures }: Part,
  bars: readonly Bar[],
  style: Style,
): Track | undefined {
  return trackOf(figures, bars, style, (group) => {
    const text = group.figures.map(figureText).join(' ') || '_';
    return [group.isBracketed ? `<[${text}]>` : `<${text}>`, ''];
  });
}
