import { CENTER, DOWN, LEFT, Slot, X, Y, interval } from '../../../base/index.ts';
import { type Stencil, glyphStencil, interpretMarkup } from '../../../drawing/index.ts';
import { type Grob, type GrobType, callback, defineGrob } from '../../../interpret/index.ts';
import {
  ALL_VISIBLE,
  grobMarkup,
  grobStyle,
  heightFromStencil,
  musicFontOf,
} from '../../../layout/index.ts';
import { isMarkup } from '../../../music/index.ts';
import { type Fraction, type Procedure, T, sym } from '../../../scheme/index.ts';
import { extentAlignedAnchor, spaceTable } from '../../frame/break-alignment/index.ts';
import { neighborHeightWithStaff } from '../../notes/spacing/index.ts';
import { P } from './words.ts';

/** The styles that a file adds: each turns a fraction into markup. */
export const ADDED_STYLES: Slot<Map<string, Procedure>> = new Slot(() => new Map());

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

/** A style has signs for some metres only; the others are shown in figures. */
function print(signature: Grob): Stencil {
  const fraction = signature.get(P.fraction) ?? [4, 4];
  const style = signature.get(P.style) ?? 'default';
  const added = signature.cx
    .use(ADDED_STYLES)
    .get(style)
    ?.apply(signature.cx, [T.fraction.encode(fraction)]);
  if (isMarkup(added)) return grobMarkup(signature, added);
  if (style === 'single-digit') return figure(signature, fraction[0]).aligned(Y, CENTER);
  const name = `timesig.${style === 'default' ? 'C' : style}${fraction.join('')}`;
  return glyphStencil(musicFontOf(signature), name) ?? numbered(signature, fraction);
}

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
    extraSpacingHeight: neighborHeightWithStaff,
    extraSpacingWidth: interval(0, 0.8),
    nonMusical: true,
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
