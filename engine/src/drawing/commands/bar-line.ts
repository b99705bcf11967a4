import { CENTER, Interval, LEFT, RIGHT, X, Y } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { leftBrace, musicglyph } from './glyphs.ts';

/** Draws one character of a bar type over a height, whose middle is at zero. */
type Sign = (style: MarkupStyle, height: Interval) => Stencil;

/** In line thicknesses, as for a staff's bar lines. */
const WIDTHS = { 'hair-thickness': 1.9, 'thick-thickness': 6, kern: 3 };
/** The share of a dashed line that is ink. */
const DASH_SHARE = 0.6;
const MAX_PIECES = 1000;

function width(style: MarkupStyle, property: keyof typeof WIDTHS): number {
  const unit = style.layout.number('line-thickness') * style.magnification;
  return style.number(property, WIDTHS[property]) * unit;
}

const thin: Sign = (style, height) =>
  boxStencil(new Interval(0, width(style, 'hair-thickness')), height);

const thick: Sign = (style, height) =>
  boxStencil(new Interval(0, width(style, 'thick-thickness')), height);

function pieces(count: number, piece: (index: number) => Stencil): Stencil {
  return Stencil.combine(Array.from({ length: Math.min(count, MAX_PIECES) }, (_, i) => piece(i)));
}

/** Dots in the middles of equal parts of the height. */
function dots(style: MarkupStyle, height: Interval, count: number): Stencil {
  const dot = musicglyph.draw(style, 'dots.dot');
  return pieces(count, (i) => dot.moved(0, height.lo + ((i + 0.5) * height.length) / count));
}

/** As on a staff, the outer dashes are half as long. */
const dashed: Sign = (style, height) => {
  const count = style.number('dash-count', 5);
  const period = height.length / Math.max(1, count - 1);
  const dash = Interval.ZERO.widened((DASH_SHARE * period) / 2);
  return pieces(count, (i) =>
    thin(style, dash.shifted(height.lo + i * period).intersection(height)),
  );
};

const segno: Sign = (style, height) => {
  const line = thin(style, height);
  const lines = line.beside(X, RIGHT, line, width(style, 'kern')).aligned(X, CENTER);
  return lines.plus(musicglyph.draw(style, 'scripts.varsegno'));
};

const bracket: Sign = (style, height) => {
  const line = thick(style, height);
  const whole = Stencil.combine([
    line,
    musicglyph.draw(style, 'brackettips.up').moved(0, height.hi),
    musicglyph.draw(style, 'brackettips.down').moved(0, height.lo),
  ]);
  return whole.withExtents(line.x, whole.y);
};

const brace: Sign = (style, height) =>
  leftBrace.draw(style, height.length / style.layout.number('pt')).aligned(Y, CENTER);

const SIGNS: Readonly<Record<string, Sign | undefined>> = {
  '|': thin,
  '.': thick,
  ':': (style, height) => dots(style, height.scaled(1 / 2), 2),
  ';': (style, height) => dots(style, height, style.number('dot-count', 4)),
  '!': dashed,
  S: segno,
  '[': bracket,
  ']': (style, height) => bracket(style, height).scaled(-1, 1),
  '{': brace,
  '}': (style, height) => brace(style, height).scaled(-1, 1),
};

export const barLine = markupCommand(
  'bar-line',
  'A bar line of the signs `;|.:!S[]{}`, centred on the baseline.',
  [T.string],
  (style, type) => {
    const height = Interval.ZERO.widened((style.number('height', 4) * style.magnification) / 2);
    const signs = [...type].flatMap((sign) => {
      const draw = SIGNS[sign];
      if (!draw) style.warn(`Bar glyph ${sign} not known. Ignoring.`);
      return draw ? [draw(style, height).aligned(X, LEFT)] : [];
    });
    return stackLine(signs, width(style, 'kern'));
  },
);
