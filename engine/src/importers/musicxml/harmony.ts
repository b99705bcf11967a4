import type { Rational } from '../../base/index.ts';
import { table } from '../builders.ts';
import { degreesOf } from '../chord-kinds.ts';
import type { Figure, Fret, Harmony, Mark } from '../model.ts';
import { type Pitch, heightOf, midiKeyOf, pitchAt } from '../pitch.ts';
import { cited } from '../report.ts';
import { ACCIDENTALS, pitchIn } from './common.ts';
import { offsetTime } from './directions.ts';
import type { Element } from './element.ts';
import { MOST_STAVES, type Reading } from './reading.ts';

const KINDS = table({
  major: '3 5',
  minor: '3- 5',
  augmented: '3 5+',
  diminished: '3- 5-',
  dominant: '3 5 7',
  'dominant-seventh': '3 5 7',
  'major-seventh': '3 5 7+',
  'minor-seventh': '3- 5 7',
  'diminished-seventh': '3- 5- 7-',
  'augmented-seventh': '3 5+ 7',
  'augmented-ninth': '3 5+ 7 9',
  'half-diminished': '3- 5- 7',
  'major-minor': '3- 5 7+',
  'major-sixth': '3 5 6',
  'minor-sixth': '3- 5 6',
  'dominant-ninth': '3 5 7 9',
  'major-ninth': '3 5 7+ 9',
  'minor-ninth': '3- 5 7 9',
  'dominant-11th': '3 5 7 9 11',
  'major-11th': '3 5 7+ 9 11',
  'minor-11th': '3- 5 7 9 11',
  'dominant-13th': '3 5 7 9 13',
  'major-13th': '3 5 7+ 9 13',
  'minor-13th': '3- 5 7 9 11 13',
  'suspended-second': '2 5',
  'suspended-fourth': '4 5',
  Neapolitan: '3 5',
  Italian: '3 6+',
  French: '3 4+ 6+',
  German: '3 5 6+',
  Tristan: '4+ 6+ 9+',
  power: '5',
  pedal: '',
});
const STROKES = table({ slash: 'slash', 'back-slash': 'backslash', plus: 'plus', cross: 'plus' });
/** The semitones from a root to each degree of its dominant chord. */
const DEGREE_SEMITONES = [0, 2, 4, 5, 7, 9, 10];

function frameOf(frame: Element): Mark {
  const frets: Fret[] = [];
  let barre: Fret | undefined;
  for (const each of frame.all('frame-note')) {
    const string = each.countOf('string', 1, 24) ?? 1;
    const fret = {
      string,
      fret: each.countOf('fret', 0, 48) ?? 0,
      finger: each.countOf('fingering', 1, 5),
    };
    frets.push(fret);
    if (each.child('barre') && barre?.fret === fret.fret) barre.barreTo = string;
    else if (each.child('barre')) barre = fret;
  }
  frame.all('first-fret');
  const strings = Math.max(
    frame.countOf('frame-strings', 2, 24) ?? 6,
    ...frets.map(({ string }) => string),
  );
  return {
    kind: 'frets',
    strings,
    height: frame.countOf('frame-frets', 1, 24) ?? 4,
    frets,
    side: 'above',
  };
}

function invertedBass(
  root: Pitch,
  degrees: Harmony['degrees'],
  inversion: number,
): Pitch | undefined {
  const tone = [...degrees].sort(([one], [other]) => one - other)[inversion - 1];
  if (!tone) return undefined;
  const steps = (tone[0] - 1) % 7;
  return pitchAt(heightOf(root) + steps, midiKeyOf(root) + DEGREE_SEMITONES[steps] + tone[1]);
}

function chordOf(element: Element, reading: Reading): Omit<Harmony, 'bar' | 'at'> | undefined {
  const kind = element.textOf('kind') || 'major';
  const root = pitchIn(element.child('root'), 'root-');
  if (kind === 'none') return { degrees: new Map() };
  if (!root) return undefined;
  if (!KINDS.has(kind))
    reading.omit(
      `the kind of the chord ${cited(element.child('kind')?.get('text') || kind)}`,
      element,
    );
  if (element.all('root').length > 1) reading.omit('the second chord of a polychord', element);
  const degrees = degreesOf(KINDS.get(kind) ?? '3 5');
  for (const degree of element.all('degree')) {
    const number = degree.countOf('degree-value', 2, 13);
    const alter = degree.countOf('degree-alter', -2, 2) ?? 0;
    const type = degree.textOf('degree-type');
    if (number === undefined) continue;
    if (type === 'subtract') degrees.delete(number);
    else
      degrees.set(number, Math.sign(alter + (type === 'alter' ? (degrees.get(number) ?? 0) : 0)));
  }
  const inverted = invertedBass(root, degrees, element.countOf('inversion', 0, 6) ?? 0);
  return { root, degrees, bass: pitchIn(element.child('bass'), 'bass-') ?? inverted };
}

export function readHarmony(element: Element, reading: Reading): void {
  const { part, bar, clock } = reading;
  if (element.isHidden) return element.dismiss();
  const at = offsetTime(element, reading);
  const staff = reading.staff(element.countOf('staff', 1, MOST_STAVES));
  const chord = chordOf(element, reading);
  const frame = element.child('frame');
  const harmony = chord && { bar, at, ...chord };
  const point = frame && { bar, at, staff, sign: { kind: 'mark', mark: frameOf(frame) } as const };
  if (harmony) part.harmonies.push(harmony);
  if (point) part.points.push(point);
  for (const each of [harmony, point]) if (each && !at.equals(clock.now)) reading.nudged.push(each);
}

function figureOf(figure: Element): Figure {
  const signs = [figure.textOf('prefix'), figure.textOf('suffix')];
  return {
    number: figure.countOf('figure-number', 0, 999),
    alter: signs.map((sign) => ACCIDENTALS.get(sign)).find((alter) => alter !== undefined),
    stroke: signs.map((sign) => STROKES.get(sign)).find(Boolean),
  };
}

/** The figures that stand before one note follow each other, each for its own duration. */
export function readFigures(elements: readonly Element[], reading: Reading, room: Rational): void {
  const { part, bar, clock } = reading;
  let at = clock.now.minus(room);
  for (const element of elements) {
    const stated = clock.lengthOf(element.numberOf('duration') ?? 0);
    const length = stated.sign > 0 ? stated : room.over(elements.length);
    const figures = element.all('figure').map(figureOf);
    part.figures.push({
      bar,
      at,
      length,
      figures,
      isBracketed: element.get('parentheses') === 'yes',
    });
    at = at.plus(length);
  }
}
