// What stands at the tip of a stem decides how the slashes of its tremolo are cut. The figures are
// GNU LilyPond's, and lengths are in staff spaces.
import { firstOf } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { stemDirection, stemLog } from './heads.ts';

export interface Cut {
  readonly shape: 'beam-like' | 'rectangle';
  readonly width: number;
  readonly slope: number;
}

export const CUTS: Readonly<Record<'bare' | 'underBeam' | 'underFlag' | 'overFlag', Cut>> = {
  bare: { shape: 'beam-like', width: 1.5, slope: 0.25 },
  underBeam: { shape: 'rectangle', width: 1, slope: 0 },
  underFlag: { shape: 'rectangle', width: 1, slope: 0.25 },
  overFlag: { shape: 'beam-like', width: 1.5, slope: 0.4 },
};

export const SLASH_FIGURES = {
  /** From one slash to the next where there is no beam. */
  spacing: 0.81,
  /** The slope that serves for spacing, before a beam is placed. */
  nominalSlope: 0.35,
  /** From a whole note to the nearest slash. */
  fromWholeNote: 1.5,
  /** The flag of an upward stem hangs this many steps further toward the slashes. */
  flagTail: 0.5,
} as const;

export const cutFor: (stem: Grob) => Cut = firstOf<Grob, Cut>(
  {
    'under a beam, slashes are short and square, so as not to be read as beams': (stem) =>
      stem.get(O.beam) && CUTS.underBeam,

    'under the flag of an upward stem there is room for no other kind': (stem) =>
      stemLog(stem) > 2 && stemDirection(stem) > 0 ? CUTS.underFlag : undefined,

    'over the flag of a downward stem they climb as the flag does': (stem) =>
      stemLog(stem) > 2 && stemDirection(stem) < 0 ? CUTS.overFlag : undefined,
  },
  CUTS.bare,
);
