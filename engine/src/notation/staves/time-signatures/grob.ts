import { CENTER, DOWN, LEFT, Slot, X, Y, byDialect, interval } from '../../../base/index.ts';
import { type Stencil, glyphStencil, interpretMarkup, markup } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  ALL_VISIBLE,
  grobMarkup,
  grobStyle,
  heightFromStencil,
  musicFontOf,
} from '../../../layout/index.ts';
import {
  type Key,
  type Metre,
  isMarkup,
  metreFraction,
  metreType,
  simpleMetre,
} from '../../../music/index.ts';
import { type Fraction, type Procedure, type Scm, T, as, sym } from '../../../scheme/index.ts';
import { extentAlignedAnchor, spaceTable } from '../../frame/break-alignment/index.ts';
import { neighborHeightWithStaff } from '../../notes/spacing/index.ts';
import { P } from './words.ts';

/** The styles that a file adds: each turns a fraction into markup. */
export const ADDED_STYLES: Slot<Map<string, Procedure>> = new Slot(() => new Map(), 'setting');

/** Whether to override `fraction` changes what is printed. */
const printsFraction = byDialect({ '2.24': true, '2.26': false });

function fractionOf(signature: Grob): Fraction | undefined {
  return metreFraction(signature.get(P.timeSignature) ?? []);
}

const derivedFraction = pureCallback('ly:time-signature::calc-fraction', P.fraction, fractionOf);

function printedMetre(signature: Grob): Metre {
  const stated = printsFraction(signature.cx) && signature.get(P.fraction);
  const derived = fractionOf(signature);
  if (stated && stated.some((term, i) => term !== derived?.[i])) return simpleMetre(stated);
  return signature.get(P.timeSignature) ?? simpleMetre([4, 4]);
}

function figure(signature: Grob, value: number): Stencil {
  return interpretMarkup(
    grobStyle(signature).with({ 'font-encoding': sym('fetaText') }),
    `${value}`,
  );
}

function numbered(signature: Grob, fraction: Fraction): Stencil {
  const [above, below] = fraction.map((value) => figure(signature, value).aligned(X, CENTER));
  return above.beside(Y, DOWN, below).aligned(X, LEFT);
}

/** Sums, fractions within fractions, and denominators that are notes. */
function spelledOut(signature: Grob, metre: Metre, isSingle: boolean): Stencil {
  const stated = <Value>(key: Key<Value>): Record<string, Scm> => {
    const value = signature.get(key);
    return value === undefined ? {} : { [key.name]: key.type.encode(value) };
  };
  const style = grobStyle(signature).with({
    ...stated(P.denominatorStyle),
    ...stated(P.nestedFractionMixed),
    ...stated(P.nestedFractionOrientation),
    ...stated(P.nestedFractionRelativeFontSize),
    ...stated(P.noteDotsDirection),
    ...stated(P.noteFlagStyle),
    ...stated(P.noteHeadStyle),
    ...stated(P.noteStaffPosition),
    ...(isSingle && { 'denominator-style': sym('none') }),
  });
  return interpretMarkup(style, markup.compoundMeter.of(metreType.encode(metre)));
}

/** A style has signs for some metres only; the others are shown in figures. */
function print(signature: Grob): Stencil | undefined {
  const metre = printedMetre(signature);
  if (metre.length === 0) return signature.get(P.senzaMisuraStencil);
  const value = metreType.encode(metre);
  const fraction = as(T.fraction, value);
  const style = signature.get(P.style) ?? 'default';
  const added = signature.cx.use(ADDED_STYLES).get(style)?.apply(signature.cx, [value]);
  if (isMarkup(added)) return grobMarkup(signature, added);
  const isSingle = style === 'single-digit' || style === 'single-number';
  if (!fraction) return spelledOut(signature, metre, isSingle);
  if (isSingle) return figure(signature, fraction[0]).aligned(Y, CENTER);
  const name = `timesig.${style === 'default' ? 'C' : style}${fraction.join('')}`;
  // As markup, a sign takes its size as the figures do.
  const isSign = glyphStencil(musicFontOf(signature), name) !== undefined;
  if (isSign) return grobMarkup(signature, markup.musicglyph.of(name));
  const isPlain = !['note', 'none'].includes(signature.get(P.denominatorStyle) ?? 'number');
  return isPlain ? numbered(signature, fraction) : spelledOut(signature, metre, false);
}

/** An X of two slashes, for music without bars. */
export const crossSign: Callback<Stencil> = callback(
  'ly:time-signature::print-x',
  P.senzaMisuraStencil,
  (signature) => {
    const slash = glyphStencil(musicFontOf(signature), 'noteheads.s2slash');
    return slash?.plus(slash.scaled(1, -1));
  },
);

const AFTER_TIME = {
  'extra-space': {
    ambitus: 1,
    'cue-clef': 1.5,
    'right-edge': 0.5,
    'signum-repetitionis': 1,
    'staff-bar': 1,
  },
  'fixed-space': { 'first-note': 2 },
};

export const TimeSignature: GrobType = defineGrob({
  name: 'TimeSignature',
  description: 'A time signature.',
  kind: 'item',
  interfaces: [
    'break-aligned-interface',
    'font-interface',
    'pure-from-neighbor-interface',
    'time-signature-interface',
  ],
  defaults: () => ({
    avoidSlur: 'inside',
    breakAlignAnchor: extentAlignedAnchor,
    breakAlignAnchorAlignment: LEFT,
    breakAlignSymbol: 'time-signature',
    breakVisibility: ALL_VISIBLE,
    denominatorStyle: 'default',
    extraSpacingHeight: neighborHeightWithStaff,
    extraSpacingWidth: interval(0, 0.8),
    fraction: derivedFraction,
    nestedFractionMixed: true,
    nestedFractionOrientation: 'default',
    nonMusical: true,
    noteDotsDirection: CENTER,
    noteStaffPosition: -1,
    spaceAlist: spaceTable(AFTER_TIME),
    stencil: callback('ly:time-signature::print', P.stencil, print),
    style: 'C',
    YExtent: heightFromStencil,
  }),
  dialects: {
    '2.26': () => ({
      spaceAlist: spaceTable(AFTER_TIME, {
        'minimum-space': { custos: 0.5 },
        'semi-shrink-space': { 'first-note': 2 },
      }),
    }),
  },
});
