import { Interval, type Point } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import type { Stroke } from '../ink.ts';
import { markupCommand } from '../markup/command.ts';
import { lineWidthOf } from '../markup/paragraphs.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { BOW_PEN, Pen, bowStencil, circleStencil, grownPolygon, tracePath } from '../paths.ts';
import { boxStencil, lineStencil, polygonStencil, roundStroke } from '../shapes.ts';
import { Stencil } from '../stencil.ts';

const ORIGIN: Point = { x: 0, y: 0 };

export const drawLine = markupCommand('draw-line', 'A straight line.', [T.point], (style, to) =>
  lineStencil(ORIGIN, to, style.lineThickness()),
);

export const drawHline = markupCommand('draw-hline', 'A rule across the line.', [], (style) =>
  drawLine.draw(style, { x: lineWidthOf(style) * style.number('span-factor', 1), y: 0 }),
);

/** With `fits`, the gaps are adjusted so that the line starts and ends with a dash. */
function dashedLine(style: MarkupStyle, to: Point, dash: number, fits: boolean): Stencil {
  const width = style.lineThickness();
  const length = Math.hypot(to.x, to.y);
  const on = Math.min(dash, length);
  let off = style.number('off', 1);
  if (fits && on < length) {
    // The round ends of the dashes reach into each gap, so the gaps aim to be wider.
    const gaps = Math.max(1, Math.round((length - on) / (on + off + 2 * width)));
    // A last dot must not be lost to rounding.
    off = Math.max(0, (length - on - 1e-6) / gaps - on);
  }
  return lineStencil(ORIGIN, to, width, { on, off, phase: style.number('phase', 0) });
}

export const drawDashedLine = markupCommand(
  'draw-dashed-line',
  'A dashed line.',
  [T.point],
  (style, to) => dashedLine(style, to, style.number('on', 1), style.flag('full-length', true)),
);

export const drawDottedLine = markupCommand(
  'draw-dotted-line',
  'A dotted line.',
  [T.point],
  (style, to) => dashedLine(style, to, 0, true),
);

export const drawSquiggleLine = markupCommand(
  'draw-squiggle-line',
  'A line of bows to alternate sides.',
  [T.number, T.point, T.boolean],
  (style, bowLength, to, endsAsItStarts) => {
    const length = Math.hypot(to.x, to.y);
    if (length === 0 || bowLength <= 0) return Stencil.EMPTY;
    let count = Math.max(1, Math.floor(length / bowLength));
    if (endsAsItStarts && count % 2 === 0) count++;
    const at = (i: number): Point => ({ x: (to.x * i) / count, y: (to.y * i) / count });
    const height = style.number('height', 0.5) * Math.sign(style.number('orientation', 1));
    const shape = {
      thickness: style.lineThickness(0.5),
      angularity: style.number('angularity', 0),
      penWidth: BOW_PEN,
    };
    return Stencil.combine(
      Array.from({ length: count }, (_, i) =>
        bowStencil(at(i), at(i + 1), { ...shape, height: i % 2 ? -height : height }),
      ),
    );
  },
);

export const drawCircle = markupCommand(
  'draw-circle',
  'A circle of a radius and a thickness, filled or not.',
  [T.number, T.number, T.boolean],
  (_, radius, thickness, isFilled) => circleStencil(radius, thickness, isFilled),
);

export const filledBox = markupCommand(
  'filled-box',
  'A filled rectangle with rounded corners.',
  [T.interval, T.interval, T.number],
  (_, x, y, blot) => boxStencil(x, y, blot),
);

function tracedPolygon(style: MarkupStyle, points: readonly Point[], isFilled: boolean): Stencil {
  const width = style.lineThickness();
  const growth = (style.number('extroversion', 0) * width) / 2;
  const traced = polygonStencil(grownPolygon(points, growth), width, isFilled);
  // Drawn within its corners, it still takes their room.
  const { x, y } = polygonStencil(points, 0);
  return traced.withExtents(traced.x.union(x), traced.y.union(y));
}

export const polygon = markupCommand('polygon', 'A polygon.', [T.points], (style, points) =>
  tracedPolygon(style, points, style.flag('filled', true)),
);

export const triangle = markupCommand(
  'triangle',
  'A triangle as tall as a capital.',
  [T.boolean],
  (style, isFilled) => {
    const side = 1.8 * style.magnification;
    const corners = [ORIGIN, { x: side, y: 0 }, { x: side / 2, y: 0.86 * side }];
    return tracedPolygon(style, corners, isFilled);
  },
);

export const beam = markupCommand(
  'beam',
  'A beam of a width, a slope and a thickness.',
  [T.number, T.number, T.number],
  (style, width, slope, thickness) => {
    const half = thickness / 2;
    const rise = width * slope;
    const corners = [
      { x: 0, y: -half },
      { x: width, y: rise - half },
      { x: width, y: rise + half },
      { x: 0, y: half },
    ];
    return polygonStencil(corners, style.layout.number('blot-diameter')).withExtents(
      Interval.between(0, width),
      Interval.between(0, rise).widened(half),
    );
  },
);

export const path = markupCommand(
  'path',
  'Lines and curves, traced with a pen of a given width.',
  [T.number, T.list],
  (style, width, commands) => {
    const cap = style.get('line-cap-style', T.symbol);
    const join = style.get('line-join-style', T.symbol);
    const stroke: Stroke = {
      width,
      cap: cap === 'butt' || cap === 'square' ? cap : 'round',
      join: join === 'miter' || join === 'bevel' ? join : 'round',
    };
    return tracePath(commands).stencil(stroke, style.flag('filled'));
  },
);

export const eyeglasses = markupCommand('eyeglasses', 'Spectacles: watch the beat.', [], () => {
  const width = 0.15;
  const y = 0.77;
  const lens = circleStencil(0.55, width, false);
  const arm = new Pen()
    .moveTo({ x: 0, y })
    .lineTo({ x: 0.65, y: 2.15 })
    .curveTo({ x: 0.85, y: 2.55 }, { x: 1.2, y: 2.6 }, { x: 1.05, y: 1.9 })
    .stencil(roundStroke(width), false);
  const bridge = new Pen()
    .moveTo({ x: 0.4, y: 0.95 })
    .curveTo({ x: 0.45, y: 1.35 }, { x: 0.95, y: 1.35 }, { x: 1, y: 0.95 })
    .stencil(roundStroke(width), false);
  const lenses = [lens.moved(-0.13, y), lens.moved(1.52, y)];
  return Stencil.combine([...lenses, bridge, arm.moved(-0.68, 0), arm.moved(2.07, 0)]);
});
