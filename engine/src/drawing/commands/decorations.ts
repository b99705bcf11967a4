import { DOWN, Interval, UP, X, Y, byDialect } from '../../base/index.ts';
import { type Markup, markupType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import { toColor } from '../color.ts';
import {
  boxed,
  bracketed,
  circled,
  ellipsed,
  ovalled,
  parenthesized,
  roundBoxed,
  whitedOut,
} from '../frames.ts';
import { type MarkupCommand, markupCommand } from '../markup/command.ts';
import { interpretMarkup } from '../markup/interpret.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { BOW_PEN, tieStencil } from '../paths.ts';
import { lineStencil } from '../shapes.ts';
import type { Stencil } from '../stencil.ts';

/** In staff spaces, at any font size. */
const BRACKET = { thickness: 0.1, protrusion: 0.25, padding: 0.1 };

function decoration(
  keyword: string,
  description: string,
  decorate: (stencil: Stencil, style: MarkupStyle) => Stencil,
): MarkupCommand<[Markup]> {
  return markupCommand(keyword, description, [markupType], (style, inner) =>
    decorate(interpretMarkup(style, inner), style),
  );
}

/** A length that grows with the font size. */
function scaled(style: MarkupStyle, property: string, fallback: number): number {
  return style.number(property, fallback) * style.magnification;
}

export const box = decoration('box', 'Draws a box round a markup.', (stencil, style) =>
  boxed(stencil, style.lineThickness(), scaled(style, 'box-padding', 0.2)),
);

export const roundedBox = decoration('rounded-box', 'A box with round corners.', (stencil, style) =>
  roundBoxed(
    stencil,
    style.lineThickness(),
    scaled(style, 'box-padding', 0.5),
    style.number('corner-radius', 1),
  ),
);

export const circle = decoration('circle', 'Draws a circle round a markup.', (stencil, style) =>
  circled(stencil, style.lineThickness(), scaled(style, 'circle-padding', 0.2), style.flag('bbox')),
);

export const ellipse = decoration('ellipse', 'Draws an ellipse round a markup.', (stencil, style) =>
  ellipsed(
    stencil,
    style.lineThickness(),
    scaled(style, 'x-padding', 0.2),
    scaled(style, 'y-padding', 0.2),
  ),
);

export const oval = decoration('oval', 'Draws an oval round a markup.', (stencil, style) =>
  ovalled(
    stencil,
    style.lineThickness(),
    scaled(style, 'x-padding', 0.75),
    scaled(style, 'y-padding', 0.75),
  ),
);

export const bracket = decoration('bracket', 'Square brackets left and right.', (stencil) =>
  bracketed(stencil, Y, BRACKET.thickness, BRACKET.protrusion, BRACKET.padding),
);

export const hbracket = decoration('hbracket', 'Square brackets above and below.', (stencil) =>
  bracketed(stencil, X, BRACKET.thickness, BRACKET.protrusion, BRACKET.padding),
);

export const parenthesize = decoration(
  'parenthesize',
  'Parentheses as tall as the markup.',
  (stencil, style) => {
    const size = style.number('size', 1);
    const width = size * style.number('width', 0.25);
    const weight = (size * style.number('thickness', 1) * style.number('line-thickness', 0.1)) / 2;
    // At its thickest, the inner side of a bow is straight.
    const thickness = Math.min(weight, (4 / 3) * width);
    const shape = {
      thickness,
      width,
      penWidth: BOW_PEN,
      angularity: style.number('angularity', 0),
    };
    return parenthesized(stencil, shape, style.number('padding', thickness));
  },
);

export const underline = markupCommand(
  'underline',
  'Draws a line under a markup; each further one lies lower.',
  [markupType],
  (style, inner) => {
    const shift = style.number('underline-shift', 0);
    const next = style.with({ 'underline-shift': shift + style.number('underline-skip', 2) });
    const stencil = interpretMarkup(next, inner);
    if (stencil.x.isEmpty) return stencil;
    const y = -(style.number('offset', 2) + shift) * style.layout.number('line-thickness');
    const rule = lineStencil({ x: stencil.x.lo, y }, { x: stencil.x.hi, y }, style.lineThickness());
    return stencil.plus(rule.withExtents(stencil.x, rule.y));
  },
);

function tied(stencil: Stencil, style: MarkupStyle, direction: number): Stencil {
  if (stencil.x.isEmpty) return stencil;
  const unit = style.layout.number('line-thickness');
  const thickness = style.lineThickness();
  const shorten = style.get('shorten-pair', T.interval) ?? Interval.ZERO;
  const left = stencil.x.lo + shorten.lo + unit;
  const right = stencil.x.hi - shorten.hi - unit;
  const edge = direction > 0 ? stencil.y.or(Interval.ZERO).hi : 0;
  const y = edge + direction * unit * style.number('offset', 2);
  const limit = style.number('height-limit', 0.7);
  return stencil.plus(tieStencil({ x: left, y }, { x: right, y }, thickness, direction, limit));
}

export const tie = decoration('tie', 'A tie on the side of the `direction`.', (stencil, style) =>
  tied(stencil, style, style.number('direction', UP) || UP),
);
export const overtie = decoration('overtie', 'A tie above a markup.', (stencil, style) =>
  tied(stencil, style, UP),
);
export const undertie = decoration('undertie', 'A tie below a markup.', (stencil, style) =>
  tied(stencil, style, DOWN),
);

export const transparent = decoration('transparent', 'Hides a markup but keeps its room.', (each) =>
  each.transparent(),
);

const whiteoutHeedsColor = byDialect({ '2.24': false, '2.26': true });

export const whiteout = decoration('whiteout', 'Sets a markup on white.', (stencil, style) =>
  whitedOut(
    stencil,
    style.get('style', T.symbol),
    style.get('thickness', T.number),
    style.layout.number('line-thickness'),
    whiteoutHeedsColor(style.cx) ? style.color('color') : undefined,
  ),
);

export const withColor = markupCommand(
  'with-color',
  'Colours a markup.',
  [T.color, markupType],
  (style, name, inner) => {
    const stencil = interpretMarkup(style, inner);
    const color = toColor(name);
    if (!color) style.warn(`unknown color${T.string.test(name) ? ` \`${name}'` : ''}`);
    return color ? stencil.colored(color) : stencil;
  },
);
