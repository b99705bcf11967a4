import { Interval, X, byDialect } from '../../../base/index.ts';
import {
  type MarkupStyle,
  Pen,
  Stencil,
  boxStencil,
  lineStencil,
  roundStroke,
} from '../../../drawing/index.ts';
import { callNamed, markupType } from '../../../music/index.ts';
import { type Scm, T, as, printValue, romanNumeral } from '../../../scheme/index.ts';
import { dotPlace, dotRadius, drawDots } from './dots.ts';
import { PROPORTIONS } from './figures.ts';
import { type Barre, type Markings, readMarkings } from './markings.ts';
import { Neck } from './neck.ts';

function bar(neck: Neck, along: Interval, across: Interval): Stencil {
  const [a, b] = [neck.at(along.lo, across.lo), neck.at(along.hi, across.hi)];
  return boxStencil(Interval.between(a.x, b.x), Interval.between(a.y, b.y), neck.thickness);
}

/** From the outside of the last string to that of the first. */
function neckWidth(neck: Neck): Interval {
  const [last, first] = [neck.stringCount, 1].map((string) => neck.stringThickness(string) / 2);
  return new Interval(-last, neck.across(1) + first);
}

/** The strings run on after the last fret. A nut is drawn thick. */
function drawGrid(neck: Neck): Stencil[] {
  const half = neck.thickness / 2;
  const length = new Interval(
    0,
    neck.along(neck.fretCount + neck.number('string-overhang')),
  ).widened(half);
  const strings = Array.from({ length: neck.stringCount }, (_, i) => {
    const width = Interval.ZERO.widened(neck.stringThickness(i + 1) / 2);
    return bar(neck, length, width.shifted(neck.across(i + 1)));
  });
  const frets = Array.from({ length: neck.fretCount + 1 }, (_, i) => {
    const weight = i === 0 && neck.firstFret === 1 ? neck.number('top-fret-thickness') : 1;
    const line = new Interval(half - weight * neck.thickness, half);
    return bar(neck, line.shifted(neck.along(i)), neckWidth(neck));
  });
  return [...strings, ...frets];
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

function drawCapo(neck: Neck, fret: number): Stencil {
  if (fret <= 0) return Stencil.EMPTY;
  const along = dotPlace(neck, fret);
  const thickness = neck.size * neck.number('capo-thickness');
  return lineStencil(neck.at(along, 0), neck.at(along, neck.across(1)), thickness);
}

/** The signs for open and muted strings stand in a row before the nut. */
function withStringSigns(neck: Neck, diagram: Stencil, { unstopped }: Markings): Stencil {
  if (unstopped.length === 0) return diagram;
  const signs = unstopped.map(({ string, isMuted }) => {
    const sign = neck.detail(isMuted ? 'mute-string' : 'open-string', markupType);
    const label = neck.label(sign ?? (isMuted ? 'X' : 'O'), neck.number('xo-font-magnification'));
    return neck.place(label, 0, neck.across(string));
  });
  const padding = neck.size * neck.number('xo-padding');
  return diagram.beside(neck.axis, -neck.downNeck, Stencil.combine(signs), padding);
}

const usualLabel = byDialect({
  '2.24': { type: 'roman-lower', format: '~a', offset: 0 },
  '2.26': { type: 'custom', format: '~dfr', offset: -0.5 },
});

function fretName(neck: Neck): string {
  const usual = usualLabel(neck.style.cx);
  const type = neck.word('number-type') ?? usual.type;
  if (type === 'arabic') return `${neck.firstFret}`;
  if (type === 'custom') {
    const pattern = neck.detail('fret-label-custom-format', T.string) ?? usual.format;
    return as(T.string, callNamed(neck.style.cx, 'format', [false, pattern, neck.firstFret])) ?? '';
  }
  const numeral = romanNumeral(neck.firstFret).toUpperCase();
  const spelt = type.includes('-ij-') ? numeral.replace(/I$/u, 'J') : numeral;
  return type.endsWith('upper') ? spelt : spelt.toLowerCase();
}

/** A diagram that does not start at the nut says where it does. */
function drawFretLabel(neck: Neck): Stencil {
  if (neck.firstFret <= 1) return Stencil.EMPTY;
  const label = neck.label(fretName(neck), neck.number('fret-label-font-mag'));
  const gap = PROPORTIONS.labelDistance + neck.number('fret-label-horizontal-offset');
  const offset =
    neck.detail('fret-label-vertical-offset', T.number) ?? usualLabel(neck.style.cx).offset;
  const distance = neck.size * gap + Math.max(0, label.y.hi);
  const across = neck.number('label-dir') > 0 ? neck.across(1) + distance : -distance;
  return neck.place(label, neck.along(1 + offset), across);
}

export function drawDiagram(style: MarkupStyle, entries: Scm): Stencil {
  const markings = readMarkings(entries, (entry) =>
    style.warn(`not a marking of a fret diagram: ${printValue(entry)}`),
  );
  const neck = new Neck(style, markings);
  const board = Stencil.combine([
    ...drawGrid(neck),
    ...markings.barres.map((barre) => drawBarre(neck, barre)),
    ...drawDots(neck, markings.dots),
  ]);
  return withStringSigns(neck, board, markings)
    .plus(drawCapo(neck, markings.capo))
    .plus(drawFretLabel(neck))
    .aligned(X, style.number('align-dir', PROPORTIONS.alignment));
}
