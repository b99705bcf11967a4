// The dots of one moment stand in one upright row, as far left as these rules allow. Heights are in
// staff positions.
import { Interval, X, Y, furthestOf } from '../../../base/index.ts';
import { type Grob, type GrobInterface, LAST_COLUMN } from '../../../interpret/index.ts';
import { pureStaffPosition, staffSpace } from '../../../layout/index.ts';
import { firstHead, headPositions, stemDirection } from '../stems/index.ts';
import { O } from './words.ts';

/** These figures are GNU LilyPond's. */
const FIGURES = {
  /** A head is in the way of dots this far above and below it. */
  headReach: 1.1,
  /** The length that a stem is taken to have, as its real one may wait for a beam. */
  stemLength: 7,
};

export interface Row {
  readonly frame: Grob;
  /** The heads and rests that have the dots, and the places of those. */
  readonly owners: readonly Grob[];
  readonly places: readonly number[];
  /** The owners, and what collisions have put beside them. */
  readonly beside: readonly Grob[];
}

/** The right edge of those grobs that are level with a dot. */
function edgeOf(
  row: Row,
  grobs: readonly Grob[],
  heightOf: (grob: Grob) => Interval = () => Interval.ALL,
): number {
  let edge = -Infinity;
  for (const grob of grobs) {
    const height = heightOf(grob);
    if (!row.places.some((place) => height.contains(place))) continue;
    edge = Math.max(edge, grob.extent(row.frame, X).hi);
  }
  return edge;
}

function besideOf(kind: GrobInterface, { beside }: Row): Grob[] {
  return beside.filter((grob) => grob.has(kind));
}

function stemOf(grob: Grob): Grob | undefined {
  if (grob.has('stem-interface')) return grob;
  return grob.has('note-head-interface') ? grob.get(O.stem) : undefined;
}

function mainHead(owner: Grob): Grob {
  const stem = owner.get(O.stem);
  return (stem && firstHead(stem)) ?? owner;
}

export const leftEdgeOf: (row: Row) => number = furthestOf<Row>({
  'dots stand after the main heads of their chords': (row) => edgeOf(row, row.owners.map(mainHead)),

  'they stand after every rest': (row) => edgeOf(row, besideOf('rest-interface', row)),

  'they pass any other head that is level with one of them': (row) =>
    edgeOf(row, besideOf('note-head-interface', row), (head) =>
      Interval.ZERO.widened(FIGURES.headReach).shifted(pureStaffPosition(head)),
    ),

  "they pass another voice's stem likewise": (row) =>
    edgeOf(row, besideOf('stem-interface', row), (stem) => {
      const root = headPositions(stem).at(-stemDirection(stem));
      return Interval.between(root, root + stemDirection(stem) * FIGURES.stemLength);
    }),

  'they pass a flag that hangs down to one of them': (row) => {
    let edge = -Infinity;
    for (const stem of new Set(row.beside.map(stemOf))) {
      const flag = stem?.get(O.flag);
      if (!stem || !flag?.isLive) continue;
      const height = flag.pureHeight(stem.common(Y, [flag]), 0, LAST_COLUMN);
      const own = edgeOf(row, [flag], () => height.scaled(2 / staffSpace(stem)));
      edge = Math.max(edge, own);
    }
    return edge;
  },
});
