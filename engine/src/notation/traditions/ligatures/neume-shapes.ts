/** The commands that may stand before a note of a neume, such as `\virga`. */
export const PREFIXES = [
  'virga',
  'stropha',
  'inclinatum',
  'auctum',
  'descendens',
  'ascendens',
  'oriscus',
  'quilisma',
  'deminutum',
  'cavum',
  'linea',
] as const;
export type Prefix = (typeof PREFIXES)[number];

export interface NeumeNote {
  readonly prefixes: ReadonlySet<Prefix>;
  /** In diatonic steps from the note before. */
  readonly step: number;
  /** `\pes` or `\flexa` ties it to the note before. */
  readonly isTied: boolean;
}

/** The two notes of a porrectus's stroke have no glyph. */
export const SWASH_START = 'flexa';
export const SWASH_END = '';

export interface NeumeShape {
  /** Without `noteheads.s`. */
  glyph: string;
  /** A stem hangs on its left side. */
  hasTail: boolean;
  /** It stands over or under the note before, not after it. */
  isStacked: boolean;
  /** A small gap parts it from what comes before. */
  isApart: boolean;
}

const PUNCTUM = 'vaticana.punctum';

/** The glyph that a note's prefixes ask for, if they settle it whatever its neighbours are. */
function fixedGlyph(prefixes: ReadonlySet<Prefix>): string | undefined {
  const has = (prefix: Prefix): boolean => prefixes.has(prefix);
  if (has('virga')) return PUNCTUM;
  if (has('quilisma')) return 'vaticana.quilisma';
  if (has('oriscus')) return 'solesmes.oriscus';
  if (has('stropha')) return has('auctum') ? 'solesmes.stropha.aucta' : 'solesmes.stropha';
  if (has('inclinatum')) {
    if (has('auctum')) return 'solesmes.incl.auctum';
    return has('deminutum') ? 'solesmes.incl.parvum' : 'vaticana.inclinatum';
  }
  if (has('auctum')) return has('ascendens') ? 'solesmes.auct.asc' : 'solesmes.auct.desc';
  if (!has('cavum') && !has('linea')) return undefined;
  return `vaticana.${has('linea') ? 'linea.' : ''}punctum${has('cavum') ? '.cavum' : ''}`;
}

/** The shapes of the Vatican edition for the notes of one neume. */
export function neumeShapes(notes: readonly NeumeNote[]): NeumeShape[] {
  const motion = (i: number): number => (notes[i]?.isTied && i > 0 ? Math.sign(notes[i].step) : 0);
  const has = (i: number, prefix: Prefix): boolean => notes[i]?.prefixes.has(prefix) ?? false;
  const isPlain = (i: number): boolean => i >= 0 && notes[i].prefixes.size === 0;
  const shapes: NeumeShape[] = [];
  notes.forEach(({ prefixes, step }, i) => {
    const opensFall = motion(i + 1) < 0 && motion(i) <= 0;
    const startsDiamonds = has(i, 'inclinatum') && !has(i - 1, 'inclinatum');
    const shape: NeumeShape = {
      glyph: fixedGlyph(prefixes) ?? (has(i, 'deminutum') ? 'vaticana.reverse.plica' : PUNCTUM),
      hasTail: opensFall,
      isStacked: false,
      isApart: step === 0 || opensFall || startsDiamonds || has(i - 1, 'virga'),
    };
    shapes.push(shape);
    if (motion(i) === 0) return;
    const before = shapes[i - 1];
    const isFree = before.glyph === PUNCTUM && isPlain(i - 1);
    // Notes a second apart have forms that are cut back so as not to touch.
    const close = Math.abs(step) === 1 ? 'v' : '';
    if (has(i, 'deminutum') && !fixedGlyph(prefixes)) {
      shape.isStacked = true;
      shape.glyph = `vaticana.${motion(i) < 0 ? 'reverse.' : ''}${close}plica`;
      if (!isFree) return;
      const falling = i === 1 ? 'cephalicus' : 'inner.cephalicus';
      before.glyph = `vaticana.${motion(i) < 0 ? falling : `${close}epiphonus`}`;
      before.hasTail = false;
    } else if (motion(i) < 0 && motion(i + 1) > 0 && isFree && isPlain(i)) {
      before.glyph = SWASH_START;
      shape.glyph = SWASH_END;
    } else if (motion(i) > 0 && motion(i + 1) === 0) {
      shape.isStacked = !has(i - 1, 'deminutum') && !has(i, 'auctum') && !has(i, 'virga');
      if (!shape.isStacked || !isPlain(i)) return;
      shape.glyph = `vaticana.${close}upes`;
      if (isFree) before.glyph = `vaticana.${close}lpes`;
    }
  });
  return shapes;
}
