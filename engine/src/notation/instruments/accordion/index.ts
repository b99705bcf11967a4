import { type Point, UP, Y, point } from '../../../base/index.ts';
import {
  type MarkupStyle,
  Stencil,
  markup,
  markupCommand,
  markupDefinitions,
} from '../../../drawing/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { M, music, musicFunction } from '../../../music/index.ts';
import { type Definition, T } from '../../../scheme/index.ts';

/** The places of the dots, in staff spaces from the foot of the symbol. */
const REEDS: Readonly<Record<string, Point>> = {
  bass: point(0, 0.5),
  tenor: point(0, 1.5),
  contralto: point(1, 2),
  alto: point(0, 2.5),
  sideAlto: point(-1, 2.5),
  soprano: point(0, 3.5),
  leftSoprano: point(-0.5, 3.5),
  rightSoprano: point(0.5, 3.5),
};

type Registers = Readonly<Record<string, string>>;

const FIVE_REEDS: Registers = {
  Soprano: 'soprano',
  Alto: 'alto soprano',
  Tenor: 'tenor alto soprano',
  Master: 'bass tenor contralto alto soprano',
  'Soft Bass': 'bass tenor contralto',
  'Soft Tenor': 'tenor alto',
  'Bass/Alto': 'bass alto soprano',
};
const FOUR_REEDS: Registers = {
  ...FIVE_REEDS,
  Tenor: 'tenor soprano',
  Master: 'bass tenor alto soprano',
  'Soft Bass': 'bass tenor alto',
  'Soft Bass/Alto': 'bass alto',
};
const DOUBLED_SOPRANO: Registers = {
  ...FOUR_REEDS,
  Alto: 'alto leftSoprano rightSoprano',
  Tenor: 'tenor leftSoprano rightSoprano',
  Master: 'bass tenor alto leftSoprano rightSoprano',
  Sopranos: 'leftSoprano rightSoprano',
  'Solo Bass': 'bass',
};
const SIX_REEDS: Registers = { ...FIVE_REEDS, Alto: 'alto', 'Alto/Soprano': 'sideAlto soprano' };
const FREE_BASS: Registers = { '1': 'bass', '10': 'tenor', '11': 'bass tenor' };

/** Where the dots of the 8′ row stand, by their count and the side that they gather on. */
const MIDDLE_ROW: Readonly<Record<string, readonly number[]>> = {
  '1': [0],
  '1+': [1],
  '1-': [-1],
  '2': [-1, 1],
  '2+': [0, 1],
  '2-': [-1, 0],
  '3': [-1, 0, 1],
};

/** The digits count the 4′, the 8′ and the 16′ reeds; leading zeros are left out. */
function discantDots(name: string): Point[] | undefined {
  const digits = /^(?:([01])?([03]|[12][+-]?))?([01])$/.exec(name);
  if (!digits) return undefined;
  const [, high, middle, low] = digits;
  return [
    ...(high === '1' ? [REEDS.alto] : []),
    ...(MIDDLE_ROW[middle] ?? []).map((x) => point(x, REEDS.tenor.y)),
    ...(low === '1' ? [REEDS.bass] : []),
  ];
}

function dotsIn(registers: Registers): (name: string) => Point[] | undefined {
  return (name) =>
    Object.hasOwn(registers, name)
      ? registers[name].split(' ').map((reed) => REEDS[reed])
      : undefined;
}

/** A markup command, and a music function of the same name that sets it over the staff. */
function registerSet(
  keyword: string,
  glyph: string,
  dotsOf: (name: string) => Point[] | undefined,
): Definition[] {
  const draw = (style: MarkupStyle, name: string): Stencil => {
    const dots = dotsOf(name);
    if (!dots) style.warn(`unknown accordion register \`${name}' for \\${keyword}`);
    const dot = markup.musicglyph.draw(style, 'accordion.dot');
    const scale = style.magnification * style.layout.number('staff-space', 1);
    return Stencil.combine([
      markup.musicglyph.draw(style, `accordion.${glyph}`),
      ...(dots ?? []).map(({ x, y }) => dot.moved(x * scale, y * scale)),
    ]).aligned(Y, -1);
  };
  const description = 'The symbol of an accordion register.';
  const symbol = markupCommand(keyword, description, [T.string], draw);
  symbol.isOptional = true;
  return [
    ...markupDefinitions([symbol]),
    musicFunction(keyword, description, [T.string], (_cx, name) => {
      const script = music('TextScriptEvent', M.text.is(symbol.of(name)), M.direction.is(UP));
      return music('EventChord', M.elements.is([script]));
    }),
  ];
}

export const ACCORDION: Notation = {
  name: 'accordion',
  definitions: [
    ...registerSet('discant', 'discant', discantDots),
    ...registerSet('freeBass', 'freebass', dotsIn(FREE_BASS)),
    ...registerSet('stdBass', 'stdbass', dotsIn(FIVE_REEDS)),
    ...registerSet('stdBassIV', 'stdbass', dotsIn(FOUR_REEDS)),
    ...registerSet('stdBassV', 'stdbass', dotsIn(DOUBLED_SOPRANO)),
    ...registerSet('stdBassVI', 'stdbass', dotsIn(SIX_REEDS)),
  ],
};
