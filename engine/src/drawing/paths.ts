import { Bezier, type Box, Interval, type Point, X, Y } from '../base/index.ts';
import type { Outline } from '../fonts/index.ts';
import { Pair, type Scm, SchemeError, Sym, isNumber, toArray, toNumber } from '../scheme/index.ts';
import type { Stroke } from './ink.ts';
import { roundStroke } from './shapes.ts';
import { Stencil } from './stencil.ts';

/** Builds an outline step by step, and keeps track of the box that it covers. */
export class Pen {
  position: Point = { x: 0, y: 0 };
  private start: Point = this.position;
  private verbs = '';
  private readonly coordinates: number[] = [];
  private x = Interval.EMPTY;
  private y = Interval.EMPTY;

  get isBlank(): boolean {
    return this.verbs === '';
  }

  get outline(): Outline {
    return { verbs: this.verbs, coordinates: [...this.coordinates] };
  }

  get box(): Box {
    return { x: this.x, y: this.y };
  }

  moveTo(to: Point): this {
    this.start = to;
    return this.add('M', to);
  }

  lineTo(to: Point): this {
    if (this.isBlank) this.moveTo(this.position);
    this.x = this.x.including(this.position.x).including(to.x);
    this.y = this.y.including(this.position.y).including(to.y);
    return this.add('L', to);
  }

  curveTo(first: Point, second: Point, to: Point): this {
    if (this.isBlank) this.moveTo(this.position);
    const curve = new Bezier(this.position, first, second, to);
    this.x = this.x.union(curve.extent(X));
    this.y = this.y.union(curve.extent(Y));
    return this.add('C', first, second, to);
  }

  close(): this {
    if (!this.isBlank) this.verbs += 'Z';
    this.position = this.start;
    return this;
  }

  /** What has been drawn, traced with a pen whose width adds to its size. */
  stencil(stroke: Stroke, isFilled: boolean): Stencil {
    const { outline } = this;
    return new Stencil(
      { kind: 'path', outline, isFilled, stroke: stroke.width > 0 ? stroke : undefined },
      this.x.widened(stroke.width / 2),
      this.y.widened(stroke.width / 2),
    );
  }

  private add(verb: string, ...points: Point[]): this {
    this.verbs += verb;
    for (const point of points) {
      this.coordinates.push(point.x, point.y);
      this.position = point;
    }
    return this;
  }
}

/** An arc of an ellipse as curves of at most a quarter turn. Angles are in degrees. */
export function arcCurves(center: Point, radii: Point, from: number, to: number): Bezier[] {
  const count = Math.max(1, Math.ceil(Math.min(Math.abs(to - from), 720) / 90));
  const step = ((to - from) * Math.PI) / 180 / count;
  const reach = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, along: number): Point => ({
    x: center.x + radii.x * (Math.cos(angle) - along * Math.sin(angle)),
    y: center.y + radii.y * (Math.sin(angle) + along * Math.cos(angle)),
  });
  return Array.from({ length: count }, (_, i) => {
    const start = (from * Math.PI) / 180 + i * step;
    const end = start + step;
    return new Bezier(at(start, 0), at(start, reach), at(end, -reach), at(end, 0));
  });
}

/** Curves that follow on from one another, as one closed contour. */
export function closedCurves(curves: readonly Bezier[]): Pen {
  const pen = new Pen().moveTo(curves[0].p0);
  for (const { p1, p2, p3 } of curves) pen.curveTo(p1, p2, p3);
  return pen.close();
}

export function ellipseStencil(radii: Point, thickness: number, isFilled: boolean): Stencil {
  const curves = arcCurves({ x: 0, y: 0 }, radii, 0, 360);
  return closedCurves(curves).stencil(roundStroke(thickness), isFilled);
}

export function circleStencil(radius: number, thickness: number, isFilled: boolean): Stencil {
  return ellipseStencil({ x: radius, y: radius }, thickness, isFilled);
}

/** Two curves between the ends of the horizontal axis. It claims the room of its control points. */
export function ovalStencil({ x, y }: Point, thickness: number, isFilled: boolean): Stencil {
  const half = (side: number): Bezier =>
    new Bezier(
      { x: side * x, y: 0 },
      { x: side * x, y: side * y },
      { x: -side * x, y: side * y },
      { x: -side * x, y: 0 },
    );
  const oval = closedCurves([half(1), half(-1)]).stencil(roundStroke(thickness), isFilled);
  return oval.withExtents(oval.x, new Interval(-y, y).widened(thickness / 2));
}

/** In staff spaces. A thicker bow swells in its middle, and keeps this pen. */
export const BOW_PEN = 0.1;

export interface BowShape {
  /** How far it bulges to the left of its course; to the right if negative. */
  readonly height: number;
  /** Of its middle, between the outer and the inner control points. */
  readonly thickness: number;
  /** 0 is round; greater values are more pointed. */
  readonly angularity: number;
  readonly penWidth: number;
}

/** A crescent between two points: a parenthesis, or a tie in text. */
export function bowStencil(from: Point, to: Point, shape: BowShape): Stencil {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return Stencil.EMPTY;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const at = (along: number, across: number): Point => ({
    x: from.x + along * dx - (across * dy) / length,
    y: from.y + along * dy + (across * dx) / length,
  });
  const indent = 0.1 + 0.3 * shape.angularity;
  // A cubic curve reaches three quarters of the height of its control points.
  const outer = (4 / 3) * shape.height;
  const inner = outer - Math.sign(shape.height) * shape.thickness;
  return closedCurves([
    new Bezier(from, at(indent, outer), at(1 - indent, outer), to),
    new Bezier(to, at(1 - indent, inner), at(indent, inner), from),
  ]).stencil(roundStroke(shape.penWidth), true);
}

/** A tie's height rises with its length, at first by this ratio, and levels off at its limit. */
const TIE_RATIO = 0.33;

export function tieStencil(
  from: Point,
  to: Point,
  thickness: number,
  side: number,
  heightLimit: number,
): Stencil {
  const rise = (Math.PI * Math.hypot(to.x - from.x, to.y - from.y) * TIE_RATIO) / (2 * heightLimit);
  const height = (side * heightLimit * 2 * Math.atan(rise)) / Math.PI;
  return bowStencil(from, to, { height, thickness, angularity: 0.5, penWidth: thickness });
}

/** Each path command's letter, in lower case where its points are relative. */
const PATH_LETTERS: Readonly<Record<string, string>> = {
  moveto: 'M',
  rmoveto: 'm',
  r: 'm',
  lineto: 'L',
  rlineto: 'l',
  curveto: 'C',
  rcurveto: 'c',
  closepath: 'Z',
};

/** Follows path commands, given in one flat list or in a list for each command. */
export function tracePath(commands: Scm, scale: Point = { x: 1, y: 1 }): Pen {
  const words = toArray(commands).flatMap((each) =>
    each instanceof Pair ? toArray(each) : [each],
  );
  const pen = new Pen();
  let next = 0;
  const number = (): number => {
    const word = words[next++];
    if (word !== undefined && isNumber(word)) return toNumber(word);
    throw new SchemeError('wrong-type-arg', 'a path command lacks a coordinate');
  };
  while (next < words.length) {
    const word = words[next++];
    const name = word instanceof Sym ? word.name : '?';
    const letter = Object.hasOwn(PATH_LETTERS, name) ? PATH_LETTERS[name] : name;
    const verb = letter.toUpperCase();
    const origin = letter === verb ? { x: 0, y: 0 } : pen.position;
    const read = (): Point => ({
      x: origin.x + scale.x * number(),
      y: origin.y + scale.y * number(),
    });
    if (verb === 'M') pen.moveTo(read());
    else if (verb === 'L') pen.lineTo(read());
    else if (verb === 'C') pen.curveTo(read(), read(), read());
    else if (verb === 'Z') pen.close();
    else throw new SchemeError('wrong-type-arg', `unknown path command: ${name}`);
  }
  return pen;
}

/** A polygon's corners after each side has moved outward by `distance`. */
export function grownPolygon(points: readonly Point[], distance: number): readonly Point[] {
  const after = (list: readonly Point[], i: number): Point => list[(i + 1) % list.length];
  const corners = points.filter((p, i) => p.x !== after(points, i).x || p.y !== after(points, i).y);
  if (distance === 0 || corners.length < 3) return points;
  const area = corners.reduce(
    (sum, p, i) => sum + p.x * after(corners, i).y - p.y * after(corners, i).x,
    0,
  );
  const normals = corners.map((p, i) => {
    const q = after(corners, i);
    const scale = Math.sign(area) / Math.hypot(q.x - p.x, q.y - p.y);
    return { x: (q.y - p.y) * scale, y: (p.x - q.x) * scale };
  });
  return corners.map((corner, i) => {
    const [a, b] = [normals.at(i - 1) ?? normals[i], normals[i]];
    const reach = distance / Math.max(1e-6, 1 + a.x * b.x + a.y * b.y);
    return { x: corner.x + (a.x + b.x) * reach, y: corner.y + (a.y + b.y) * reach };
  });
}
