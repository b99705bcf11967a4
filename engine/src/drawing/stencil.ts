import {
  type Axis,
  type Box,
  type Digest,
  type Direction,
  Interval,
  type Point,
  X,
} from '../base/index.ts';
import { type Type, instanceType } from '../scheme/index.ts';
import type { Color, Ink } from './ink.ts';
import { digestInk } from './survey.ts';

/** Ink with the room that it claims. Stencils are immutable. */
export class Stencil implements Box {
  /** No ink and no room. */
  static readonly EMPTY: Stencil = new Stencil(undefined, Interval.EMPTY, Interval.EMPTY);
  /** No ink, at one point. */
  static readonly POINT: Stencil = new Stencil(undefined, Interval.ZERO, Interval.ZERO);

  constructor(
    readonly ink: Ink | undefined,
    readonly x: Interval,
    readonly y: Interval,
  ) {}

  /** The stencils drawn over one another, the first lowest. */
  static combine(stencils: readonly Stencil[]): Stencil {
    if (stencils.length === 1) return stencils[0];
    const children: Ink[] = [];
    let x = Interval.EMPTY;
    let y = Interval.EMPTY;
    for (const stencil of stencils) {
      if (stencil.ink) children.push(stencil.ink);
      x = x.union(stencil.x);
      y = y.union(stencil.y);
    }
    return new Stencil(children.length > 1 ? { kind: 'group', children } : children[0], x, y);
  }

  get isEmpty(): boolean {
    return this.x.isEmpty && this.y.isEmpty;
  }

  extent(axis: Axis): Interval {
    return axis === X ? this.x : this.y;
  }

  withExtents(x: Interval, y: Interval): Stencil {
    return new Stencil(this.ink, x, y);
  }

  /** The same room, with the ink wrapped in a node. */
  wrapped(wrap: (child: Ink) => Ink): Stencil {
    return this.ink ? new Stencil(wrap(this.ink), this.x, this.y) : this;
  }

  plus(other: Stencil): Stencil {
    return Stencil.combine([this, other]);
  }

  moved(x: number, y: number): Stencil {
    if (x === 0 && y === 0) return this;
    const ink: Ink | undefined = this.ink && { kind: 'move', x, y, child: this.ink };
    return new Stencil(ink, this.x.shifted(x), this.y.shifted(y));
  }

  movedAlong(axis: Axis, amount: number): Stencil {
    return axis === X ? this.moved(amount, 0) : this.moved(0, amount);
  }

  /** Moved so that the point at `position` (-1 to 1) of its extent lies at zero. */
  aligned(axis: Axis, position: number): Stencil {
    const extent = this.extent(axis);
    return extent.isEmpty ? this : this.movedAlong(axis, -extent.interpolate(position));
  }

  scaled(x: number, y: number): Stencil {
    const ink: Ink | undefined = this.ink && { kind: 'scale', x, y, child: this.ink };
    return new Stencil(ink, this.x.scaled(x), this.y.scaled(y));
  }

  /** Turned anticlockwise about a point; its extents are those of its turned box. */
  rotated(degrees: number, about: Point): Stencil {
    const turned = this.wrapped((child) => ({ kind: 'rotate', degrees, about, child }));
    if (this.x.isEmpty || this.y.isEmpty) return turned;
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    const xs = this.x.shifted(-about.x);
    const ys = this.y.shifted(-about.y);
    const sum = (a: Interval, b: Interval): Interval => new Interval(a.lo + b.lo, a.hi + b.hi);
    return turned.withExtents(
      sum(xs.scaled(cos), ys.scaled(-sin)).shifted(about.x),
      sum(xs.scaled(sin), ys.scaled(cos)).shifted(about.y),
    );
  }

  colored(color: Color): Stencil {
    return this.wrapped((child) => ({ kind: 'color', color, child }));
  }

  /** Draws nothing, but keeps its room and its outline. */
  transparent(): Stencil {
    return this.wrapped((outline) => ({ kind: 'outlined', outline, child: undefined }));
  }

  /** With another stencil set against one edge of it, `padding` away. */
  beside(axis: Axis, side: Direction, other: Stencil, padding: number = 0): Stencil {
    const here = this.extent(axis);
    const there = other.extent(axis);
    if (here.isEmpty) return this.plus(other);
    const offset = there.isEmpty ? here.at(side) : here.at(side) - there.at(-side) + side * padding;
    return this.plus(other.movedAlong(axis, offset));
  }

  digestInto(digest: Digest): void {
    digest.shared<Stencil>(this, (into, { ink, x, y }) => digestInk(into.add(x).add(y), ink));
  }
}

export const stencilType: Type<Stencil> = instanceType('ly:stencil?', 'stencil', Stencil);
