import type { Box } from '../../base/index.ts';
import { outlineBox } from '../outline.ts';
import { Figure } from '../smufl/figure.ts';

/** A shape may be scaled this much more along one axis than along the other, and not look it. */
export const MOST_STRETCH = 1.16;

/** In staff spaces. A side that reaches less far than this from the origin is left as it is. */
const LEAST_REACH = 0.5;

type Fitting = (figure: Figure, ink: Box) => Figure;

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** For plain shapes whose proportions mean nothing, or that a stem or a ligature must meet. */
export const filling: Fitting = (figure, { x, y }) => figure.fitted(x.lo, x.hi, y.lo, y.hi);

/** As large as fits without looking stretched, in the middle of its place. */
export const centred: Fitting = (figure, { x, y }) => {
  const [across, up] = [x.length / figure.box.x.length, y.length / figure.box.y.length];
  const most = Math.min(across, up) * MOST_STRETCH;
  const scaled = figure.scaled(Math.min(across, most), Math.min(up, most));
  return scaled.aligned(0, 0).moved(x.center, y.center);
};

/**
 * Near its origin a sign marks a line or a space, so it stays as it is there. Further out it is
 * drawn up or down, by degrees, until it reaches as far as it should.
 */
function reaching({ outline, box }: Figure, ink: Box): Figure {
  const [below, above] = [-1, 1].map((side) => {
    const reach = box.y.at(side);
    if (side * reach < LEAST_REACH) return 0;
    return (clamp(ink.y.at(side) / reach, 1 / MOST_STRETCH, MOST_STRETCH) - 1) / reach;
  });
  const coordinates = outline.coordinates.map((v, i) =>
    i % 2 ? v + (v < 0 ? below : above) * v * v : v,
  );
  return new Figure({ verbs: outline.verbs, coordinates });
}

/** For signs that mark staff lines. */
const onTheStaff: Fitting = (figure, ink) => {
  const across = clamp(ink.x.length / figure.box.x.length, 1 / MOST_STRETCH, MOST_STRETCH);
  return reaching(figure, ink).scaled(across, 1).aligned(0).moved(ink.x.center, 0);
};

/** For what is joined at its sides. */
const edgeToEdge: Fitting = (figure, ink) => {
  const reached = reaching(figure, ink);
  return filling(reached, { x: ink.x, y: reached.box.y });
};

const asItIs: Fitting = (figure) => figure;

/** The first that matches a glyph's name holds; what none matches is centred. */
const FITTINGS: readonly (readonly [RegExp, Fitting])[] = [
  [/^noteheads\.[ud]r?M[23]|^noteheads\.sr?M2.*lig|^flags\.(?!.grace)/u, edgeToEdge],
  [/^noteheads\.s(?:vaticana|solesmes)/u, centred],
  [/^noteheads|^rests\.(?:M\d|[01](?!\d))|^accordion|^brackettips|^ties|^hyphen/u, filling],
  [/^scripts\.(?:trill_element|arpeggio|tenuto)|^flags|paren$/u, filling],
  [/^clefs\.(?:tab|.*percussion)|\.figbass$/u, centred],
  [/^clefs|^rests|^accidentals/u, onTheStaff],
  [/^custodes\.mensural/u, asItIs],
];

/** Brings an outline from another font to where the ink of the named glyph belongs. */
export function fit(name: string, { outline }: Figure, ink: Box): Figure {
  const figure = new Figure(outline, outlineBox(outline));
  if (!outline.verbs) return figure;
  return (FITTINGS.find(([pattern]) => pattern.test(name))?.[1] ?? centred)(figure, ink);
}
