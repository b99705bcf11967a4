// The operators that draw, as the PostScript Language Reference defines them.
import { Transform } from '../transform.ts';
import type { Canvas } from './canvas.ts';
import { type Machine, type NumericOperators, type Operators, onNumbers } from './machine.ts';
import { Font, Text, Unsupported, type Value, dictionaryIn, keyOf, numbersIn } from './objects.ts';
import { SHADING_BANDS, colorOf, shade } from './shading.ts';

const MAX_REGIONS = 32;
const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;
/** The steps that a letter or a band of colour counts for. */
const SHAPE_STEPS = 20;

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
  closepath: [0, (canvas) => canvas.close()],
  stroke: [0, (canvas) => canvas.paint(false)],
  fill: [0, (canvas) => canvas.paint(true)],
  rectstroke: [4, (canvas, box) => canvas.rectangle(box, false)],
  rectfill: [4, (canvas, box) => canvas.rectangle(box, true)],
  clip: [0, (canvas) => clippable(canvas).clip()],
  rectclip: [4, (canvas, box) => clippable(canvas).clipToRectangle(box)],
  gsave: [0, (canvas) => void canvas.save()],
  grestore: [0, (canvas) => canvas.restore()],
  translate: [2, (c, [x, y]) => c.change({ transform: c.state.transform.moved(x, y) })],
  scale: [2, (c, [x, y]) => c.change({ transform: c.state.transform.scaled(x, y) })],
  rotate: [1, (c, [degrees]) => c.change({ transform: c.state.transform.rotated(degrees) })],
  setlinewidth: [1, (canvas, [width]) => canvas.changeStroke({ width })],
  setlinecap: [1, (canvas, [index]) => canvas.changeStroke({ cap: CAPS[index] ?? 'butt' })],
  setlinejoin: [1, (canvas, [index]) => canvas.changeStroke({ join: JOINS[index] ?? 'miter' })],
  setgray: [1, (canvas, [gray]) => canvas.change({ color: [gray, gray, gray, 1] })],
  setrgbcolor: [3, (canvas, [r, g, b]) => canvas.change({ color: [r, g, b, 1] })],
  setcmykcolor: [4, (canvas, inks) => canvas.change({ color: colorOf(inks) })],
  save: [0, (canvas) => [canvas.save()]],
  restore: [1, (canvas, [level]) => canvas.restore(level)],
  // They tune the device, and every output here has its own ways.
  setflat: [1, () => []],
  setmiterlimit: [1, () => []],
  showpage: [0, () => []],
};

function clippable(canvas: Canvas): Canvas {
  if (canvas.state.regions.length < MAX_REGIONS) return canvas;
  throw new Unsupported('PostScript that clips so often');
}

function concatenated(outer: Transform, [xx, yx, xy, yy, x, y]: readonly number[]): Transform {
  const origin = outer.apply(x, y);
  const [right, up] = [outer.apply(x + xx, y + yx), outer.apply(x + xy, y + yy)];
  return new Transform(
    right.x - origin.x,
    right.y - origin.y,
    up.x - origin.x,
    up.y - origin.y,
    origin.x,
    origin.y,
  );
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
      const [on, off = on] = numbersIn(lengths, name);
      const [phase] = numbersIn([offset], name);
      canvas.changeStroke({ dash: on === undefined ? undefined : { on, off, phase } });
    },
  ],
  matrix: [0, () => [[1, 0, 0, 1, 0, 0]]],
  currentmatrix: [
    1,
    ({ canvas }, [matrix], name) => {
      const { xx, yx, xy, yy, x, y } = canvas.state.transform;
      numbersIn(matrix, name).splice(0, 6, xx, yx, xy, yy, x, y);
      return [matrix];
    },
  ],
  setmatrix: [
    1,
    ({ canvas }, [matrix], name) =>
      canvas.change({ transform: concatenated(Transform.IDENTITY, numbersIn(matrix, name)) }),
  ],
  concat: [
    1,
    ({ canvas }, [matrix], name) =>
      canvas.change({ transform: concatenated(canvas.state.transform, numbersIn(matrix, name)) }),
  ],
};

function fontIn(value: Value | undefined, name: string): Font {
  if (value instanceof Font) return value;
  throw new Unsupported(`\`${name}' without its font`);
}

/** Adds the letters to the path, if `traces`, and gives their width. */
function setLetters(machine: Machine, text: Value, name: string, traces: boolean): number {
  const { canvas } = machine;
  const font = fontIn(canvas.state.font, name);
  if (!(text instanceof Text)) throw new Unsupported(`\`${name}' without its string`);
  machine.spend(text.characters.length * SHAPE_STEPS);
  const [family, variant = ''] = font.name.split('-');
  const { runs } = machine.fonts().shape(text.characters, {
    encoding: 'latin1',
    family: 'roman',
    series: 'normal',
    shape: 'upright',
    size: 0,
    name: `${family}, ${/Bold|Demi/u.test(variant) ? 'Bold' : ''} ${/Italic|Oblique/u.test(variant) ? 'Italic' : ''}`,
    features: ['-kern', '-liga'],
  });
  const { x, y } = canvas.currentPoint;
  let width = 0;
  for (const { face, glyphs } of runs) {
    for (const { glyph } of glyphs) {
      const place = Transform.IDENTITY.moved(x + width, y).scaled(font.size, font.size);
      if (traces) canvas.trace(face.outline(glyph), place);
      width += face.advance(glyph) * font.size;
    }
  }
  if (traces) canvas.extend('M', [x + width, y], false);
  return width;
}

const LETTERING: Operators = {
  findfont: [1, (_, [key]) => [new Font(keyOf(key), 1)]],
  scalefont: [
    2,
    (_, [value, factor], name) => {
      const font = fontIn(value, name);
      return [new Font(font.name, font.size * numbersIn([factor], name)[0])];
    },
  ],
  setfont: [1, ({ canvas }, [font], name) => canvas.change({ font: fontIn(font, name) })],
  selectfont: [
    2,
    ({ canvas }, [key, size], name) =>
      canvas.change({ font: new Font(keyOf(key), numbersIn([size], name)[0]) }),
  ],
  stringwidth: [1, (machine, [text], name) => [setLetters(machine, text, name, false), 0]],
  charpath: [2, (machine, [text], name) => void setLetters(machine, text, name, true)],
  show: [
    1,
    (machine, [text], name) => {
      const { canvas } = machine;
      const { x, y } = canvas.currentPoint;
      canvas.save();
      canvas.change({ path: undefined });
      canvas.extend('M', [x, y], false);
      const width = setLetters(machine, text, name, true);
      canvas.paint(true);
      canvas.restore();
      canvas.extend('M', [x + width, y], false);
    },
  ],
};

export function graphicsOperators(): Operators {
  return { ...onNumbers(PAINTING), ...STATE, ...LETTERING };
}
