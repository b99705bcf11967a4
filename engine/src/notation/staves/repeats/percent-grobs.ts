import { CENTER, LEFT, RIGHT, UP, X, Y, point } from '../../../base/index.ts';
import { Stencil, polygonStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  alignedOnXParent,
  grobGlyph,
  heightFromStencil,
  printText,
  staffSpace,
  yAlignedSide,
} from '../../../layout/index.ts';
import { cons, list, sym } from '../../../scheme/index.ts';
import { centeredBetweenSigns } from '../../frame/break-alignment/index.ts';
import { measureRods } from '../multi-measure-rests/index.ts';
import { M, P } from './words.ts';

const NO_THICKNESS = 0;

/** In staff spaces. */
const SLASH_HEIGHT = 2;

function slashes(sign: Grob, count: number): Stencil {
  const space = staffSpace(sign);
  const slope = sign.number(P.slope);
  const thickness = (sign.get(P.thickness) ?? NO_THICKNESS) * space;
  const half = (SLASH_HEIGHT * space) / 2;
  const run = (2 * half) / slope;
  const width = Math.hypot(thickness, thickness / slope);
  const slash = polygonStencil(
    [point(0, -half), point(width, -half), point(width + run, half), point(run, half)],
    0,
  );
  const step = slash.x.length - sign.number(P.slashNegativeKern) * space;
  return Stencil.combine(Array.from({ length: count }, (_, i) => slash.moved(i * step, 0)));
}

function percent(sign: Grob, count: number): Stencil {
  const space = staffSpace(sign);
  const dot = grobGlyph(sign, 'dots.dot');
  const overlap = sign.number(P.dotNegativeKern) * space;
  return slashes(sign, count)
    .beside(X, LEFT, dot.moved(0, space / 2), -overlap)
    .beside(X, RIGHT, dot.moved(0, -space / 2), -overlap);
}

const printBeat = callback('ly:percent-repeat-interface::beat-slash', P.stencil, (sign) => {
  const count = sign.event?.get(M.slashCount) ?? 1;
  return count === 0 ? percent(sign, 2) : slashes(sign, count);
});

const PERCENT_SHAPE: GrobDefaults = {
  dotNegativeKern: 0.75,
  fontEncoding: 'fetaMusic',
  slope: 1,
  thickness: 0.48,
};

export const PercentRepeat: GrobType = defineGrob({
  name: 'PercentRepeat',
  description: 'The sign for a repeated measure.',
  kind: 'spanner',
  interfaces: [
    'centered-spanner-interface',
    'font-interface',
    'multi-measure-rest-interface',
    'percent-repeat-interface',
  ],
  defaults: () => ({
    ...PERCENT_SHAPE,
    selfAlignmentX: CENTER,
    spacingPair: cons(sym('break-alignment'), sym('staff-bar')),
    springsAndRods: measureRods,
    stencil: callback('ly:percent-repeat-interface::percent', P.stencil, (sign) =>
      percent(sign, 1),
    ),
    XOffset: centeredBetweenSigns,
  }),
});

export const DoublePercentRepeat: GrobType = defineGrob({
  name: 'DoublePercentRepeat',
  description: 'The sign for two repeated measures, on the bar line between them.',
  kind: 'item',
  interfaces: ['break-aligned-interface', 'font-interface', 'percent-repeat-interface'],
  defaults: () => ({
    ...PERCENT_SHAPE,
    breakAlignSymbol: 'staff-bar',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    nonMusical: true,
    slashNegativeKern: 1.6,
    stencil: callback('ly:percent-repeat-interface::double-percent', P.stencil, (sign) =>
      percent(sign, 2).aligned(X, CENTER),
    ),
    YExtent: heightFromStencil,
  }),
});

export const RepeatSlash: GrobType = defineGrob({
  name: 'RepeatSlash',
  description: 'The slashes for a repeated figure of even notes.',
  kind: 'item',
  interfaces: ['percent-repeat-interface', 'rhythmic-grob-interface'],
  defaults: () => ({
    slashNegativeKern: 0.85,
    slope: 1.7,
    stencil: printBeat,
    thickness: 0.48,
    YExtent: heightFromStencil,
  }),
});

export const DoubleRepeatSlash: GrobType = defineGrob({
  name: 'DoubleRepeatSlash',
  description: 'The sign for a repeated figure of mixed notes.',
  kind: 'item',
  interfaces: [
    'font-interface',
    'outside-staff-interface',
    'percent-repeat-interface',
    'rhythmic-grob-interface',
  ],
  defaults: () => ({
    ...PERCENT_SHAPE,
    slashNegativeKern: 1.6,
    stencil: printBeat,
    YExtent: heightFromStencil,
  }),
});

const COUNTER_INTERFACES: readonly GrobInterface[] = [
  'font-interface',
  'outside-staff-interface',
  'self-alignment-interface',
  'side-position-interface',
  'text-interface',
];

function counterDefaults(): GrobDefaults {
  return {
    direction: UP,
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47'),
    fontSize: -2,
    padding: 0.2,
    parentAlignmentX: CENTER,
    selfAlignmentX: CENTER,
    sideAxis: Y,
    staffPadding: 0.25,
    stencil: printText,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  };
}

export const PercentRepeatCounter: GrobType = defineGrob({
  name: 'PercentRepeatCounter',
  description: 'The count over a repeated measure.',
  kind: 'spanner',
  interfaces: COUNTER_INTERFACES,
  defaults: counterDefaults,
});

export const DoublePercentRepeatCounter: GrobType = defineGrob({
  name: 'DoublePercentRepeatCounter',
  description: 'The count over two repeated measures.',
  kind: 'item',
  interfaces: COUNTER_INTERFACES,
  defaults: counterDefaults,
});
