// Fonts and text. A font is a dictionary: that of a named typeface, or one that draws its own glyphs.
import { Transform } from '../transform.ts';
import type { Machine, Operator, Operators } from './machine.ts';
import { concatenated, matrixOf, transformIn } from './matrices.ts';
import {
  type Dictionary,
  Unsupported,
  type Value,
  arrayIn,
  dictionaryIn,
  keyOf,
  numbersIn,
  textIn,
} from './objects.ts';

/** The steps that a letter counts for. */
const LETTER_STEPS = 20;
/** Keys that no program can write, as they hold a blank. */
const [TYPEFACE, WIDTH] = ['the typeface', 'the width'];
const UNITS_PER_EM = 1000;
const CODES = 256;

/** A typeface is always read as Latin-1, so its glyphs need no names of their own. */
function encoding(): Value[] {
  return Array.from({ length: CODES }, (_, code) => `/${String.fromCharCode(code)}`);
}

function findFont({ definedFonts }: Machine, key: Value): Value {
  return (
    definedFonts.get(keyOf(key)) ??
    new Map<string, Value>([
      [TYPEFACE, keyOf(key)],
      ['FontName', `/${keyOf(key)}`],
      ['FontType', 1],
      ['FontMatrix', matrixOf(Transform.IDENTITY.scaled(1 / UNITS_PER_EM, 1 / UNITS_PER_EM))],
      ['Encoding', encoding()],
    ])
  );
}

/** `size` is a number or a matrix. */
function sized(font: Value, size: Value, name: string): Dictionary {
  const copy = new Map(dictionaryIn(font, name));
  const by =
    typeof size === 'number' ? Transform.IDENTITY.scaled(size, size) : transformIn(size, name);
  return copy.set(
    'FontMatrix',
    matrixOf(concatenated(by, transformIn(copy.get('FontMatrix'), name))),
  );
}

/** Adds a letter to the path, if it has a place, and gives its width. */
function traceLetter(
  machine: Machine,
  typeface: string,
  letter: string,
  place?: Transform,
): number {
  const [family, variant = ''] = typeface.split('-');
  const { runs } = machine.fonts().shape(letter, {
    encoding: 'latin1',
    family: 'roman',
    series: 'normal',
    shape: 'upright',
    size: 0,
    name: `${family}, ${/Bold|Demi/u.test(variant) ? 'Bold' : ''} ${/Italic|Oblique/u.test(variant) ? 'Italic' : ''}`,
  });
  const [face, glyph] = [runs.at(0)?.face, runs.at(0)?.glyphs.at(0)?.glyph];
  if (!face || glyph === undefined) return 0;
  if (place) machine.canvas.trace(face.outline(glyph), place.scaled(UNITS_PER_EM, UNITS_PER_EM));
  return face.advance(glyph) * UNITS_PER_EM;
}

/** Runs the font's own procedure for a code or a glyph's name, and gives the width that it states. */
function buildGlyph(machine: Machine, font: Dictionary, glyph: Value, place?: Transform): number {
  const { canvas } = machine;
  const byName = font.get('BuildGlyph');
  const build = byName ?? font.get('BuildChar');
  if (!build)
    throw new Unsupported(`a PostScript font of type ${keyOf(font.get('FontType') ?? 0)}`);
  const isCode = typeof glyph === 'number';
  const level = canvas.save();
  const transform = place ? concatenated(canvas.state.transform, place) : Transform.IDENTITY;
  canvas.change({ transform, path: undefined, isUnseen: !place });
  machine.stack.push(font, byName && isCode ? arrayIn(font.get('Encoding'), 'show')[glyph] : glyph);
  machine.run(build);
  canvas.restore(level);
  return Number(machine.definedFonts.get(WIDTH) ?? 0);
}

type Use = 'paint' | 'trace' | 'measure';

/** Sets glyphs from the current point on, with the `extra` move after each. Gives the whole move. */
function setGlyphs(
  machine: Machine,
  glyphs: readonly Value[],
  use: Use,
  extra?: (glyph: Value) => readonly number[],
): number[] {
  const { canvas } = machine;
  const font = dictionaryIn(canvas.state.font, 'show');
  const matrix = transformIn(font.get('FontMatrix'), 'show');
  const typeface = font.get(TYPEFACE);
  const start = canvas.currentPoint;
  let { x, y } = start;
  machine.spend(glyphs.length * LETTER_STEPS);
  if (use === 'paint') canvas.save();
  if (use === 'paint') canvas.change({ path: undefined });
  for (const glyph of glyphs) {
    const place =
      use === 'measure' ? undefined : concatenated(Transform.IDENTITY.moved(x, y), matrix);
    const width =
      typeof typeface === 'string'
        ? traceLetter(machine, typeface, letterOf(glyph), place)
        : buildGlyph(machine, font, glyph, place);
    const [moreX = 0, moreY = 0] = extra?.(glyph) ?? [];
    x += width * matrix.xx + moreX;
    y += width * matrix.yx + moreY;
  }
  if (use === 'paint') canvas.paint(true);
  if (use === 'paint') canvas.restore();
  if (use !== 'measure') canvas.extend('M', [x, y], false);
  return [x - start.x, y - start.y];
}

function letterOf(glyph: Value): string {
  if (typeof glyph === 'number') return String.fromCharCode(glyph);
  if (keyOf(glyph).length === 1) return keyOf(glyph);
  throw new Unsupported(
    `\`glyphshow' of \`${keyOf(glyph)}' in a font that the program does not draw`,
  );
}

function codesIn(text: Value | undefined, name: string): number[] {
  return [...textIn(text, name).codes];
}

/** `show` and its kin, whose other operands say how to space the letters. */
function showing(count: number, extra: (numbers: number[], code: Value) => number[]): Operator {
  return [
    count + 1,
    (machine, operands, name) => {
      const numbers = numbersIn(operands.slice(0, count), name);
      setGlyphs(machine, codesIn(operands[count], name), 'paint', (code) => extra(numbers, code));
    },
  ];
}

function stateWidth({ definedFonts }: Machine, [width]: Value[]): void {
  definedFonts.set(WIDTH, width);
}

export function letteringOperators(): Operators {
  return {
    findfont: [1, (machine, [key]) => [findFont(machine, key)]],
    definefont: [
      2,
      ({ definedFonts }, [key, font]) => [definedFonts.set(keyOf(key), font) && font],
    ],
    FontDirectory: [0, ({ definedFonts }) => [definedFonts]],
    ISOLatin1Encoding: [0, () => [encoding()]],
    StandardEncoding: [0, () => [encoding()]],
    scalefont: [2, (_, [font, size], name) => [sized(font, size, name)]],
    makefont: [2, (_, [font, size], name) => [sized(font, size, name)]],
    setfont: [1, ({ canvas }, [font], name) => canvas.change({ font: dictionaryIn(font, name) })],
    selectfont: [
      2,
      (machine, [key, size], name) =>
        machine.canvas.change({ font: sized(findFont(machine, key), size, name) }),
    ],
    currentfont: [0, ({ canvas }) => [canvas.state.font ?? null]],
    setcharwidth: [2, stateWidth],
    setcachedevice: [6, stateWidth],
    stringwidth: [1, (machine, [text], name) => setGlyphs(machine, codesIn(text, name), 'measure')],
    charpath: [2, (machine, [text], name) => void setGlyphs(machine, codesIn(text, name), 'trace')],
    glyphshow: [1, (machine, glyph) => void setGlyphs(machine, glyph, 'paint')],
    show: showing(0, () => []),
    ashow: showing(2, (all) => all),
    widthshow: showing(3, ([x, y, chosen], code) => (code === chosen ? [x, y] : [])),
    awidthshow: showing(5, ([x, y, chosen, allX, allY], code) =>
      code === chosen ? [x + allX, y + allY] : [allX, allY],
    ),
  };
}
