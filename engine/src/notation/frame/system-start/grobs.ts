import {
  CENTER,
  DOWN,
  Interval,
  LEFT,
  SIDES,
  UP,
  X,
  Y,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, boxStencil, lineStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobType,
  O,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import { grobGlyph, grobStyle, groupExtent, staffSpace } from '../../../layout/index.ts';
import { P } from './words.ts';

/** In staff spaces: a bracket whose thickness is unset. */
const THIN_BRACKET = 0.25;

/** The length of a square bracket's arms, in staff spaces. */
const ARM_LENGTH = 0.8;
/**
 * In staff spaces: how far a bracket's stem lies left of its origin, and a brace's centre beyond its
 * own width. Only an `X-offset` shows these; they were measured on LilyPond's.
 */
const SETBACKS = { bracket: 0.8, brace: 0.2 };

/** How far a bracket's stem runs into its wings, as a share of its thickness. */
const WING_OVERLAP = 0.1;

function lineWidth(delimiter: Grob): number {
  return delimiter.number(P.thickness) * delimiter.layout.number('line-thickness');
}

function bar(delimiter: Grob, height: Interval): Stencil {
  return boxStencil(
    interval(0, lineWidth(delimiter)),
    height,
    delimiter.layout.number('line-thickness'),
  );
}

/** The wings reach over the staves, so they take no room beside them. */
function bracket(delimiter: Grob, height: Interval): Stencil {
  const thickness = delimiter.get(P.thickness) ?? THIN_BRACKET;
  const stem = boxStencil(interval(0, thickness), height.widened(WING_OVERLAP * thickness));
  const wings = SIDES.map((side) =>
    grobGlyph(delimiter, side === UP ? 'brackettips.up' : 'brackettips.down')
      .aligned(Y, -side)
      .moved(0, height.at(side)),
  );
  const whole = Stencil.combine([stem, ...wings]);
  return whole.withExtents(stem.x, whole.y).moved(-SETBACKS.bracket, 0);
}

function brace(delimiter: Grob, height: Interval): Stencil {
  const { glyph, scale } = grobStyle(delimiter).fonts.brace(height.length, true);
  const drawn = new Stencil(
    { kind: 'glyph', glyph, scale },
    glyph.box.x.scaled(scale),
    glyph.box.y.scaled(scale),
  );
  return drawn.aligned(X, CENTER).moved(-drawn.x.length - SETBACKS.brace, height.center);
}

function square(delimiter: Grob, height: Interval): Stencil {
  const width = lineWidth(delimiter);
  const arms = [DOWN, UP].map((side) =>
    lineStencil(point(0, height.at(side)), point(ARM_LENGTH, height.at(side)), width),
  );
  const stem = lineStencil(point(0, height.lo), point(0, height.hi), width);
  return Stencil.combine([stem, ...arms]).moved(-SETBACKS.bracket, 0);
}

const STYLES: Readonly<Record<string, (delimiter: Grob, height: Interval) => Stencil>> = {
  'bar-line': bar,
  bracket,
  brace,
  'line-bracket': square,
};

/**
 * It spans the staves that start with the line, and is left out if they are too few. Its parent holds
 * them all, so only a `Y-offset` moves it off them.
 */
const print = callback('ly:system-start-delimiter::print', P.stencil, (delimiter) => {
  const start = delimiter.bound(LEFT);
  const staves = delimiter
    .list(O.elements)
    .filter((staff) => staff.isLive && staff.bound(LEFT) === start);
  const common = delimiter.common(Y, staves);
  const height = staves.reduce((all, staff) => all.union(staff.extent(common, Y)), Interval.EMPTY);
  const [top] = staves;
  if (!top || height.length / staffSpace(top) <= delimiter.number(P.collapseHeight)) {
    delimiter.suicide();
    return undefined;
  }
  return STYLES[delimiter.get(P.style) ?? '']?.(delimiter, height);
});

/** Each delimiter stands left of those of the groups around it. */
const besideOuter = callback('system-start-delimiter::calc-x-offset', P.XOffset, (delimiter) => {
  const { system, xParent } = delimiter;
  const side = delimiter.numberOrDefault(P.direction);
  const origin = xParent?.relative(system, X) ?? 0;
  const outer = groupExtent(delimiter.list(O.sideSupportElements), system ?? delimiter, X);
  const edge = outer.shifted(-origin).or(Interval.ZERO).at(side);
  return edge + side * delimiter.number(P.padding) - delimiter.extent(delimiter, X).at(-side);
});

function delimiterType(name: string, description: string, own: GrobDefaults): GrobType {
  return defineGrob({
    name,
    description,
    kind: 'spanner',
    interfaces: ['font-interface', 'side-position-interface', 'system-start-delimiter-interface'],
    defaults: () => ({
      collapseHeight: 5,
      direction: LEFT,
      stencil: print,
      XOffset: besideOuter,
      ...own,
    }),
  });
}

export const DELIMITERS: readonly GrobType[] = [
  delimiterType('SystemStartBar', 'The line that joins all staves at the start of a system.', {
    padding: -0.1,
    style: 'bar-line',
    thickness: 1.6,
  }),
  delimiterType('SystemStartBrace', 'The brace before the staves of one instrument.', {
    fontEncoding: 'fetaBraces',
    padding: 0.3,
    style: 'brace',
  }),
  delimiterType('SystemStartBracket', 'The bracket before a group of staves.', {
    padding: 0.8,
    style: 'bracket',
    thickness: 0.45,
  }),
  delimiterType('SystemStartSquare', 'The thin square bracket before a group of staves.', {
    style: 'line-bracket',
    thickness: 1,
  }),
];
