// A beam is nearly level and all that it must avoid is narrow, so each such thing is taken as a few
// upright posts. Lengths here are the layout's; heights count from the beam's own origin.
import { Interval, X, Y, allOf } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { chordStartY, isNormalStem, stemDirection } from '../stems/index.ts';
import { detailsOf } from './figures.ts';
import { O, P } from './words.ts';

export interface Post {
  readonly x: number;
  readonly y: Interval;
  readonly weight: number;
}

/** A grob that stands within the width of a beam. */
interface Bystander {
  readonly grob: Grob;
  readonly x: Interval;
  readonly y: Interval;
}

interface Street {
  readonly beam: Grob;
  readonly frame: Grob;
  readonly bystanders: readonly Bystander[];
  liftOf(grob: Grob): number;
}

const postsIn = allOf<Street, Post>({
  'a symbol is a post at each of its edges, and counts for more the wider it is': ({
    beam,
    bystanders,
  }) =>
    bystanders.flatMap(({ x, y }) => {
      const weight = Math.sqrt(x.length / staffSpace(beam));
      return [x.lo, x.hi].map((edge) => ({ x: edge, y, weight }));
    }),

  'the stem of a head is a post without end, as its length may not be known yet': (street) => {
    const stems = new Set(street.bystanders.flatMap(({ grob }) => grob.get(O.stem) ?? []));
    return [...stems].filter(isNormalStem).map((stem) => ({
      x: stem.relative(street.frame, X),
      y: Interval.ALL.withEnd(-stemDirection(stem), chordStartY(stem) + street.liftOf(stem)),
      // Under another beam it can still give way.
      weight: stem.get(O.beam) ? detailsOf(street.beam).stemCollisionFactor : 1,
    }));
  },
});

/** The posts of a beam that spans `width` in `frame`, and whose stems hang together in `common`. */
export function postsOf(beam: Grob, width: Interval, frame: Grob, common: Grob): Post[] {
  const liftOf = (grob: Grob): number => {
    const shared = common.commonAncestor(grob, Y);
    return grob.relative(shared, Y) - beam.relative(shared, Y);
  };
  const bystanders: Bystander[] = [];
  for (const grob of beam.list(O.coveredGrobs)) {
    // What runs across staves is placed after the beam.
    const x = grob.isLive && !grob.get(P.crossStaff) ? grob.extent(frame, X) : Interval.EMPTY;
    const y = x.overlaps(width) ? grob.extent(grob, Y).shifted(liftOf(grob)) : Interval.EMPTY;
    if (!y.isEmpty) bystanders.push({ grob, x, y });
  }
  return postsIn({ beam, frame, bystanders, liftOf });
}
