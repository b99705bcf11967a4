import type { Compilation } from '../../../base/index.ts';
import { C, P, assign, push } from '../../../interpret/index.ts';
import { type Definition, define } from '../../../scheme/index.ts';
import { layoutWith } from '../../frame/contexts/index.ts';
import { MAKAMLAR } from './makamlar.ts';
import { Tuning, paddingPairs } from './tuning.ts';

const SHARP_1 = 'sharp.slashslash.stem';
const SHARP_5 = 'sharp.slashslashslash.stem';
const SHARP_8 = 'sharp.slashslashslash.stemstem';

function intervals(tuning: Tuning, sizes: Readonly<Record<string, number>>): Definition[] {
  return Object.entries(sizes).map(([name, parts]) => define(name, () => tuning.alteration(parts)));
}

/** `makam.ly`: a tone has nine commas, which are counted here in halves. */
export function makam(cx: Compilation): readonly Definition[] {
  const tuning = new Tuning(18, [
    ['ft', -18, 'flatflat'],
    ['fbm', -16, 'flat.slashslash'],
    ['fk', -10, 'flat'],
    ['fb', -8, 'flat.slash'],
    ['fu', -6, 'mirroredflat'],
    ['fi', -5, 'mirroredflat'],
    ['fc', -2, 'mirroredflat'],
    ['', 0, 'natural'],
    ['c', 2, SHARP_1],
    ['b', 8, 'sharp'],
    ['k', 10, SHARP_5],
    ['bm', 16, SHARP_8],
    ['t', 18, 'doublesharp'],
  ]);
  return [
    tuning.adopt(cx),
    ...intervals(tuning, {
      KOMA: 2,
      'EKSIK-IKI': 5,
      'EKSIK-UC': 6,
      BAKIYE: 8,
      KUCUK: 10,
      BUYUKMUCENNEB: 16,
    }),
    define('makamGlyphs', () => tuning.glyphs()),
    define('makamPitchNames', () => tuning.noteNames()),
  ];
}

/** In staff spaces, where the signs of a key signature need other than no gap. */
const KEY_GAPS = {
  natural: { natural: 0.2 },
  flat: { flat: 0.1, 'flat.slash': 0.4, mirroredflat: 0.3, sharp: 0.4 },
  'flat.slash': { sharp: 0.4, [SHARP_1]: 0.1, [SHARP_5]: 0.3 },
  mirroredflat: { flat: 0.5, 'flat.slash': 0.4, mirroredflat: 0.3, sharp: 0.5 },
  'flat.slashslash': { 'flat.slash': 0.3, mirroredflat: 0.3, 'flat.slashslash': -0.2 },
  sharp: { sharp: 0.2 },
  [SHARP_1]: { sharp: 0.4, [SHARP_1]: 0.2 },
  [SHARP_5]: { sharp: 0.2, [SHARP_1]: 0.2 },
  [SHARP_8]: { sharp: 0.1 },
};

/** `turkish-makam.ly`: twelfths of a tone, with the key signatures of the makams. */
export function turkishMakam(cx: Compilation): readonly Definition[] {
  const tuning = new Tuning(12, [
    ['ft', -11, 'flatflat'],
    ['fbm', -10, 'flat.slashslash'],
    ['fk', -6, 'flat'],
    ['fb', -5, 'flat.slash'],
    ['fu', -4, 'mirroredflat.backslash'],
    ['fi', -3, 'mirroredflat.backslash'],
    ['fc', -1, 'mirroredflat'],
    ['', 0, 'natural'],
    ['c', 1, SHARP_1],
    ['eb', 4, 'sharp.arrowdown'],
    ['b', 5, 'sharp'],
    ['k', 6, SHARP_5],
    ['bm', 10, SHARP_8],
    ['t', 11, 'doublesharp'],
  ]);
  const sizes = {
    KOMA: 1,
    CEYREK: 3,
    'EKSIK-BAKIYE': 4,
    BAKIYE: 5,
    KUCUK: 6,
    BUYUKMUCENNEB: 10,
    TANINI: 11,
  };
  const sharps = Object.values(sizes);
  return [
    tuning.adopt(cx),
    layoutWith({
      Score: [
        assign(C.keyAlterationOrder, tuning.keyOrder([sharps.map((parts) => -parts), sharps])),
        push('KeySignature', P.paddingPairs, paddingPairs(KEY_GAPS)),
      ],
    }),
    ...intervals(tuning, sizes),
    define('turkishMakamGlyphs', () => tuning.glyphs()),
    define('turkishMakamPitchNames', () => tuning.noteNames()),
    ...tuning.modes(MAKAMLAR),
  ];
}
