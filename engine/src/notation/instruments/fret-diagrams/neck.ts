import {
  type Axis,
  type Direction,
  Interval,
  type Point,
  X,
  Y,
  point,
} from '../../../base/index.ts';
import {
  type MarkupStyle,
  type Stencil,
  boxStencil,
  interpretMarkup,
} from '../../../drawing/index.ts';
import type { Markup } from '../../../music/index.ts';
import {
  type Scm,
  T,
  type Type,
  as,
  entry,
  listFrom,
  lookup,
  toArray,
} from '../../../scheme/index.ts';
import { PROPORTIONS, USUAL_DETAILS } from './figures.ts';
import type { Markings } from './markings.ts';
import { windowOf } from './window.ts';

/** No instrument comes near this many strings or frets, so more is a slip in the input. */
const MOST_LINES = 200;

/**
 * The piece of fingerboard that a diagram shows. A place on it is `along` the strings from the nut,
 * and `across` them from the last string; the orientation decides where that is on the page.
 */
export class Neck {
  readonly size: number;
  /** The width of a fret's line. */
  readonly thickness: number;
  readonly stringCount: number;
  readonly firstFret: number;
  readonly fretCount: number;
  /** The axis of the strings on the page, and the way that they run from the nut. */
  readonly axis: Axis;
  readonly downNeck: Direction;
  private readonly acrossNeck: Direction;
  /** Nested overrides add to one another. */
  private readonly details: Scm;

  constructor(
    readonly style: MarkupStyle,
    markings: Markings,
  ) {
    this.details = listFrom(
      style.lookupAll('fret-diagram-details').flatMap((each) => toArray(each)),
    );
    this.size = style.number('size', 1);
    this.thickness = this.size * style.lineThickness(PROPORTIONS.line);
    this.stringCount = Math.min(MOST_LINES, this.number('string-count'));

    const { first, count } = windowOf(markings, this.number('fret-count'));
    this.firstFret = first;
    this.fretCount = Math.min(MOST_LINES, count);

    const orientation = this.detail('orientation', T.symbol);
    const hand = this.number('handedness') < 0 ? -1 : 1;
    const turn = orientation === 'landscape' ? 1 : orientation === 'opposing-landscape' ? -1 : 0;
    this.axis = turn ? X : Y;
    this.downNeck = turn ? turn * hand : -1;
    this.acrossNeck = turn || hand;
  }

  /** An entry of `fret-diagram-details`. */
  detail<Value>(name: string, type: Type<Value>): Value | undefined {
    return entry(this.details, name, type);
  }

  /** An entry that may be written as a symbol or as a string. */
  word(name: string): string | undefined {
    const value = lookup(this.details, name);
    return as(T.symbol, value) ?? as(T.string, value);
  }

  number(name: keyof typeof USUAL_DETAILS): number {
    return this.detail(name, T.number) ?? USUAL_DETAILS[name];
  }

  /** The distance from the nut of a place that is counted in frets. */
  along(frets: number): number {
    return this.size * this.number('fret-distance') * frets;
  }

  across(string: number): number {
    return this.size * this.number('string-distance') * (this.stringCount - string);
  }

  /** Lower strings may be drawn thicker. */
  stringThickness(string: number): number {
    return this.thickness * (1 + this.number('string-thickness-factor')) ** (string - 1);
  }

  at(along: number, across: number): Point {
    const [a, b] = [along * this.downNeck, across * this.acrossNeck];
    if (this.axis === Y) return point(b, a);
    // Lying with its nut to the left, a diagram hangs from its first string.
    return point(a, this.acrossNeck > 0 ? b - (this.stringCount - 1) : b);
  }

  /** A strip of the board, with corners as round as its lines. */
  strip(along: Interval, across: Interval): Stencil {
    const [a, b] = [this.at(along.lo, across.lo), this.at(along.hi, across.hi)];
    return boxStencil(Interval.between(a.x, b.x), Interval.between(a.y, b.y), this.thickness);
  }

  /** How far from the nut the strings end: they run on after the last fret. */
  get length(): number {
    return this.along(this.fretCount + this.number('string-overhang'));
  }

  place(stencil: Stencil, along: number, across: number): Stencil {
    const { x, y } = this.at(along, across);
    return stencil.moved(x, y);
  }

  /** Sans-serif text about the origin; a scale of 1 is the normal text size. */
  label(text: Markup, scale: number): Stencil {
    const style = this.style.with({
      'font-encoding': T.symbol.encode('latin1'),
      'font-family': T.symbol.encode('sans'),
      'font-size': 6 * Math.log2(this.size * scale),
    });
    return interpretMarkup(style, text).aligned(X, 0).aligned(Y, 0);
  }
}
