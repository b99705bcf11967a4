import { LEFT, type Point, RIGHT, Sided, Y } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { staffSymbolOf } from '../../../layout/index.ts';
import { beamCountAt } from '../stems/index.ts';
import { homesOf } from './attachments.ts';
import { SLUR_FIGURES, type SlurDetails } from './figures.ts';
import { type Surroundings, surroundingsOf } from './obstacles.ts';
import { type SlurSetting, isAtBreak } from './setting.ts';
import { P } from './words.ts';

/** All that the shapes of one slur are made from and measured against. */
export interface SlurScene extends Surroundings {
  readonly setting: SlurSetting;
  readonly details: SlurDetails;
  /** Where each end would be if nothing were in the way, and how firmly it is held there. */
  readonly home: Sided<Point>;
  readonly hold: Sided<number>;
  /** The rise from its first head to its last. A broken slur has none. */
  readonly melody: number;
  readonly isWhole: boolean;
  readonly isBeamed: boolean;
  /** The staff of both its ends, if they share one. */
  readonly staff: Grob | undefined;
  readonly heightLimit: number;
  readonly ratio: number;
  readonly eccentricity: number;
}

export function sceneOf(setting: SlurSetting): SlurScene {
  const { slur, ends, commonY, details } = setting;
  const { obstacles, summits, tieEnds } = surroundingsOf(setting);
  const isWhole = !isAtBreak(ends.left) && !isAtBreak(ends.right);
  const heightOf = (side: number): number => ends.at(side).head?.relative(commonY, Y) ?? 0;
  const staff = ends.left.stem && staffSymbolOf(ends.left.stem);
  return {
    obstacles,
    summits,
    tieEnds,
    setting,
    details,
    home: homesOf(setting),
    hold: Sided.of((side) => {
      const { stem, hasStemOnSide } = ends.at(side);
      const isBare = stem && hasStemOnSide && beamCountAt(stem, -side) === 0;
      return isBare ? SLUR_FIGURES.stemDiscount : 1;
    }),
    melody: isWhole ? heightOf(RIGHT) - heightOf(LEFT) : 0,
    isWhole,
    isBeamed: (ends.left.stem?.get(O.beam) ?? ends.right.stem?.get(O.beam)) !== undefined,
    staff: ends.right.stem && staffSymbolOf(ends.right.stem) === staff ? staff : undefined,
    heightLimit: setting.space * slur.numberOrDefault(P.heightLimit),
    ratio: slur.numberOrDefault(P.ratio),
    eccentricity: slur.number(P.eccentricity),
  };
}
