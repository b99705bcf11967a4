import type { Compilation } from '../../../base/index.ts';
import { Stencil, markup } from '../../../drawing/index.ts';
import { C, P, assign, pureCallback } from '../../../interpret/index.ts';
import { grobGlyph, grobMarkup } from '../../../layout/index.ts';
import {
  M,
  type Music,
  command,
  outputDefinitionType,
  overrideProperty,
} from '../../../music/index.ts';
import { type Definition, define } from '../../../scheme/index.ts';
import { layoutWith } from '../../frame/contexts/index.ts';
import { Tuning } from './tuning.ts';

const QUARTERS_PER_TONE = 4;
const SOLFEGE = ['do', 're', 'mi', 'fa', 'sol', 'la', 'si'];
const KEY_ORDER = [[-2], [-1], [2], [1], [-4], [4]];

const SHARED_MAQAMAT = [
  '0 -1 -2 0 0 -2 -2 bayati',
  '0 -2 -2 0 0 -2 -2 kurd',
  '0 0 -1 0 0 0 -1 rast',
  '0 -1 -1 1 0 -1 -1 sikah',
];

function keyOrderLayout(tuning: Tuning): Definition {
  return layoutWith({ Score: [assign(C.keyAlterationOrder, tuning.keyOrder(KEY_ORDER))] });
}

/** How far the slash of a grace note is raised to cross a flat, in heights of that flat. */
const STROKE_RISE = 1.34;

/** Draws the next accidental as a flat with a stroke. */
function halfFlat(): Music {
  const print = pureCallback('arabic-half-flat', P.stencil, (sign) => {
    const flat = grobGlyph(sign, 'accidentals.flat');
    return Stencil.combine([
      flat,
      grobMarkup(sign, markup.smaller.of(markup.musicglyph.of('flags.ugrace'))).moved(
        0,
        STROKE_RISE * flat.y.hi,
      ),
    ]);
  });
  const change = overrideProperty('Voice', 'Accidental', P.stencil, print);
  change.get(M.element)?.set(M.once, true);
  return change;
}

/** `arabic.ly`: Italian note names, with quarter tones. */
export function arabic(cx: Compilation): readonly Definition[] {
  const tuning = new Tuning(QUARTERS_PER_TONE, [
    ['bb', -4, 'flatflat'],
    ['bsb', -3, 'mirroredflat.flat'],
    ['b', -2, 'flat'],
    ['sb', -1, 'flat.slash'],
    ['', 0, 'natural'],
    ['sd', 1, 'sharp.slashslash.stem'],
    ['d', 2, 'sharp'],
    ['dsd', 3, 'sharp.slashslash.stemstemstem'],
    ['dd', 4, 'doublesharp'],
  ]);
  return [
    tuning.adopt(cx, SOLFEGE),
    keyOrderLayout(tuning),
    define('TwentyFourTETglyphs', () => tuning.glyphs()),
    command('dwn', halfFlat),
    ...tuning.modes([
      ...SHARED_MAQAMAT,
      '0 -2 0 0 0 -2 -2 hijaz',
      '0 -2 0 0 0 -2 0 hijaz_kar',
      '0 -1 -1 0 -1 -1 -1 iraq',
    ]),
  ];
}

/** `hel-arabic.ly`: letters as note names, and more maqamat. */
export function helArabic(cx: Compilation): readonly Definition[] {
  const tuning = new Tuning(QUARTERS_PER_TONE, [
    ['shb', -14, 'flat.slashslash'],
    ['fhb', -10, 'flatflat.slash'],
    ['bb', -4, 'flatflat'],
    ['tqb', -3, 'mirroredflat.flat'],
    ['b', -2, 'flat'],
    ['db', -1, 'flat.slash'],
    ['', 0, 'natural'],
    ['dd', 1, 'sharp.slashslash.stem'],
    ['d', 2, 'sharp'],
    ['tqd', 3, 'sharp.slashslashslash.stem'],
    ['x', 4, 'doublesharp'],
    ['fhd', 10, 'sharp.slashslashslash.stemstem'],
    ['shd', 14, 'sharp.slashslash.stemstemstem'],
  ]);
  return [
    tuning.adopt(cx),
    define('$defaultlayout', (inner) => {
      const layout = outputDefinitionType.decode(keyOrderLayout(tuning).valueIn(inner));
      layout.set('indent', 0);
      return layout;
    }),
    define('HelmakamGlyphs', () => tuning.glyphs()),
    ...tuning.modes([
      ...SHARED_MAQAMAT,
      '0 -2 0 0 0 -2 0 alhizazkar chatarabane',
      '0 0 -2 0 0 -2 -2 farahfaza',
      '0 -2 0 0 0 -1 -2 hizaz',
      '0 -2 -2 0 0 -2 -2 hizazkarkurdy',
      '0 -1 -2 0 0 -1 -2 houssaini',
      '0 -1 -1 -1 1 -1 -1 huzam',
      '0 0 0 0 0 0 -1 jaharkah',
      '0 -1 -2 0 -2 0 -2 karjkhar',
      '0 0 -2 0 0 -2 0 nahawande',
      '0 0 -2 2 0 0 -2 nakriz',
      '0 0 -2 2 0 -2 0 nawaatar',
      '0 -1 -2 -2 0 -2 -2 saba',
      '0 0 -1 0 0 -2 0 souznak',
      '0 0 -1 0 0 0 -1 yakah',
    ]),
  ];
}
