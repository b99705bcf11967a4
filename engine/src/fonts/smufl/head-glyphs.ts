import { Figure, type Recipes, type Smufl, alike } from './figure.ts';

/** The stem of a longa is part of its head. */
const LONGA_STEM = { length: 3.5, width: 0.14 } as const;

export function withLongaStem(head: Figure, side: number, length: number): Figure {
  const edge = head.box.x.at(side);
  const stem = Figure.rule(edge - side * LONGA_STEM.width, edge, 0, length);
  return head.withStems(head.stem(1), head.stem(-1)).overhung(stem);
}

function breve(glyph: Smufl): Figure {
  const head = glyph('noteheadWhole');
  const bar = (x: number): Figure => Figure.rule(x - 0.09, x + 0.09, -0.7, 0.7);
  return head.plus(bar(-0.07), bar(head.box.x.hi + 0.07));
}

function roundHeads(): Recipes {
  const longa = (glyph: Smufl, direction: number): Figure => {
    const head = withLongaStem(breve(glyph), direction, direction * LONGA_STEM.length);
    return head.withBox(head.box.x, head.box.y.including(direction * LONGA_STEM.length));
  };
  return {
    uM2: (glyph) => longa(glyph, 1),
    dM2: (glyph) => longa(glyph, -1),
    sM1: breve,
    ...alike({
      sM1double: 'noteheadDoubleWhole',
      s0: 'noteheadWhole',
      s1: 'noteheadHalf',
      s2: 'noteheadBlack',
      s0diamond: 'noteheadDiamondWhole',
      s1diamond: 'noteheadDiamondHalfWide',
      s2diamond: 'noteheadDiamondBlackWide',
      s0triangle: 'noteheadTriangleDownWhole',
      s1triangle: 'noteheadTriangleDownHalf',
      s2triangle: 'noteheadTriangleDownBlack',
      s0slash: 'noteheadSlashWhiteWhole',
      s1slash: 'noteheadSlashWhiteHalf',
      s2slash: 'noteheadSlashHorizontalEnds',
      s0cross: 'noteheadXWhole',
      s1cross: 'noteheadXHalf',
      s2cross: 'noteheadXBlack',
      s2xcircle: 'noteheadCircleX',
    }),
    ...alike({ s0harmonic: 'noteheadDiamondWhite', s2harmonic: 'noteheadDiamondBlack' }, (head) =>
      head.scaled(1.25),
    ),
  };
}

type Shape = readonly [white: string, black: string];

const TRIANGLE: Shape = ['noteShapeTriangleUpWhite', 'noteShapeTriangleUpBlack'];
const MOON: Shape = ['noteShapeMoonWhite', 'noteShapeMoonBlack'];
const DIAMOND: Shape = ['noteShapeDiamondWhite', 'noteShapeDiamondBlack'];
const CORNER: Shape = ['noteShapeTriangleLeftWhite', 'noteShapeTriangleLeftBlack'];
const ROUND: Shape = ['noteShapeRoundWhite', 'noteShapeRoundBlack'];
const SQUARE: Shape = ['noteShapeSquareWhite', 'noteShapeSquareBlack'];
const FAN: Shape = ['noteShapeTriangleRoundWhite', 'noteShapeTriangleRoundBlack'];
const MOON_LEFT: Shape = ['noteShapeMoonLeftWhite', 'noteShapeMoonLeftBlack'];
const ARROWHEAD: Shape = ['noteShapeArrowheadLeftWhite', 'noteShapeArrowheadLeftBlack'];
const FAN_LEFT: Shape = ['noteShapeTriangleRoundLeftWhite', 'noteShapeTriangleRoundLeftBlack'];
const KEYSTONE: Shape = ['noteShapeKeystoneWhite', 'noteShapeKeystoneBlack'];
const QUARTER_MOON: Shape = ['noteShapeQuarterMoonWhite', 'noteShapeQuarterMoonBlack'];
const ISOSCELES: Shape = ['noteShapeIsoscelesTriangleWhite', 'noteShapeIsoscelesTriangleBlack'];

/**
 * Each syllable's shape, and the forms that it has for its three durations: `s` for one form,
 * `u` or `d` for a form per stem direction, the letter naming the one that SMuFL draws.
 */
const SHAPE_NOTES: readonly (readonly [string, Shape, string])[] = [
  ['do doThin', TRIANGLE, 'sss'],
  ['re reThin', MOON, 'sss'],
  ['mi miThin miMirror miWalker', DIAMOND, 'sss'],
  ['fa faThin faFunk', CORNER, 'uuu'],
  ['sol solFunk', ROUND, 'sss'],
  ['la laThin laFunk laWalker', SQUARE, 'sss'],
  ['ti tiThin', FAN, 'sss'],
  ['doFunk', MOON_LEFT, 'ddd'],
  ['reFunk', ARROWHEAD, 'ddd'],
  ['miFunk', DIAMOND, 'uus'],
  ['tiFunk', FAN_LEFT, 'ddd'],
  ['doWalker', KEYSTONE, 'suu'],
  ['reWalker', QUARTER_MOON, 'suu'],
  ['faWalker', CORNER, 'suu'],
  ['tiWalker', ISOSCELES, 'sdd'],
];

function shapeNotes(): Recipes {
  const recipes: Recipes = {};
  for (const [syllables, [white, black], forms] of SHAPE_NOTES) {
    for (const syllable of syllables.split(' ')) {
      [...forms].forEach((form, log) => {
        const drawn = (glyph: Smufl): Figure => glyph(log < 2 ? white : black);
        recipes[`${form}${log}${syllable}`] = drawn;
        if (form === 's') return;
        const other = form === 'u' ? 'd' : 'u';
        recipes[`${other}${log}${syllable}`] = (glyph) => drawn(glyph).scaled(-1).aligned(-1);
      });
    }
  }
  return recipes;
}

export function noteHeads(): Recipes {
  return { ...roundHeads(), ...shapeNotes() };
}
