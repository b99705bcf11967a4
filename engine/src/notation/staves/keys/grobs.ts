import { Interval, RIGHT, Rational, X, interval } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  BEGIN_OF_LINE_VISIBLE,
  alwaysVerticalSkylinesFromStencil,
  grobGlyph,
  heightFromStencil,
  staffPositionOffset,
  staffSpace,
} from '../../../layout/index.ts';
import { Pair, T, as, list, plain, toArray } from '../../../scheme/index.ts';
import { extentAlignedAnchor, spaceTable } from '../../frame/break-alignment/index.ts';
import { alterationGlyphName } from '../../notes/accidentals/index.ts';
import { neighborHeightWithStaff } from '../../notes/spacing/index.ts';
import { type KeyEntry, STEPS_PER_OCTAVE, keyEntries } from './key-entries.ts';
import { P } from './words.ts';

/** The reach of a natural's right stem about its position, in staff positions. */
const NATURAL_RIGHT_STEM = interval(-3, 1.5);
/** How much higher its left stem is. */
const NATURAL_STEM_RISE = 1.5;
/** Between naturals whose stems run side by side, in staff spaces; half if they only meet. */
const NATURAL_GAP = 0.3;

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** The staff positions of an accidental. Each clef has a range that its sharps or flats keep to. */
export function alterationPositions(signature: Grob, entry: KeyEntry, middleC: number): number[] {
  const note = middleC + entry.step;
  if (entry.octave !== undefined) return [note + entry.octave * STEPS_PER_OCTAVE];
  const limits = toArray(
    signature.get(entry.alteration.sign < 0 ? P.flatPositions : P.sharpPositions),
  );
  const limit = limits.at(modulo(middleC, STEPS_PER_OCTAVE)) ?? limits.at(-1);
  const top = as(T.number, limit) ?? 3;
  const range = as(T.interval, limit) ?? interval(top - STEPS_PER_OCTAVE + 1, top);
  const lowest = range.lo + modulo(note - range.lo, STEPS_PER_OCTAVE);
  const count = Math.floor((range.hi - lowest) / STEPS_PER_OCTAVE) + 1;
  if (count === 1) return [lowest];
  return Array.from({ length: count }, (_, octave) => lowest + octave * STEPS_PER_OCTAVE);
}

interface Sign {
  readonly glyph: string;
  readonly positions: readonly number[];
}

function rightStem({ positions }: Sign): Interval {
  const heads = Interval.around(positions);
  return interval(heads.lo + NATURAL_RIGHT_STEM.lo, heads.hi + NATURAL_RIGHT_STEM.hi);
}

function gapBetween(signature: Grob, left: Sign, right: Sign): number {
  for (const pair of toArray(signature.get(P.paddingPairs))) {
    if (!(pair instanceof Pair && pair.car instanceof Pair)) continue;
    if (plain(pair.car.car) === left.glyph && plain(pair.car.cdr) === right.glyph)
      return as(T.number, pair.cdr) ?? 0;
  }
  const padding = signature.number(P.padding);
  if (left.glyph !== 'accidentals.natural') return padding;
  const shared = rightStem(left).intersection(rightStem(right).shifted(NATURAL_STEM_RISE));
  if (shared.isEmpty) return padding;
  return padding + (shared.length > 0 ? NATURAL_GAP : NATURAL_GAP / 2);
}

/** `alteration-alist` lists the accidentals from right to left. */
function signsOf(signature: Grob): Sign[] {
  const isCancellation = signature.has('key-cancellation-interface');
  const middleC = signature.number(P.c0Position);
  return keyEntries(signature.get(P.alterationAlist))
    .toReversed()
    .flatMap((entry) => {
      const alteration = isCancellation ? Rational.ZERO : entry.alteration;
      const glyph = alterationGlyphName(signature, alteration);
      return glyph ? [{ glyph, positions: alterationPositions(signature, entry, middleC) }] : [];
    });
}

export const printKey: Callback<Stencil> = callback(
  'ly:key-signature-interface::print',
  P.stencil,
  (signature) => {
    const step = staffSpace(signature) / 2;
    const row = signsOf(signature).reduce((drawn, sign, i, signs) => {
      const glyph = grobGlyph(signature, sign.glyph);
      const column = Stencil.combine(
        sign.positions.map((position) => glyph.moved(0, position * step)),
      );
      return drawn.beside(X, RIGHT, column, i > 0 ? gapBetween(signature, signs[i - 1], sign) : 0);
    }, Stencil.EMPTY);
    return row.aligned(X, -1);
  },
);

const INTERFACES: readonly GrobInterface[] = [
  'accidental-switch-interface',
  'break-aligned-interface',
  'font-interface',
  'key-signature-interface',
  'pure-from-neighbor-interface',
  'staff-symbol-referencer-interface',
];

function sharedDefaults(): GrobDefaults {
  return {
    extraSpacingHeight: neighborHeightWithStaff,
    extraSpacingWidth: interval(0, 1),
    flatPositions: list(2, 3, 4, 2, 1, 2, 1),
    nonMusical: true,
    sharpPositions: list(4, 5, 4, 2, 3, 2, 3),
    stencil: printKey,
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    YExtent: heightFromStencil,
    YOffset: staffPositionOffset,
  };
}

const AFTER_KEY = {
  'extra-space': {
    ambitus: 1.15,
    'time-signature': 1.15,
    'signum-repetitionis': 1.1,
    'staff-bar': 1.1,
    'cue-clef': 0.5,
    'right-edge': 0.5,
  },
  'fixed-space': { 'first-note': 2.5 },
};

export const KeySignature: GrobType = defineGrob({
  name: 'KeySignature',
  description: 'The sharps or flats of a key.',
  kind: 'item',
  interfaces: INTERFACES,
  defaults: () => ({
    ...sharedDefaults(),
    avoidSlur: 'inside',
    breakAlignAnchor: extentAlignedAnchor,
    breakAlignAnchorAlignment: RIGHT,
    breakAlignSymbol: 'key-signature',
    breakVisibility: BEGIN_OF_LINE_VISIBLE,
    spaceAlist: spaceTable(AFTER_KEY),
  }),
  dialects: {
    '2.26': () => ({
      spaceAlist: spaceTable(AFTER_KEY, {
        'extra-space': { 'key-cancellation': 0.3 },
        'shrink-space': { 'first-note': 2.5 },
      }),
    }),
  },
});

const AFTER_CANCELLATION = {
  'extra-space': {
    'time-signature': 1.25,
    'signum-repetitionis': 0.6,
    'staff-bar': 0.6,
    'key-signature': 0.5,
    'cue-clef': 0.5,
    'right-edge': 0.5,
    custos: 1,
  },
  'fixed-space': { 'first-note': 2.5 },
};

export const KeyCancellation: GrobType = defineGrob({
  name: 'KeyCancellation',
  description: 'The naturals that cancel the key before.',
  kind: 'item',
  interfaces: [...INTERFACES, 'key-cancellation-interface'],
  defaults: () => ({
    ...sharedDefaults(),
    breakAlignSymbol: 'key-cancellation',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    spaceAlist: spaceTable(AFTER_CANCELLATION),
  }),
  dialects: {
    '2.26': () => ({
      spaceAlist: spaceTable(AFTER_CANCELLATION, { 'shrink-space': { 'first-note': 2.5 } }),
    }),
  },
});
