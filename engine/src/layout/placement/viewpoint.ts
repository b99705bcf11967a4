import { type Interval, type SkylinePair, Y } from '../../base/index.ts';
import { type Grob, LAST_COLUMN } from '../../interpret/index.ts';
import type { Key } from '../../music/index.ts';

/** Reads heights either as they finally are or as estimated, so that one rule serves for both. */
export interface Viewpoint {
  readonly isEstimate: boolean;
  /** The first and last column that an estimate is for. */
  readonly columns?: readonly [number, number];
  y(grob: Grob, ancestor: Grob): number;
  height(grob: Grob, ancestor: Grob): Interval;
  skylines(grob: Grob, key: Key<SkylinePair>): SkylinePair | undefined;
}

export const FINAL: Viewpoint = {
  isEstimate: false,
  y: (grob, ancestor) => grob.relative(ancestor, Y),
  height: (grob, ancestor) => grob.extent(ancestor, Y),
  skylines: (grob, key) => grob.get(key),
};

export function estimated(start: number = 0, end: number = LAST_COLUMN): Viewpoint {
  return {
    isEstimate: true,
    columns: [start, end],
    y: (grob, ancestor) => grob.pureY(ancestor, start, end),
    height: (grob, ancestor) => grob.pureHeight(ancestor, start, end),
    skylines: (grob, key) => grob.pure(key, start, end),
  };
}
