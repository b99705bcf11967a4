// The note heads that no source font draws to these measurements.
import { type Box, Interval } from '../../base/index.ts';
import { Figure } from '../smufl/figure.ts';
import { filling } from './fitting.ts';
import type { Drawing, Drawings } from './sources.ts';
import { inset, pierced, ring } from './strokes.ts';

/** The width of the bars beside a breve, and the step from one to the next. */
const BAR = { width: 0.19, step: 0.25 };
/** How far the bars reach above and below the middle of the head. */
const BAR_REACH = 0.72;

/** A whole note between bars. A longa's last bar runs on as its stem. */
function breve(bars: number): Drawing {
  return ({ ink }, glyph) => {
    const across = ink.x.widened(-(bars - 1) * BAR.step - BAR.width / 2);
    const head = filling(glyph('noteheadWhole'), { x: across, y: new Interval(-0.54, 0.54) });
    const sides = [-1, 1].flatMap((side) =>
      Array.from({ length: bars }, (_, i) => {
        const edge = ink.x.at(side) - side * i * BAR.step;
        const reach = Interval.around([-BAR_REACH, BAR_REACH, ink.y.at(side)]);
        return Figure.rule(edge, edge - side * BAR.width, reach.lo, reach.hi);
      }),
    );
    return head.plus(...sides);
  };
}

/** A polygon, or if it is white its outline: the hole is so large a share of it. */
function shape(corners: readonly number[], hole?: readonly [number, number]): Figure {
  const whole = Figure.polygon(...corners);
  if (!hole) return whole;
  const [x, y] = [0, 1].map(
    (axis) =>
      (2 * corners.reduce((sum, v, i) => sum + (i % 2 === axis ? v : 0), 0)) / corners.length,
  );
  return pierced(
    whole,
    whole
      .moved(-x, -y)
      .scaled(...hole)
      .moved(x, y),
  );
}

/** It leans, so that the stems meet its sharp corners. */
function diamond(hole?: readonly [number, number]): Drawing {
  return ({ ink: { x, y }, stemUp, stemDown }) => {
    const lean = (x.length * stemUp.y) / 2;
    return shape(
      [x.hi, stemUp.y, x.center - lean, y.hi, x.lo, stemDown.y, x.center + lean, y.lo],
      hole,
    );
  };
}

function triangle(hole?: readonly [number, number]): Drawing {
  return ({ ink: { x, y }, stemUp, stemDown }) =>
    shape([x.hi, stemUp.y, x.lo, y.hi, stemDown.x, y.lo], hole);
}

/** The run of a slash, for each staff space that it rises. */
const SLASH_LEAN = 0.59;

function slash(isWhite: boolean): Drawing {
  const leaning = ({ x, y }: Box): Figure => {
    const run = SLASH_LEAN * y.length;
    return Figure.polygon(x.lo, y.lo, x.hi - run, y.lo, x.hi, y.hi, x.lo + run, y.hi);
  };
  return ({ ink }) =>
    isWhite ? pierced(leaning(ink), leaning(inset(ink, 0.45, 0.16))) : leaning(ink);
}

const circledCross: Drawing = ({ ink }) => {
  const { x, y } = inset(ink, 0.19 * ink.x.length, 0.19 * ink.y.length);
  const strokes = [
    Figure.line(x.lo, y.lo, x.hi, y.hi, 0.16),
    Figure.line(x.lo, y.hi, x.hi, y.lo, 0.16),
  ];
  return ring(ink, 0.15, 0.15).plus(...strokes);
};

/** A stemless Walker head has the form that goes with a downward stem. */
function turnedRound(smufl: string): Drawing {
  return ({ ink }, glyph) => filling(glyph(smufl).scaled(-1), ink);
}

export const DRAWN_HEADS: Drawings = {
  'noteheads.uM2': breve(1),
  'noteheads.dM2': breve(1),
  'noteheads.sM1': breve(1),
  'noteheads.sM1double': breve(2),
  'noteheads.s0diamond': diamond([0.4, 0.68]),
  'noteheads.s1diamond': diamond([0.6, 0.55]),
  'noteheads.s2diamond': diamond(),
  'noteheads.s0triangle': triangle([0.55, 0.62]),
  'noteheads.s1triangle': triangle([0.52, 0.55]),
  'noteheads.s2triangle': triangle(),
  'noteheads.s0slash': slash(true),
  'noteheads.s1slash': slash(true),
  'noteheads.s2slash': slash(false),
  'noteheads.s2xcircle': circledCross,
  'noteheads.s0doWalker': turnedRound('noteShapeKeystoneWhite'),
  'noteheads.s0reWalker': turnedRound('noteShapeQuarterMoonWhite'),
  'noteheads.s0faWalker': turnedRound('noteShapeTriangleLeftWhite'),
};
