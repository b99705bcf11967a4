// The parts of built-in signs, for files that draw signs of their own.
import { type Compilation, type Interval, point } from '../base/index.ts';
import {
  type Stencil,
  lineStencil,
  markup,
  polygonStencil,
  slashOverhang,
  slashRise,
  stencilType,
} from '../drawing/index.ts';
import { grobType } from '../interpret/index.ts';
import { type Definition, type Scm, T, list, primitive, variadic } from '../scheme/index.ts';
import { FLAG } from './types.ts';

function metreSign(_cx: Compilation, style: string, fraction: readonly number[]): Scm {
  const sign = markup.musicglyph.of(`timesig.${style}${fraction.join('')}`);
  const figures = markup.compoundMeter.of(T.fraction.encode([fraction[0], fraction[1]]));
  return markup.firstVisible.of(list(sign, figures));
}

export const SIGN_PARTS: readonly Definition[] = [
  primitive('make-glyph-time-signature-markup', [T.symbol, T.fraction], T.any, metreSign),
  primitive('make-c-time-signature-markup', [T.fraction], T.any, (cx, fraction) =>
    metreSign(cx, 'C', fraction),
  ),
  primitive(
    'horizontal-slash-interval',
    [T.integer, FLAG, T.interval, T.number],
    T.interval,
    (_cx, digit, isForward, width: Interval, size) =>
      width.widened(size * slashOverhang(digit, isForward)),
  ),
  primitive(
    'adjust-slash-stencil',
    [T.integer, FLAG, stencilType, T.number],
    stencilType,
    (_cx, digit, isForward, slash, size) => slash.moved(0, size * slashRise(digit, isForward)),
  ),
  primitive(
    'add-stroke-straight',
    [stencilType, grobType, T.direction, T.any, T.any, T.point, T.number, T.number, T.number],
    stencilType,
    (_cx, flag, _grob, direction, _log, _style, tip, length, thickness, pen): Stencil => {
      const from = point(tip.x, tip.y + (direction * length) / 2);
      const to = point(-tip.x / 2, tip.y - direction * (tip.x + thickness));
      return flag.plus(lineStencil(from, to, pen));
    },
  ),
  primitive(
    'bend::arrow-head-stencil',
    [T.number, T.point, T.number, T.number, T.direction],
    stencilType,
    (_cx, pen, { x, y }, height, width, direction) => {
      const corners = [point(-width / 2, 0), point(width / 2, 0), point(0, direction * height)];
      return polygonStencil(corners, pen).moved(x, y);
    },
  ),
  variadic(
    'pure-chain-offset-callback',
    [grobType, T.any, T.any],
    T.any,
    T.any,
    (_cx, [offset = 0]) => offset,
  ),
];
