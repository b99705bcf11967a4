// A diagram is painted in layers, each over those before it. All are stated in the neck's own terms,
// along and across the strings, so none knows how the diagram is turned or which hand plays.
import { Interval, X } from '../../../base/index.ts';
import {
  type MarkupStyle,
  Pen,
  Stencil,
  lineStencil,
  roundStroke,
} from '../../../drawing/index.ts';
import { markupType } from '../../../music/index.ts';
import { type Scm, printValue } from '../../../scheme/index.ts';
import { dotPlace, dotRadius, drawDots } from './dots.ts';
import { PROPORTIONS } from './figures.ts';
import { fretLabel } from './fret-label.ts';
import { type Barre, type Markings, readMarkings } from './markings.ts';
import { Neck } from './neck.ts';

/** Adds to what is painted so far. */
type Layer = (neck: Neck, markings: Markings, under: Stencil) => Stencil;

function stringWidth(neck: Neck, string: number): Interval {
  return Interval.ZERO.widened(neck.stringThickness(string) / 2).shifted(neck.across(string));
}

function drawBarre(neck: Neck, { from, to, fret }: Barre): Stencil {
  const type = neck.word('barre-type') ?? 'curved';
  const { size } = neck;
  const along = dotPlace(neck, fret);
  const { lo, hi } = Interval.between(neck.across(from), neck.across(to));
  const [start, end] = [neck.at(along, lo), neck.at(along, hi)];
  if (type === 'straight')
    return lineStencil(start, end, size * dotRadius(neck) * neck.number('barre-thickness'));
  if (type !== 'curved') return Stencil.EMPTY;
  const { shoulder, innerRise, outerRise, pen } = PROPORTIONS.barre;
  const indent = shoulder * (hi - lo + size);
  const [inner, outer] = [along - innerRise * size, along - outerRise * size];
  return new Pen()
    .moveTo(start)
    .curveTo(neck.at(inner, lo + indent), neck.at(inner, hi - indent), end)
    .curveTo(neck.at(outer, hi - indent), neck.at(outer, lo + indent), start)
    .close()
    .stencil(roundStroke(pen * size), true);
}

const LAYERS: Readonly<Record<string, Layer>> = {
  'the strings, each as thick as its gauge': (neck) => {
    const length = new Interval(0, neck.length).widened(neck.thickness / 2);
    return Stencil.combine(
      Array.from({ length: neck.stringCount }, (_, i) =>
        neck.strip(length, stringWidth(neck, i + 1)),
      ),
    );
  },

  'the frets span all strings, and the nut thickens away from the board': (neck, _, under) => {
    const width = new Interval(stringWidth(neck, neck.stringCount).lo, stringWidth(neck, 1).hi);
    const half = neck.thickness / 2;
    const frets = Array.from({ length: neck.fretCount + 1 }, (__, i) => {
      const weight = i === 0 && neck.firstFret === 1 ? neck.number('top-fret-thickness') : 1;
      const line = new Interval(half - weight * neck.thickness, half);
      return neck.strip(line.shifted(neck.along(i)), width);
    });
    return Stencil.combine([under, ...frets]);
  },

  'a barre lies under the dots that it joins': (neck, { barres, dots }, under) =>
    Stencil.combine([
      under,
      ...barres.map((barre) => drawBarre(neck, barre)),
      ...drawDots(neck, dots),
    ]),

  'open and muted strings are marked in one row, clear of all that': (
    neck,
    { unstopped },
    under,
  ) => {
    if (unstopped.length === 0) return under;
    const signs = unstopped.map(({ string, isMuted }) => {
      const sign = neck.detail(isMuted ? 'mute-string' : 'open-string', markupType);
      const label = neck.label(sign ?? (isMuted ? 'X' : 'O'), neck.number('xo-font-magnification'));
      return neck.place(label, 0, neck.across(string));
    });
    const padding = neck.size * neck.number('xo-padding');
    return under.beside(neck.axis, -neck.downNeck, Stencil.combine(signs), padding);
  },

  'a capo presses all strings where a finger would': (neck, { capo }, under) => {
    if (capo <= 0) return under;
    const along = dotPlace(neck, capo);
    const thickness = neck.size * neck.number('capo-thickness');
    return under.plus(lineStencil(neck.at(along, 0), neck.at(along, neck.across(1)), thickness));
  },

  'a diagram that does not start at the nut says where it does': (neck, _, under) =>
    neck.firstFret > 1 ? under.plus(fretLabel(neck)) : under,
};

export function drawDiagram(style: MarkupStyle, entries: Scm): Stencil {
  const markings = readMarkings(entries, (entry) =>
    style.warn(`not a marking of a fret diagram: ${printValue(entry)}`),
  );
  const neck = new Neck(style, markings);
  return Object.values(LAYERS)
    .reduce((under, layer) => layer(neck, markings, under), Stencil.EMPTY)
    .aligned(X, style.number('align-dir', PROPORTIONS.alignment));
}
