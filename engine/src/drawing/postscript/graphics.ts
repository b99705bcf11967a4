// The operators that draw, as the PostScript Language Reference defines them.
import { BLACK } from '../color.ts';
import type { Canvas } from './canvas.ts';
import { colorOf, colorSpace, fromHue, greyOf } from './colors.ts';
import { type Machine, type NumericOperators, type Operators, onNumbers } from './machine.ts';
import { Unsupported, dictionaryIn, numbersIn } from './objects.ts';
import { SHADING_BANDS, shade } from './shading.ts';

const MAX_REGIONS = 32;
const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;
/** The steps that a band of colour counts for. */
const SHAPE_STEPS = 5;

const PAINTING: NumericOperators = {
  currentlinewidth: [0, ({ state }) => [state.stroke.width]],
  currentpoint: [0, ({ currentPoint }) => [currentPoint.x, currentPoint.y]],
  newpath: [0, (canvas) => canvas.change({ path: undefined })],
  moveto: [2, (canvas, to) => canvas.extend('M', to, false)],
  rmoveto: [2, (canvas, by) => canvas.extend('M', by, true)],
  lineto: [2, (canvas, to) => canvas.extend('L', to, false)],
  rlineto: [2, (canvas, by) => canvas.extend('L', by, true)],
  curveto: [6, (canvas, to) => canvas.extend('C', to, false)],
  rcurveto: [6, (canvas, by) => canvas.extend('C', by, true)],
  arc: [5, (canvas, circle) => canvas.arc(circle, 1)],
  arcn: [5, (canvas, circle) => canvas.arc(circle, -1)],
  arct: [5, (canvas, corner) => void roundCorner(canvas, corner)],
  arcto: [5, roundCorner],
  pathbbox: [0, (canvas) => canvas.pathBox],
  clippath: [0, (canvas) => canvas.traceClip()],
  initclip: [0, (canvas) => canvas.change({ regions: [] })],
  grestoreall: [0, (canvas) => canvas.restore(0)],
  sethsbcolor: [3, (canvas, parts) => canvas.change({ color: fromHue(parts) })],
  currentrgbcolor: [0, ({ state }) => (state.color ?? BLACK).slice(0, 3)],
  currentgray: [0, ({ state }) => [greyOf(state.color ?? BLACK)]],
  currentlinecap: [0, ({ state }) => [CAPS.indexOf(state.stroke.cap)]],
  currentlinejoin: [0, ({ state }) => [JOINS.indexOf(state.stroke.join)]],
  closepath: [0, (canvas) => canvas.close()],
  stroke: [0, (canvas) => canvas.paint(false)],
  fill: [0, (canvas) => canvas.paint(true)],
  rectstroke: [4, (canvas, box) => canvas.rectangle(box, false)],
  rectfill: [4, (canvas, box) => canvas.rectangle(box, true)],
  clip: [0, (canvas) => clippable(canvas).clip()],
  rectclip: [4, (canvas, box) => clippable(canvas).clipToRectangle(box)],
  gsave: [0, (canvas) => void canvas.save()],
  grestore: [0, (canvas) => canvas.restore()],
  setlinewidth: [1, (canvas, [width]) => canvas.changeStroke({ width })],
  setlinecap: [1, (canvas, [index]) => canvas.changeStroke({ cap: CAPS[index] ?? 'butt' })],
  setlinejoin: [1, (canvas, [index]) => canvas.changeStroke({ join: JOINS[index] ?? 'miter' })],
  setgray: [1, (canvas, [gray]) => canvas.change({ color: [gray, gray, gray, 1] })],
  setrgbcolor: [3, (canvas, [r, g, b]) => canvas.change({ color: [r, g, b, 1] })],
  setcmykcolor: [4, (canvas, inks) => canvas.change({ color: colorOf(inks) })],
  save: [0, (canvas) => [canvas.save()]],
  restore: [1, (canvas, [level]) => canvas.restore(level)],
  // They tune the device, and every output here has its own ways.
  currentflat: [0, () => [1]],
  currentmiterlimit: [0, () => [10]],
  flattenpath: [0, () => []],
  setflat: [1, () => []],
  setmiterlimit: [1, () => []],
  showpage: [0, () => []],
};

/** Draws toward a corner and rounds it. Gives the two points at which the arc touches its sides. */
function roundCorner(canvas: Canvas, [x, y, nextX, nextY, radius]: readonly number[]): number[] {
  const from = canvas.currentPoint;
  const [back, on] = [Math.atan2(from.y - y, from.x - x), Math.atan2(nextY - y, nextX - x)];
  const opening = Math.atan2(Math.sin(on - back), Math.cos(on - back));
  const isStraight = Math.abs(Math.sin(opening)) < 1e-9;
  const reach = isStraight ? 0 : radius / Math.tan(Math.abs(opening) / 2);
  const toward = (angle: number, far: number): number[] => [
    x + far * Math.cos(angle),
    y + far * Math.sin(angle),
  ];
  if (isStraight) canvas.extend('L', [x, y], false);
  else {
    const sense = -Math.sign(opening);
    const centre = toward(back + opening / 2, Math.hypot(reach, radius));
    const [start, end] = [back, on].map((angle) => (angle * 180) / Math.PI);
    canvas.arc([...centre, radius, start + sense * 90, end - sense * 90], sense);
  }
  return [...toward(back, reach), ...toward(on, reach)];
}

function clippable(canvas: Canvas): Canvas {
  if (canvas.state.regions.length < MAX_REGIONS) return canvas;
  throw new Unsupported('PostScript that clips so often');
}

function byEvenOdd(machine: Machine): Canvas {
  machine.canvas.windByEvenOdd((steps) => machine.spend(steps));
  return machine.canvas;
}

const STATE: Operators = {
  eofill: [0, (machine) => byEvenOdd(machine).paint(true)],
  eoclip: [0, (machine) => clippable(byEvenOdd(machine)).clip()],
  shfill: [
    1,
    (machine, [shading], name) => {
      machine.spend(SHADING_BANDS * SHAPE_STEPS);
      shade(machine.canvas, dictionaryIn(shading, name));
    },
  ],
  setstrokeadjust: [1, () => []],
  setoverprint: [1, () => []],
  setdash: [
    2,
    ({ canvas }, [lengths, offset], name) => {
      const pattern = numbersIn(lengths, name);
      const [on, off = on] = pattern;
      // A pattern of odd length swaps its dashes and gaps the second time through.
      if ([...pattern, ...pattern].some((length, i) => length !== (i % 2 === 0 ? on : off)))
        throw new Unsupported('a PostScript pattern of unlike dashes');
      const [phase] = numbersIn([offset], name);
      canvas.changeStroke({ dash: on === undefined ? undefined : { on, off, phase } });
    },
  ],
  currentdash: [
    0,
    ({ canvas }) => {
      const { dash } = canvas.state.stroke;
      return dash ? [[dash.on, dash.off], dash.phase] : [[], 0];
    },
  ],
  setcolorspace: [1, ({ canvas }, [space]) => canvas.change({ space, color: undefined })],
  setcolor: [
    0,
    (machine, _, name) => {
      const { components, colorOf: toColor } = colorSpace(machine.canvas.state.space);
      machine.canvas.change({ color: toColor(numbersIn(machine.take(components, name), name)) });
    },
  ],
};

export function graphicsOperators(): Operators {
  return { ...onNumbers(PAINTING), ...STATE };
}
