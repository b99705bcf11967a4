// A neume is spelt in two steps. Each note first takes the form that its prefixes ask for. Then each
// pair of tied notes is looked up among the classic figures, which may recut both. Which glyph
// stands for which form is GNU LilyPond's.
import { firstOf } from '../../../base/index.ts';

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

/** The forms that prefixes settle, whatever the neighbours are. The first whose prefixes are all there holds. */
const FORMS: readonly (readonly [glyph: string, ...prefixes: Prefix[]])[] = [
  [PUNCTUM, 'virga'],
  ['vaticana.quilisma', 'quilisma'],
  ['solesmes.oriscus', 'oriscus'],
  ['solesmes.stropha.aucta', 'stropha', 'auctum'],
  ['solesmes.stropha', 'stropha'],
  ['solesmes.incl.auctum', 'inclinatum', 'auctum'],
  ['solesmes.incl.parvum', 'inclinatum', 'deminutum'],
  ['vaticana.inclinatum', 'inclinatum'],
  ['solesmes.auct.asc', 'auctum', 'ascendens'],
  ['solesmes.auct.desc', 'auctum'],
  ['vaticana.linea.punctum.cavum', 'linea', 'cavum'],
  ['vaticana.linea.punctum', 'linea'],
  ['vaticana.punctum.cavum', 'cavum'],
];

/** A note in its neume. */
interface Member extends NeumeNote {
  readonly form: string | undefined;
  /** The way that the melody takes into it and out of it; 0 where no tie leads. */
  readonly into: number;
  readonly onward: number;
  readonly isFirst: boolean;
}

/** Two tied notes. */
interface Bond {
  readonly from: Member;
  readonly to: Member;
  /** The first is a bare square that no figure has yet recut. */
  readonly isBare: boolean;
  /** Notes a second apart have forms that are cut back so as not to touch, named with a `v`. */
  readonly cut: 'v' | '';
}

/** What a figure changes in its two notes. */
interface Figure {
  readonly from?: Partial<NeumeShape>;
  readonly to?: Partial<NeumeShape>;
}

function isLiquescent({ prefixes, form }: Member): boolean {
  return prefixes.has('deminutum') && form === undefined;
}

function isPlain({ prefixes }: Member): boolean {
  return prefixes.size === 0;
}

/** A small note hangs on the large one before it, which bends towards it and has its own stem. */
function liquescence({ isBare }: Bond, large: string, small: string): Figure {
  return {
    from: isBare ? { glyph: `vaticana.${large}`, hasTail: false } : {},
    to: { glyph: `vaticana.${small}`, isStacked: true },
  };
}

const figureOf = firstOf<Bond, Figure>(
  {
    'a cephalicus falls to a liquescent note': (bond) => {
      if (bond.to.into > 0 || !isLiquescent(bond.to)) return undefined;
      const large = bond.from.isFirst ? 'cephalicus' : 'inner.cephalicus';
      return liquescence(bond, large, `reverse.${bond.cut}plica`);
    },

    'an epiphonus rises to one': (bond) =>
      isLiquescent(bond.to)
        ? liquescence(bond, `${bond.cut}epiphonus`, `${bond.cut}plica`)
        : undefined,

    'a porrectus makes one stroke of a fall that turns upward again': ({ to, isBare }) =>
      to.into < 0 && to.onward > 0 && isBare && isPlain(to)
        ? { from: { glyph: SWASH_START }, to: { glyph: SWASH_END } }
        : undefined,

    'notes stand side by side in any other fall, and in a rise that goes on': ({ to }) =>
      to.into < 0 || to.onward !== 0 ? {} : undefined,

    'nothing stands on a small note, and a stem or a tail needs room of its own': ({ from, to }) =>
      from.prefixes.has('deminutum') || to.prefixes.has('auctum') || to.prefixes.has('virga')
        ? {}
        : undefined,

    'the squares of a pes are cut to stand over each other': ({ to, isBare, cut }) =>
      isPlain(to)
        ? {
            from: isBare ? { glyph: `vaticana.${cut}lpes` } : {},
            to: { glyph: `vaticana.${cut}upes`, isStacked: true },
          }
        : undefined,
  },
  { to: { isStacked: true } },
);

/** A fall opens with a stem, unless a rise leads up to it. */
function opensFall({ into, onward }: Member): boolean {
  return onward < 0 && into <= 0;
}

const standsApart = firstOf<{ before: Member | undefined; note: Member }, boolean>(
  {
    'repeated notes must be told apart': ({ note }) => note.step === 0 || undefined,

    'a stem needs air, on the left of a fall or the right of a virga': ({ before, note }) =>
      opensFall(note) || before?.prefixes.has('virga') || undefined,

    'a run of diamonds is a group of its own': ({ before, note }) =>
      note.prefixes.has('inclinatum') && !before?.prefixes.has('inclinatum'),
  },
  false,
);

function membersOf(notes: readonly NeumeNote[]): Member[] {
  const motion = (i: number): number => (i > 0 && notes[i]?.isTied ? Math.sign(notes[i].step) : 0);
  return notes.map((note, i) => ({
    ...note,
    form: FORMS.find(([, ...needed]) => needed.every((each) => note.prefixes.has(each)))?.[0],
    into: motion(i),
    onward: motion(i + 1),
    isFirst: i === 0,
  }));
}

/** The shapes of the Vatican edition for the notes of one neume. */
export function neumeShapes(notes: readonly NeumeNote[]): NeumeShape[] {
  const members = membersOf(notes);
  const shapes = members.map((note, i) => ({
    glyph: note.form ?? (isLiquescent(note) ? 'vaticana.reverse.plica' : PUNCTUM),
    hasTail: opensFall(note),
    isStacked: false,
    isApart: standsApart({ before: members[i - 1], note }),
  }));
  members.forEach((to, i) => {
    if (to.into === 0) return;
    const from = members[i - 1];
    const isBare = isPlain(from) && shapes[i - 1].glyph === PUNCTUM;
    const figure = figureOf({ from, to, isBare, cut: Math.abs(to.step) === 1 ? 'v' : '' });
    Object.assign(shapes[i - 1], figure.from);
    Object.assign(shapes[i], figure.to);
  });
  return shapes;
}
