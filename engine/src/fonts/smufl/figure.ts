import { type Box, Interval, type Point } from '../../base/index.ts';
import type { Outline } from '../font.ts';
import { type Matrix, Pen, joinOutlines, mapOutline, outlineBox } from '../outline.ts';

function pointsOf({ coordinates }: Outline): Point[] {
  return coordinates.flatMap((x, i) => (i % 2 ? [] : [{ x, y: coordinates[i + 1] }]));
}

function reversed(outline: Outline): Outline {
  const points = pointsOf(outline).reverse();
  const contours = outline.verbs.split('Z').filter(Boolean).reverse();
  const verbs = contours.map((contour) => `M${[...contour.slice(1)].reverse().join('')}Z`);
  return { verbs: verbs.join(''), coordinates: points.flatMap(({ x, y }) => [x, y]) };
}

/** Where parts overlap they must run the same way round, or they would leave a hole. */
function anticlockwise(outline: Outline): Outline {
  const points = pointsOf(outline);
  let area = 0;
  let at = 0;
  for (const contour of outline.verbs.split('Z')) {
    const ring = points.slice(at, (at += contour.replace(/C/gu, 'CCC').length));
    ring.forEach(({ x, y }, i) => {
      const before = ring[(i || ring.length) - 1];
      area += before.x * y - x * before.y;
    });
  }
  return area < 0 ? reversed(outline) : outline;
}

/** A glyph being fitted to LilyPond's conventions. Lengths are in staff spaces. */
export class Figure {
  constructor(
    readonly outline: Outline,
    readonly box: Box = outlineBox(outline),
    /** Where an upward and a downward stem meet it, if the font says. */
    private readonly stems?: readonly [Point, Point],
  ) {}

  static polygon(...coordinates: number[]): Figure {
    const pen = new Pen();
    pen.moveTo(coordinates[0], coordinates[1]);
    for (let i = 2; i < coordinates.length; i += 2) pen.lineTo(coordinates[i], coordinates[i + 1]);
    return new Figure(pen.finish());
  }

  static rule(left: number, right: number, bottom: number, top: number): Figure {
    return Figure.polygon(left, bottom, right, bottom, right, top, left, top);
  }

  static line(x0: number, y0: number, x1: number, y1: number, width: number): Figure {
    const ratio = width / 2 / Math.hypot(x1 - x0, y1 - y0);
    const [u, v] = [(y1 - y0) * ratio, (x0 - x1) * ratio];
    return Figure.polygon(x0 + u, y0 + v, x1 + u, y1 + v, x1 - u, y1 - v, x0 - u, y0 - v);
  }

  /** Without an anchor, a stem meets the outline where that reaches furthest to its side. */
  stem(direction: 1 | -1): Point {
    if (this.stems) return this.stems[direction > 0 ? 0 : 1];
    const x = this.box.x.at(direction);
    const { verbs, coordinates } = this.outline;
    let near = Interval.EMPTY;
    for (let i = 0, end = 0; i < verbs.length; i++) {
      end += verbs[i] === 'C' ? 6 : verbs[i] === 'Z' ? 0 : 2;
      if (Math.abs(coordinates[end - 2] - x) < 0.01) near = near.including(coordinates[end - 1]);
    }
    return { x, y: near.or(Interval.ZERO).center };
  }

  withStems(
    up: Point,
    down: Point = { x: this.box.x.lo + this.box.x.hi - up.x, y: -up.y },
  ): Figure {
    return new Figure(this.outline, this.box, [up, down]);
  }

  withBox(x: Interval, y: Interval = this.box.y): Figure {
    return new Figure(this.outline, { x, y }, this.stems);
  }

  moved(x: number, y: number): Figure {
    return this.mapped([1, 0, 0, 1, x, y]);
  }

  scaled(x: number, y: number = x): Figure {
    return this.mapped([x, 0, 0, y, 0, 0]);
  }

  /** Turned anticlockwise about the origin. */
  turned(degrees: number): Figure {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    return new Figure(mapOutline(this.outline, [cos, sin, -sin, cos, 0, 0]));
  }

  /** Moved so that a point of its box, from -1 to 1 along each axis, is at the origin. */
  aligned(x: number | undefined, y?: number): Figure {
    const shift = (extent: Interval, at?: number): number =>
      at === undefined ? 0 : -extent.interpolate(at);
    return this.moved(shift(this.box.x, x), shift(this.box.y, y));
  }

  /** Mirrored left to right, in place. */
  mirrored(): Figure {
    return this.scaled(-1, 1).moved(2 * this.box.x.center, 0);
  }

  /** With its contours running the other way round. */
  reversed(): Figure {
    return new Figure(reversed(this.outline), this.box);
  }

  withHeight(height: number): Figure {
    return this.scaled(height / this.box.y.length);
  }

  /** Stretched to fill a box. */
  fitted(left: number, right: number, bottom: number, top: number): Figure {
    const { x, y } = this.box;
    const stretched = this.scaled((right - left) / x.length, (top - bottom) / y.length);
    return stretched.aligned(-1, -1).moved(left, bottom);
  }

  plus(...others: Figure[]): Figure {
    return new Figure(joinOutlines([this, ...others].map(({ outline }) => anticlockwise(outline))));
  }

  /** With ink that takes no room. */
  overhung(other: Figure): Figure {
    return new Figure(this.plus(other).outline, this.box, this.stems);
  }

  private mapped(matrix: Matrix): Figure {
    const [xx, , , yy, dx, dy] = matrix;
    const box = { x: this.box.x.scaled(xx).shifted(dx), y: this.box.y.scaled(yy).shifted(dy) };
    const map = ({ x, y }: Point): Point => ({ x: x * xx + dx, y: y * yy + dy });
    const stems = xx > 0 && yy > 0 ? this.stems : undefined;
    return new Figure(
      mapOutline(this.outline, matrix),
      box,
      stems && [map(stems[0]), map(stems[1])],
    );
  }
}

/** Gives the glyph of a SMuFL name. */
export type Smufl = (name: string) => Figure;

/** How to make each of LilyPond's glyphs, by its name within a family such as `rests`. */
export type Recipes = Record<string, (glyph: Smufl) => Figure>;

/** Recipes that all treat their SMuFL glyph in the same way. */
export function alike(
  names: Readonly<Record<string, string>>,
  fit: (figure: Figure) => Figure = (figure) => figure,
): Recipes {
  return Object.fromEntries(
    Object.entries(names).map(([name, smufl]) => [name, (glyph: Smufl) => fit(glyph(smufl))]),
  );
}
