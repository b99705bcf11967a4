import { Rational } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  as,
  cons,
  define,
  listFrom,
  lookup,
  toArray,
} from '../../../scheme/index.ts';

/** Glyph names, less their `accidentals.`, by alteration in whole tones. */
type GlyphTable = Readonly<Record<string, string>>;

const STANDARD: GlyphTable = {
  '0': 'natural',
  '-1/2': 'flat',
  '1/2': 'sharp',
  '1': 'doublesharp',
  '-1': 'flatflat',
  '3/4': 'sharp.slashslash.stemstemstem',
  '1/4': 'sharp.slashslash.stem',
  '-1/4': 'mirroredflat',
  '-3/4': 'mirroredflat.flat',
};

function chantTable(flat: string): GlyphTable {
  return { '-1/2': `${flat}M1`, '0': 'vaticana0', '1/2': 'mensural1' };
}

const TABLES = {
  'standard-alteration-glyph-name-alist': STANDARD,
  'alteration-hufnagel-glyph-name-alist': chantTable('hufnagel'),
  'alteration-medicaea-glyph-name-alist': chantTable('medicaea'),
  'alteration-vaticana-glyph-name-alist': chantTable('vaticana'),
  'alteration-mensural-glyph-name-alist': chantTable('mensural'),
  'alteration-kievan-glyph-name-alist': { '-1/2': 'kievanM1', '1/2': 'kievan1' },
  'makam-alteration-glyph-name-alist': {
    '1': 'doublesharp',
    '8/9': 'sharp.slashslashslash.stemstem',
    '5/9': 'sharp.slashslashslash.stem',
    '4/9': 'sharp',
    '1/9': 'sharp.slashslash.stem',
    '0': 'natural',
    '-1/9': 'mirroredflat',
    '-4/9': 'flat.slash',
    '-5/9': 'flat',
    '-8/9': 'flat.slashslash',
    '-1': 'flatflat',
  },
} satisfies Record<string, GlyphTable>;

/** A table as a value for `alterationGlyphs` or `alteration-glyph-name-alist`. */
export function alterationGlyphTable(name: keyof typeof TABLES): Scm {
  const entries = Object.entries(TABLES[name]).map(([fraction, glyph]) => {
    const [numerator, denominator = 1] = fraction.split('/').map(Number);
    return cons(T.rational.encode(Rational.of(numerator, denominator)), `accidentals.${glyph}`);
  });
  return listFrom(entries);
}

export const GLYPH_TABLES: readonly Definition[] = Object.keys(TABLES).map((name) =>
  define(name, () => alterationGlyphTable(name as keyof typeof TABLES)),
);

function findGlyph(table: Scm | undefined, alteration: Rational): string | undefined {
  if (!(table instanceof Pair)) {
    const name = STANDARD[alteration.toString()] as string | undefined;
    return name && `accidentals.${name}`;
  }
  const found = toArray(table).find(
    (each) => each instanceof Pair && as(T.rational, each.car)?.equals(alteration),
  );
  return found instanceof Pair ? as(T.string, found.cdr) : undefined;
}

/** The glyph for an alteration, from the grob's table or else the standard one. It may warn. */
export function alterationGlyphName(grob: Grob, alteration: Rational): string | undefined {
  const table =
    grob.get(P.alterationGlyphNameAlist) ??
    lookup(grob.layout.lookup('font-defaults'), P.alterationGlyphNameAlist.name);
  const name = findGlyph(table, alteration);
  if (name === undefined) grob.warn(`no glyph name found for alteration ${alteration}`);
  return name;
}

export const ALTERATION_GLYPH_ENGRAVER: EngraverType = defineEngraver(
  'Alteration_glyph_engraver',
  'Hands `alterationGlyphs` to every grob that prints accidentals, in place of its own table.',
  class extends Engraver {
    override acknowledgers(): Acknowledgers {
      return {
        'accidental-switch-interface': (grob) => {
          const table = this.get(C.alterationGlyphs);
          if (table instanceof Pair) grob.set(P.alterationGlyphNameAlist, table);
        },
      };
    }
  },
  { Staff: 310, NoteNames: 50, ChordNames: 60, ChordGrid: 60 },
);
