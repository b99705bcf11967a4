import { CENTER, Interval, Rational, UP, Y } from '../../base/index.ts';
import { Pair, T, as, list, entry, toArray } from '../../scheme/index.ts';
import { type MarkupCommand, markupCommand } from '../markup/command.ts';
import { interpretMarkup } from '../markup/interpret.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { glyphStencil, lineStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { centerColumn } from './columns.ts';
import { bold, number, sans } from './fonts.ts';
import { slashOverhang, slashRise } from './slash-figures.ts';

export const musicglyph = markupCommand(
  'musicglyph',
  'A glyph of the music font, by name.',
  [T.string],
  (style, name) => {
    const glyph = glyphStencil(style.musicFont, name);
    if (!glyph) style.warn(`Cannot find glyph ${name}`);
    return glyph ?? Stencil.EMPTY;
  },
);

function braceStencil({ glyph, scale }: ReturnType<MarkupStyle['fonts']['brace']>): Stencil {
  const { x, y } = glyph.box;
  return new Stencil({ kind: 'glyph', glyph, scale }, x.scaled(scale), y.scaled(scale));
}

/** The tallest brace that fits a height in points; past the font's range, its nearest one. */
function nearestBrace(style: MarkupStyle, points: number): Stencil {
  const point = style.layout.number('pt');
  const brace = braceStencil(style.fonts.brace(points * point));
  const size = brace.y.length / point;
  const tallest = braceStencil(style.fonts.brace(TALLEST_BRACE)).y.length / point;
  if (size > points || points > tallest) {
    style.warn(`no brace found for point size ${points.toFixed(1)} `);
    style.warn(`defaulting to ${size.toFixed(1)} pt`);
  }
  return brace;
}

export const leftBrace = markupCommand(
  'left-brace',
  'An opening brace, of a height in points.',
  [T.number],
  (style, points) => nearestBrace(style, points),
);

export const rightBrace = markupCommand(
  'right-brace',
  'A closing brace, of a height in points.',
  [T.number],
  (style, points) => {
    const brace = leftBrace.draw(style, points);
    return brace.rotated(180, { x: brace.x.center, y: brace.y.center });
  },
);

/** In staff spaces: no font has a taller brace. */
const TALLEST_BRACE = 512;

/** Fonts give their braces by height, and number them from the shortest. */
function numberedBrace(style: MarkupStyle, index: number): Stencil {
  let height = TALLEST_BRACE;
  for (let step = height / 2; step > 1e-3; step /= 2) {
    const { name } = style.fonts.brace(height - step).glyph;
    if (Number(name.slice('brace'.length)) >= index) height -= step;
  }
  return braceStencil(style.fonts.brace(height));
}

export const lookup = markupCommand(
  'lookup',
  'A glyph of the current font, by name.',
  [T.string],
  (style, name) => {
    const wanted = /^brace(\d+)$/u.exec(name);
    return wanted ? numberedBrace(style, Number(wanted[1])) : musicglyph.draw(style, name);
  },
);

const ACCIDENTALS: ReadonlyMap<number, string> = new Map([
  [-1, 'flatflat'],
  [-0.75, 'mirroredflat.flat'],
  [-0.5, 'flat'],
  [-0.25, 'mirroredflat'],
  [0, 'natural'],
  [0.25, 'sharp.slashslash.stem'],
  [0.5, 'sharp'],
  [0.75, 'sharp.slashslash.stemstemstem'],
  [1, 'doublesharp'],
]);

function accidentalName(style: MarkupStyle, alteration: number): string | undefined {
  const property = 'alteration-glyph-name-alist';
  const names = toArray(
    style.lookup(property) ?? entry(style.layout.lookup('font-defaults'), property, T.list),
  );
  if (names.length === 0) {
    const name = ACCIDENTALS.get(alteration);
    return name && `accidentals.${name}`;
  }
  const found = names.find((each) => each instanceof Pair && as(T.number, each.car) === alteration);
  return found instanceof Pair ? as(T.string, found.cdr) : undefined;
}

export const accidental = markupCommand(
  'accidental',
  'The accidental for an alteration in whole tones.',
  [T.rational],
  (style, alteration) => {
    const name = accidentalName(style, alteration.toNumber());
    if (!name) style.warn(`no accidental glyph found for alteration ${alteration.toString()}`);
    return musicglyph.draw(style, name ?? 'noteheads.s1cross');
  },
);

function accidentalSign(keyword: string, quarterTones: number): MarkupCommand<[]> {
  return markupCommand(keyword, `A ${keyword} sign.`, [], (style) =>
    accidental.draw(style, Rational.of(quarterTones, 4)),
  );
}

export const doubleflat = accidentalSign('doubleflat', -4);
export const sesquiflat = accidentalSign('sesquiflat', -3);
export const flat = accidentalSign('flat', -2);
export const semiflat = accidentalSign('semiflat', -1);
export const natural = accidentalSign('natural', 0);
export const semisharp = accidentalSign('semisharp', 1);
export const sharp = accidentalSign('sharp', 2);
export const sesquisharp = accidentalSign('sesquisharp', 3);
export const doublesharp = accidentalSign('doublesharp', 4);

export const textAccidental = markupCommand(
  'text-accidental',
  'The accidental for an alteration in whole tones, in a form that stands on the baseline.',
  [T.rational],
  (style, alteration) => {
    const name = accidentalName(style, alteration.toNumber());
    return glyphStencil(style.musicFont, `${name}.figbass`) ?? accidental.draw(style, alteration);
  },
);

function textAccidentalSign(name: string, semitones: number): MarkupCommand<[]> {
  return markupCommand(`text-${name}`, `A ${name} sign for text.`, [], (style) =>
    textAccidental.draw(style, Rational.of(semitones, 2)),
  );
}

export const textDoubleflat = textAccidentalSign('doubleflat', -2);
export const textFlat = textAccidentalSign('flat', -1);
export const textNatural = textAccidentalSign('natural', 0);
export const textSharp = textAccidentalSign('sharp', 1);
export const textDoublesharp = textAccidentalSign('doublesharp', 2);

/** A sign reduced to go with text, its centre at half the height of a capital. */
function textSign(keyword: string, size: number): MarkupCommand<[]> {
  return markupCommand(keyword, `A ${keyword} sign.`, [], (style) =>
    musicglyph
      .draw(style, `scripts.${keyword}`)
      .scaled(size, size)
      .moved(0, 0.8 * style.magnification),
  );
}

export const segno = textSign('segno', 0.6);
export const coda = textSign('coda', 0.8);
export const varcoda = textSign('varcoda', 0.8);

export const fermata = markupCommand('fermata', 'A fermata facing the `direction`.', [], (style) =>
  musicglyph.draw(style, `scripts.${style.number('direction', UP) < 0 ? 'd' : 'u'}fermata`),
);

export const arrowHead = markupCommand(
  'arrow-head',
  'An arrow head along an axis, filled or open.',
  [T.integer, T.direction, T.boolean],
  (style, axis, direction, isFilled) =>
    musicglyph.draw(
      style,
      `arrowheads.${isFilled ? 'close' : 'open'}.${axis}${direction < 0 ? 'M1' : '1'}`,
    ),
);

function slashed(keyword: string, slope: number): MarkupCommand<[number]> {
  return markupCommand(keyword, 'A figure with a stroke through it.', [T.integer], (style, n) => {
    const size = style.magnification;
    const digits = number.draw(style.with({ 'font-features': list('tnum', 'cv47') }), String(n));
    const x = digits.x.widened(size * slashOverhang(n, slope > 0));
    const y = digits.y.center + size * slashRise(n, slope > 0);
    const rise = 0.4 * size * slope;
    const width = size * style.lineThickness(1.6);
    return digits.plus(lineStencil({ x: x.lo, y: y - rise }, { x: x.hi, y: y + rise }, width));
  });
}

export const slashedDigit = slashed('slashed-digit', 1);
export const backslashedDigit = slashed('backslashed-digit', -1);

export const customTabClef = markupCommand(
  'customTabClef',
  'The letters TAB, sized for a number of strings and their distance.',
  [T.integer, T.number],
  (style, strings, staffSpace) => {
    const factor = staffSpace / 1.5;
    const steps = strings * 1.5 * factor - 7;
    const letters = list(...['T', 'A', 'B'].map((letter) => bold.of(sans.of(letter))));
    const sized = style.with({
      'font-size': style.fontSize + steps,
      'baseline-skip': factor * (0.195 * strings + 0.4) ** 2,
    });
    return centerColumn.draw(sized, letters).aligned(Y, CENTER);
  },
);

export const tiedLyric = markupCommand(
  'tied-lyric',
  'Text in which each `~` is an elision tie.',
  [T.string],
  (style, text) => {
    const parts = text.split('~');
    if (parts.length === 1) return interpretMarkup(style, text);
    const space = style.number('word-space', 0.6);
    const isSingleVowel = (i: number): boolean =>
      i > 0 && i < parts.length - 1 && [...parts[i]].length === 1;
    const pieces = parts.flatMap((part, i) => {
      const words = interpretMarkup(style, part);
      if (i === 0) return [words];
      const size = isSingleVowel(i - 1) || isSingleVowel(i) ? 'short' : 'default';
      const tie = musicglyph.draw(style, `ties.lyric.${size}`).moved(space / 2, 0);
      return [tie.withExtents(new Interval(0, space), tie.y), words];
    });
    return stackLine(pieces, 0);
  },
);
