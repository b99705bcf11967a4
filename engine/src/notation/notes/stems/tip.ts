// Where a stem without a beam ends. Heights are in staff spaces from the middle of the staff,
// and count the way that the stem points, so that one rule serves upward and downward stems.
import { furthestOf } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { staffRadius } from '../../../layout/index.ts';
import { stemDetail } from './details.ts';
import { headPositions, stemDirection, stemLog } from './heads.ts';
import { tremoloStemLength } from './slashes.ts';
import { O, P } from './words.ts';

/** These figures are GNU LilyPond's. All are in staff spaces. */
const FIGURES = {
  /** For a stem whose `details` give no `lengths`. */
  octave: 3.5,
  /** How far a stem may stand out of the staff and still be whole. */
  freeOverhang: 1,
  /** The rise over which a stem comes to lose all of its `stem-shorten`. */
  taper: 3,
  /** The limits of what a stem loses for each space that its note rises. */
  gentlestTaper: 0.25,
  steepestTaper: 0.5,
};

/** The space below the middle line: the highest place from which an upward stem is natural. */
const LAST_NATURAL = -0.5;

interface FreeStem {
  readonly stem: Grob;
  /** The height of the head that is nearest to the tip. */
  readonly head: number;
  readonly flags: number;
}

function tabledLength(stem: Grob, flags: number): number {
  return stemDetail(stem, 'lengths', flags) ?? FIGURES.octave;
}

/**
 * A stem that leads away from the staff looks too long. So from the last note whose stem is natural,
 * or does not stand far out, stems taper evenly until they have lost their `stem-shorten`.
 */
function taper({ stem, head, flags }: FreeStem): number {
  if (head < 0) return 0;
  const lastWithin = staffRadius(stem) + FIGURES.freeOverhang - tabledLength(stem, 0);
  const rise = Math.max(0, head - Math.max(LAST_NATURAL, lastWithin));
  const whole = stemDetail(stem, 'stem-shorten', flags) ?? 0;
  const { gentlestTaper, steepestTaper } = FIGURES;
  const slope = Math.min(Math.max(whole / FIGURES.taper, gentlestTaper), steepestTaper);
  return Math.min(whole, slope * rise);
}

const tipHeight = furthestOf<FreeStem>({
  'a stem has the length that its flags need, less its taper': (free) =>
    free.head +
    (tabledLength(free.stem, free.flags) - taper(free)) * free.stem.number(P.lengthFraction),

  'it has room for the slashes of a tremolo': ({ stem, head }) => {
    const slashes = stem.get(O.tremoloFlag);
    return slashes && head + tremoloStemLength(slashes, stem) / 2;
  },

  'from far outside the staff, it reaches the middle line': ({ stem }) =>
    stem.get(P.noStemExtend) ? undefined : 0,
});

/** The staff position of the tip of a stem that has no beam. */
export function freeTip(stem: Grob): number {
  const heads = headPositions(stem);
  const direction = stemDirection(stem);
  if (heads.isEmpty || !direction) return 0;
  const head = (direction * heads.at(direction)) / 2;
  return 2 * direction * tipHeight({ stem, head, flags: Math.max(0, stemLog(stem) - 2) });
}
