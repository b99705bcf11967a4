import type { Compilation } from '../../../base/index.ts';
import { C, P, assign, push } from '../../../interpret/index.ts';
import { type Definition, define } from '../../../scheme/index.ts';
import { layoutWith } from '../../frame/contexts/index.ts';
import { Tuning, paddingPairs } from './tuning.ts';

const TENTHS_PER_TONE = 10;
const KEY_GLYPHS = ['flat', 'flat.koron', 'sharp', 'sharp.sori'];
/** Between the signs of a key signature, in staff spaces. */
const KEY_GAP = 0.2;

/** `persian.ly`: the koron and the sori, and the vlat, which is sung but not written. */
export function persian(cx: Compilation): readonly Definition[] {
  const tuning = new Tuning(TENTHS_PER_TONE, [
    ['ff', -10, 'flatflat'],
    ['fv', -6, 'flat'],
    ['f', -5, 'flat'],
    ['k', -3, 'flat.koron'],
    ['v', -1, ''],
    ['', 0, 'natural'],
    ['o', 2, 'sharp.sori'],
    ['sv', 4, 'sharp'],
    ['s', 5, 'sharp'],
    ['ss', 10, 'doublesharp'],
    ['x', 10, 'doublesharp'],
  ]);
  const order = tuning.keyOrder([[-5], [-3], [5], [2], [-10], [10]]);
  const toEach = <Value>(value: Value): Record<string, Value> =>
    Object.fromEntries(KEY_GLYPHS.map((glyph) => [glyph, value]));
  return [
    tuning.adopt(cx),
    layoutWith({
      Score: [
        assign(C.keyAlterationOrder, order),
        push('KeySignature', P.paddingPairs, paddingPairs(toEach(toEach(KEY_GAP)))),
      ],
      Staff: [assign(C.extraNatural, false)],
    }),
    ...Object.entries({ KORON: -3, SORI: 2, VLAT: -1, FVLAT: -6, SVLAT: 4 }).map(([name, parts]) =>
      define(name, () => tuning.alteration(parts)),
    ),
    define('persianGlyphs', () => tuning.glyphs()),
    define('persianPitchNames', () => tuning.noteNames()),
    define('persianKeyAlterationOrder', () => order),
    define('persianAltKeyAlterationOrder', () =>
      tuning.keyOrder([
        [-5, -3, -10],
        [5, 2, 10],
      ]),
    ),
    ...tuning.modes([
      '0 -3 0 0 0 -3 0 chahargah',
      '0 0 0 0 0 -3 -5 delkashMahur',
      '0 0 -5 0 0 -3 0 esfahan',
      '0 0 0 0 0 0 0 mahur',
      '0 0 -5 0 0 -3 -3 mokhalefsegah',
      '0 -3 -5 0 0 -5 -5 shur',
      '0 -3 -5 0 0 -3 -6 shurGvlat',
      '0 -3 -5 0 -3 -5 -5 shurk',
    ]),
  ];
}
