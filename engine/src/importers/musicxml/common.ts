// Values that MusicXML writes alike wherever they occur.
import { table } from '../builders.ts';
import type { Colour, LineStyle, Side, Words } from '../model.ts';
import { type Pitch, stepOf } from '../pitch.ts';
import type { Value } from '../values.ts';
import type { Element } from './element.ts';

const TYPES =
  'maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th'.split(' ');
const MOST_DOTS = 6;

export function valueNamed(type: string, dots: number): Value | undefined {
  const index = TYPES.indexOf(type.toLowerCase());
  return index < 0 ? undefined : { log: index - 3, dots: Math.min(dots, MOST_DOTS) };
}

/** From children such as `tuning-step`, `tuning-alter` and `tuning-octave`. */
export function pitchIn(element: Element | undefined, prefix: string = ''): Pitch | undefined {
  const step = stepOf(element?.textOf(`${prefix}step`) ?? '');
  if (!element || step === undefined) return undefined;
  const alter = Math.max(-12, Math.min(12, element.numberOf(`${prefix}alter`) ?? 0));
  return { step, alter, octave: element.countOf(`${prefix}octave`, -2, 11) ?? 4 };
}

const SIDES = table({ above: 'above', over: 'above', below: 'below', under: 'below' });

export function sideOf(element: Element): Side | undefined {
  return SIDES.get(element.get('placement') || element.get('orientation'));
}

const LINE_STYLES = table({ solid: 'solid', dashed: 'dashed', dotted: 'dotted', wavy: 'wavy' });

export function lineStyleOf(element: Element): LineStyle | undefined {
  return LINE_STYLES.get(element.get('line-type'));
}

/** Black is no colour: some programs state it on everything. */
export function colourOf(element: Element | undefined): Colour | undefined {
  const digits = /^#(?:[\da-f]{2})?([\da-f]{6})$/iu.exec(element?.get('color') ?? '')?.[1];
  const number = Number.parseInt(digits ?? '0', 16);
  return number ? [number >> 16, (number >> 8) & 255, number & 255] : undefined;
}

const ENCLOSURES = table({ rectangle: 'box', square: 'box', oval: 'circle', circle: 'circle' });

export function wordsOf(element: Element): Words {
  return {
    text: element.rawText,
    isBold: element.get('font-weight') === 'bold',
    isItalic: element.get('font-style') === 'italic',
    enclosure: ENCLOSURES.get(element.get('enclosure')),
    colour: colourOf(element),
  };
}

/** In semitones. */
export const ACCIDENTALS: ReadonlyMap<string, number> = table({
  natural: 0,
  sharp: 1,
  flat: -1,
  'double-sharp': 2,
  'sharp-sharp': 2,
  'flat-flat': -2,
  'double-flat': -2,
  'natural-sharp': 1,
  'natural-flat': -1,
  'quarter-sharp': 0.5,
  'quarter-flat': -0.5,
  'three-quarters-sharp': 1.5,
  'three-quarters-flat': -1.5,
});

const ACCIDENTAL_SIGNS = table({ flat: '♭', sharp: '♯', natural: '♮' });

/** A name such as `part-name`, or the one that is given to be shown in its place. */
export function displayedName(element: Element, name: string): string | undefined {
  const plain = element.child(name)?.text;
  const shown = element.child(`${name}-display`)?.all('display-text', 'accidental-text');
  if (!shown?.length) return plain;
  const textOf = (piece: Element): string =>
    piece.name === 'display-text' ? piece.rawText : (ACCIDENTAL_SIGNS.get(piece.text) ?? '');
  return shown.map(textOf).join('').trim();
}

export function dynamicsOf(element: Element): string {
  element.dismiss();
  return element.children
    .map((each) => (each.name === 'other-dynamics' ? each.text : each.name))
    .join('');
}
