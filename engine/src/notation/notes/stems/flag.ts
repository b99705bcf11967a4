import { Interval, X, Y, roundHalfToEven } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  alwaysVerticalSkylinesFromStencil,
  grobGlyph,
  heightFromStencil,
  isOnLine,
  musicFontOf,
  staffSpace,
} from '../../../layout/index.ts';
import type { Key } from '../../../music/index.ts';
import { stemDirection, stemLog } from './heads.ts';

export function stemOfFlag(flag: Grob): Grob {
  return flag.xParent ?? flag;
}

function sideLetter(flag: Grob): string {
  return stemDirection(stemOfFlag(flag)) > 0 ? 'u' : 'd';
}

/** A mensural flag ends on a staff line, so its form depends on where the stem ends. */
function mensuralForm(stem: Grob): string {
  const tip = stem.extent(stem, Y).at(stemDirection(stem));
  // Many stems end just halfway, where the last bit of a sum must not decide.
  const position = roundHalfToEven(Math.fround((2 * tip) / staffSpace(stem)));
  return isOnLine(stem, position) ? '0' : '1';
}

export function flagGlyphName(flag: Grob, style: string): string {
  const stem = stemOfFlag(flag);
  const form = style === 'mensural' ? mensuralForm(stem) : '';
  return `flags.${style}${sideLetter(flag)}${form}${stemLog(stem)}`;
}

/** The flag's glyph, with the slash of an acciaccatura if it has a `stroke-style`. */
export function flagStencil(flag: Grob, name: string, style: string): Stencil {
  const glyph = grobGlyph(flag, name);
  const stroke = flag.get(P.strokeStyle);
  return stroke ? glyph.plus(strokeGlyph(flag, style, sideLetter(flag), stroke)) : glyph;
}

/** A style with no slash of its own takes the usual one. `side` is `u` or `d`. */
export function strokeGlyph(grob: Grob, style: string, side: string, stroke: string): Stencil {
  const styled = `flags.${style}${side}${stroke}`;
  return grobGlyph(grob, musicFontOf(grob).glyph(styled) ? styled : `flags.${side}${stroke}`);
}

function flagStyle(flag: Grob): string {
  const style = flag.get(P.style) ?? '';
  // A font from before 2.26 has no stacked flags.
  const isLacking = style === 'stacked' && !musicFontOf(flag).glyph('flags.stackedu3');
  return style === 'default' || isLacking ? '' : style;
}

export function printFlag(flag: Grob): Stencil {
  const style = flagStyle(flag);
  if (style === 'no-flag') return Stencil.EMPTY;
  return flagStencil(flag, flag.get(P.glyphName) ?? '', style);
}

function stemEdge(flag: Grob): number {
  const stem = stemOfFlag(flag);
  return stem.extentOrPoint(stem, X).hi;
}

/** The flag starts where the rounding of the stem's tip does. */
function tipOffset(flag: Grob, stemHeight: Interval): number {
  if (stemHeight.isEmpty) return 0;
  const direction = stemDirection(stemOfFlag(flag));
  return stemHeight.at(direction) - (direction * flag.sheet.blot) / 2;
}

function asOnStem<Value>(key: Key<Value>): Callback<Value> {
  return pureCallback(`flag::inherit-${key.name}`, key, (flag) => flag.xParent?.get(key));
}

export const FLAG: GrobType = defineGrob({
  name: 'Flag',
  description: 'The flag on the stem of an eighth or a shorter note that has no beam.',
  kind: 'item',
  interfaces: ['flag-interface', 'font-interface'],
  defaults: () => ({
    color: asOnStem(P.color),
    glyphName: pureCallback('ly:flag::glyph-name', P.glyphName, (flag) =>
      flagGlyphName(flag, flagStyle(flag)),
    ),
    stencil: pureCallback('ly:flag::print', P.stencil, printFlag),
    transparent: asOnStem(P.transparent),
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    XExtent: pureCallback(
      'ly:flag::width',
      P.XExtent,
      (flag) => flag.get(P.stencil)?.x.shifted(-stemEdge(flag)) ?? Interval.ZERO,
    ),
    XOffset: pureCallback('ly:flag::calc-x-offset', P.XOffset, stemEdge),
    YExtent: heightFromStencil,
    YOffset: callback(
      'ly:flag::calc-y-offset',
      P.YOffset,
      (flag) => tipOffset(flag, stemOfFlag(flag).extent(flag.xParent, Y)),
      (flag, start, end) => tipOffset(flag, stemOfFlag(flag).pureHeight(flag.xParent, start, end)),
    ),
  }),
});
