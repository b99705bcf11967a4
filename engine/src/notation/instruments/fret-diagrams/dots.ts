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
import type { Dot } from './markings.ts';
import type { Neck } from './neck.ts';

/** In fret spaces, for plain dots and for those that hold a finger's number. */
const PLAIN_RADIUS = 0.25;
const LABELLED_RADIUS = 0.425;
/** Between the end of the strings and the fingers below them. */
const FINGER_PADDING = 0.3;

function fingerCode(neck: Neck): string {
  return neck.word('finger-code') ?? 'none';
}

function usualRadius(neck: Neck): number {
  return fingerCode(neck) === 'in-dot' ? LABELLED_RADIUS : PLAIN_RADIUS;
}

export function dotRadius(neck: Neck): number {
  return neck.number('dot-radius', usualRadius(neck));
}

/** A finger presses just behind its fret. */
export function dotPlace(neck: Neck, fret: number): number {
  const usual = fingerCode(neck) === 'in-dot' ? 0.95 - LABELLED_RADIUS : 0.6;
  return neck.along(fret - neck.firstFret + neck.number('dot-position', usual));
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
  const label = neck.label(dot.finger, dotRadius(neck) * neck.number('dot-label-font-mag', 1));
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
  const shape = {
    thickness: 0.75 * thickness,
    width: 3 * thickness,
    angularity: 0,
    penWidth: 1.5 * thickness,
  };
  const bows = parenthesized(disc.transparent(), shape, neck.number('paren-padding', 0.05));
  return tinted(bows, dot.hasPlainParentheses ? common : color).plus(body);
}

function fingerBelowString(neck: Neck, dot: Dot): Stencil {
  if (dot.finger === undefined || fingerCode(neck) !== 'below-string') return Stencil.EMPTY;
  const scale = neck.number('string-label-font-mag', neck.axis === X ? 0.5 : 0.6);
  const label = neck.label(dot.finger, scale).aligned(neck.axis, -neck.downNeck);
  const padding = neck.size * neck.number('finger-label-padding', FINGER_PADDING);
  return neck.place(label, neck.along(neck.fretCount + 1) + padding, neck.across(dot.string));
}

export function drawDots(neck: Neck, dots: readonly Dot[]): Stencil[] {
  return dots.flatMap((dot) => [
    neck.place(drawDot(neck, dot), dotPlace(neck, dot.fret), neck.across(dot.string)),
    fingerBelowString(neck, dot),
  ]);
}
