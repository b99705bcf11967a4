// The digits, and the bass figures that carry a stroke or a cross.
import { type Box, Interval } from '../../base/index.ts';
import { Figure, type Smufl } from '../smufl/figure.ts';
import { DIGIT_NAMES } from '../text/music-characters.ts';
import { centred } from './fitting.ts';
import type { Drawing, Drawings } from './sources.ts';

/** A digit stops just short of its box, so that those of a time signature never touch. */
const DIGIT_HEIGHTS = new Interval(0.035, 1.965);
/** The width of the digit within a bass figure. */
const FIGURE_WIDTH = new Interval(0.06, 1.54);
const STROKE_WIDTH = 0.24;

function digit(glyph: Smufl, value: number, x: Interval): Figure {
  return centred(glyph(`timeSig${value}`), { x, y: DIGIT_HEIGHTS });
}

function figure(value: number, sign: (ink: Box) => Figure): Drawing {
  return ({ ink }, glyph) => digit(glyph, value, FIGURE_WIDTH).plus(sign(ink));
}

function cross(height: number): (ink: Box) => Figure {
  return ({ x }) =>
    Figure.line(1.2, height, x.hi, height, STROKE_WIDTH).plus(
      Figure.line(x.hi - 0.38, height - 0.44, x.hi - 0.38, height + 0.44, STROKE_WIDTH),
    );
}

const stroke = (x0: number, y0: number, x1: number, y1: number) => (): Figure =>
  Figure.line(x0, y0, x1, y1, STROKE_WIDTH);

const FIGURES: Drawings = {
  'figbass.twoplus': figure(2, cross(0.22)),
  'figbass.fourplus': figure(4, cross(0.56)),
  'figbass.fiveplus': figure(5, cross(1.88)),
  'figbass.sixstroked': figure(6, stroke(0.7, 2.32, 1.62, 1.42)),
  'figbass.sevenstroked': figure(7, stroke(0.5, 2.28, 1.5, 0.95)),
  'figbass.ninestroked': figure(9, stroke(0, 0.7, 1.17, -0.3)),
};

/** All forms of a digit have one shape: that of time signatures is dark enough when set small. */
export function drawnNumeral(name: string): Drawing | undefined {
  const value = DIGIT_NAMES.indexOf(name.replace(/^(?:fattened\.|fixedwidth\.)+|\.alt$/gu, ''));
  return value < 0 ? FIGURES[name] : ({ ink }, glyph) => digit(glyph, value, ink.x);
}
