import { X } from '../../../base/index.ts';
import {
  BLACK,
  type Color,
  Stencil,
  WHITE,
  circleStencil,
  parenthesized,
  toColor,
} from '../../../drawing/index.ts';
import { T } from '../../../scheme/index.ts';
import { PROPORTIONS, USUAL_DOTS, USUAL_FINGER_SIZE } from './figures.ts';
import type { Dot } from './markings.ts';
import type { Neck } from './neck.ts';

function fingerCode(neck: Neck): string {
  return neck.word('finger-code') ?? 'none';
}

function usualDot(neck: Neck): { radius: number; position: number } {
  return USUAL_DOTS[fingerCode(neck) === 'in-dot' ? 'labelled' : 'plain'];
}

export function dotRadius(neck: Neck): number {
  return neck.detail('dot-radius', T.number) ?? usualDot(neck).radius;
}

/** A finger presses just behind its fret. */
export function dotPlace(neck: Neck, fret: number): number {
  const position = neck.detail('dot-position', T.number) ?? usualDot(neck).position;
  return neck.along(fret - neck.firstFret + position);
}

function isWhite(color: Color | undefined): boolean {
  return color !== undefined && color.slice(0, 3).every((part) => part === 1);
}

function tinted(stencil: Stencil, color: Color | undefined): Stencil {
  return color && !isWhite(color) ? stencil.colored(color) : stencil;
}

/** The finger, shrunk if its corners would leave the dot. */
function labelInDot(neck: Neck, dot: Dot, radius: number): Stencil {
  if (dot.finger === undefined || fingerCode(neck) !== 'in-dot') return Stencil.EMPTY;
  const label = neck.label(dot.finger, dotRadius(neck) * neck.number('dot-label-font-mag'));
  if (label.isEmpty) return label;
  const room = (radius - neck.thickness / 2) / Math.hypot(label.x.hi, label.y.hi);
  return neck.detail('dot-label-font-mag', T.number) === undefined && room < 1
    ? label.scaled(room, room)
    : label;
}

function drawDot(neck: Neck, dot: Dot): Stencil {
  const { size, thickness } = neck;
  const radius = size * dotRadius(neck);
  const common = toColor(neck.word('dot-color') ?? neck.detail('dot-color', T.color));
  const color = dot.color ?? common;
  const isHollow = isWhite(color) !== dot.isInverted;
  const disc = tinted(circleStencil(radius, thickness, true), color);
  const hole = isHollow ? circleStencil(radius - thickness / 2, 0, true) : Stencil.EMPTY;
  const label = labelInDot(neck, dot, radius).colored(isHollow ? BLACK : WHITE);
  const body = Stencil.combine([disc, hole.colored(WHITE), label]);
  if (!dot.isParenthesized) return body;
  const { bow } = PROPORTIONS;
  const shape = {
    thickness: bow.thickness * thickness,
    width: bow.width * thickness,
    angularity: 0,
    penWidth: bow.pen * thickness,
  };
  const bows = parenthesized(disc.transparent(), shape, neck.number('paren-padding'));
  return tinted(bows, dot.hasPlainParentheses ? common : color).plus(body);
}

function fingerBelowString(neck: Neck, dot: Dot): Stencil {
  if (dot.finger === undefined || fingerCode(neck) !== 'below-string') return Stencil.EMPTY;
  const scale =
    neck.detail('string-label-font-mag', T.number) ??
    USUAL_FINGER_SIZE[neck.axis === X ? 'lying' : 'upright'];
  const label = neck.label(dot.finger, scale).aligned(neck.axis, -neck.downNeck);
  const padding = neck.size * neck.number('finger-label-padding');
  return neck.place(label, neck.length + padding, neck.across(dot.string));
}

export function drawDots(neck: Neck, dots: readonly Dot[]): Stencil[] {
  return dots.flatMap((dot) => [
    neck.place(drawDot(neck, dot), dotPlace(neck, dot.fret), neck.across(dot.string)),
    fingerBelowString(neck, dot),
  ]);
}
