// The scripts that no source font draws to these measurements.
import { type Box, Interval } from '../../base/index.ts';
import { Figure, type Smufl } from '../smufl/figure.ts';
import { filling } from './fitting.ts';
import type { Drawing, Drawings } from './sources.ts';
import { curve, gable, inset, oval, ring } from './strokes.ts';

const HAIRLINE = 0.13;

function dot(x: number, y: number, radius: number): Figure {
  const span = new Interval(-radius, radius);
  return oval({ x: span, y: span }).moved(x, y);
}

/** The form for below the staff, from that for above. */
function twoSided(name: string, draw: (ink: Box) => Figure): Drawings {
  return {
    [`scripts.u${name}`]: ({ ink }) => draw(ink),
    [`scripts.d${name}`]: ({ ink }) => draw({ x: ink.x, y: ink.y.scaled(-1) }).scaled(1, -1),
  };
}

function shortFermata(ink: Box): Figure {
  return gable(ink, HAIRLINE, 0.42).plus(dot(-0.12, 0.22, 0.22));
}

function veryShortFermata(ink: Box): Figure {
  const inner = {
    x: new Interval(ink.x.lo + 0.35, ink.x.hi - 0.55),
    y: new Interval(0, 0.64 * ink.y.hi),
  };
  return gable(ink, HAIRLINE, 0.35).plus(gable(inner, HAIRLINE, 0.3), dot(-0.18, 0.2, 0.2));
}

function horseshoe({ x, y }: Box): Figure {
  const [left, right, foot] = [x.lo + 0.08, x.hi - 0.08, y.lo + 0.08];
  const waist = foot + (right - left) / 2;
  const below = waist - (4 / 3) * (waist - foot);
  const legs = [left, right].map((at) => Figure.line(at, waist, at, y.hi, 0.16));
  return curve([left, waist, left, below, right, below, right, waist], 0.16).plus(...legs);
}

function vee({ x, y }: Box): Figure {
  return gable({ x, y: y.scaled(-1) }, 0.15, 0.15).scaled(1, -1);
}

/** A wedge that opens to the left. */
function accent({ x, y }: Box): Figure {
  return gable({ x: y, y: x }, 0.15, 0.15).turned(-90);
}

function swell({ x, y }: Box): Figure {
  const half = accent({ x: new Interval(0.1, x.hi), y });
  return half.plus(half.scaled(-1, 1));
}

const openRing = (box: Box): Figure => ring(box, 0.17, 0.11);

/** The waves of an ornament overhang its box by this much, and are this far from the middle. */
const WAVES = { overhang: 0.17, reach: 0.5 };

/** The strokes that lead into an ornament at its left, from the foot of its first wave. */
const LEAD_INS = {
  up: [0.06, -0.14, -0.32, -0.55, -0.2, -1.02, 0.4, -1.2],
  down: [0.06, -0.14, -0.45, 0.1, -0.4, 0.62, 0.05, 0.88],
  line: [0, -0.2, 0, 0.3, 0, 0.9, 0, 1.4],
};

interface Ornament {
  readonly waves?: 2;
  readonly isStruck?: boolean;
  readonly before?: keyof typeof LEAD_INS;
  /** The way out is a lead-in turned round. */
  readonly after?: keyof typeof LEAD_INS;
}

function ornament({ waves, isStruck, before, after }: Ornament): Drawing {
  return ({ box }, glyph: Smufl) => {
    const x = box.x.widened(WAVES.overhang);
    const y = new Interval(-WAVES.reach, WAVES.reach);
    const lead = (kind: keyof typeof LEAD_INS): Figure =>
      curve(LEAD_INS[kind], HAIRLINE).moved(x.lo, 0);
    const stroke = waves ? 0 : x.length / 7;
    return filling(glyph(waves ? 'ornamentShortTrill' : 'ornamentTremblement'), { x, y }).plus(
      ...(isStruck ? [Figure.line(stroke, box.y.lo, stroke, box.y.hi, HAIRLINE)] : []),
      ...(before ? [lead(before)] : []),
      ...(after ? [lead(after).scaled(-1)] : []),
    );
  };
}

export const DRAWN_SCRIPTS: Drawings = {
  ...twoSided('shortfermata', shortFermata),
  ...twoSided('veryshortfermata', veryShortFermata),
  ...twoSided('pedalheel', horseshoe),
  ...twoSided('pedaltoe', vee),
  'scripts.upbow': ({ ink }) => vee(ink),
  'scripts.sforzato': ({ ink }) => accent(ink),
  'scripts.espr': ({ ink }) => swell(ink),
  'scripts.stopped': ({ ink: { x, y } }) =>
    Figure.line(x.lo, 0, x.hi, 0, 0.2).plus(Figure.line(0, y.lo, 0, y.hi, 0.2)),
  'scripts.open': ({ box }) => openRing(box),
  'scripts.halfopen': ({ box, ink }) => {
    const { x, y } = inset(ink, 0.05, 0.04);
    return openRing(box).plus(Figure.line(x.lo, y.lo, x.hi, y.hi, HAIRLINE));
  },
  'scripts.halfopenvertical': ({ box, ink }) =>
    openRing(box).plus(Figure.line(0, ink.y.lo, 0, ink.y.hi, HAIRLINE)),
  'scripts.slashturn': ({ ink }, glyph) =>
    filling(glyph('ornamentTurn'), inset(ink, 0, 0.18)).plus(
      Figure.line(0, ink.y.lo, 0, ink.y.hi, HAIRLINE),
    ),
  'scripts.prall': ornament({ waves: 2 }),
  'scripts.mordent': ornament({ waves: 2, isStruck: true }),
  'scripts.prallprall': ornament({}),
  'scripts.prallmordent': ornament({ isStruck: true }),
  'scripts.upprall': ornament({ before: 'up' }),
  'scripts.upmordent': ornament({ before: 'up', isStruck: true }),
  'scripts.downprall': ornament({ before: 'down' }),
  'scripts.downmordent': ornament({ before: 'down', isStruck: true }),
  'scripts.lineprall': ornament({ before: 'line' }),
  'scripts.prallup': ornament({ after: 'up' }),
  'scripts.pralldown': ornament({ after: 'down' }),
};
