import { type Interval, LEFT, type Point, RIGHT, X, Y, point } from '../../../base/index.ts';
import { type Stencil, polygonStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
  neighborOf,
  pureCallback,
} from '../../../interpret/index.ts';
import { setSpacingRods, staffSpace } from '../../../layout/index.ts';

/** The pitch range of a cluster at one place. */
interface Slice {
  readonly x: number;
  readonly y: Interval;
}

/** Where a step stands between two slices, from 0 at the first to 1 at the second. */
const STEP_PLACES: Readonly<Record<string, number>> = {
  'leftsided-stairs': 1,
  'rightsided-stairs': 0,
  'centered-stairs': 0.5,
};

/** How far the pen stops short of the outer notes, in its own width, as measured in LilyPond. */
const END_INSET = { ramp: 1, stairs: 0.25 } as const;

function slicesOf(cluster: Grob): Slice[] {
  const beacons = cluster.list(O.columns);
  const end = cluster.bound(RIGHT);
  const [frame, common] = [cluster.common(X, [...beacons, end]), cluster.common(Y, beacons)];
  const [left, level] = [cluster.relative(frame, X), cluster.relative(common, Y)];
  const slices = beacons.map((beacon) => ({
    x: beacon.relative(frame, X) - left,
    y: beacon.extent(common, Y).shifted(-level),
  }));
  // At the end of a line, the band heads for the first notes of the next.
  const next = neighborOf(cluster, RIGHT)?.list(O.columns).at(0);
  if (next && end) {
    slices.push({ x: end.relative(frame, X) - left, y: next.extent(next.yParent, Y) });
  }
  return slices;
}

function edge(slices: readonly Slice[], side: number, step: number | undefined): Point[] {
  return slices.flatMap(({ x, y }, i) => {
    const here = point(x, y.at(side));
    if (i === 0 || step === undefined) return here;
    const before = slices[i - 1];
    const riser = before.x + step * (x - before.x);
    return [point(riser, before.y.at(side)), point(riser, here.y), here];
  });
}

function print(cluster: Grob): Stencil | undefined {
  const style = cluster.get(P.style) ?? 'ramp';
  if (style !== 'ramp' && !(style in STEP_PLACES)) {
    cluster.warn(`unknown cluster style \`${style}'`);
    return undefined;
  }
  const blot = staffSpace(cluster) / 2;
  const margin = cluster.number(P.padding) - blot / 2;
  const inset = blot * (style === 'ramp' ? END_INSET.ramp : END_INSET.stairs);
  const slices = slicesOf(cluster).map(({ x, y }, i, { length }) => ({
    x: x + inset * (Number(i === 0) - Number(i === length - 1)),
    y: y.widened(margin),
  }));
  if (slices.length === 0) return undefined;
  const [lower, upper] = [LEFT, RIGHT].map((side) => edge(slices, side, STEP_PLACES[style]));
  return polygonStencil([...lower, ...upper.toReversed()], blot);
}

export const CLUSTER_SPANNER: GrobType = defineGrob({
  name: 'ClusterSpanner',
  description: 'A band that covers all the pitches of a run of clusters.',
  kind: 'spanner',
  interfaces: ['cluster-interface'],
  defaults: () => ({
    crossStaff: pureCallback(
      'ly:cluster::calc-cross-staff',
      P.crossStaff,
      (cluster) => cluster.common(Y, cluster.list(O.columns)) !== cluster.yParent,
    ),
    minimumLength: 0,
    padding: 0.25,
    springsAndRods: setSpacingRods,
    stencil: callback('ly:cluster::print', P.stencil, print),
    style: 'ramp',
  }),
});

export const CLUSTER_BEACON: GrobType = defineGrob({
  name: 'ClusterSpannerBeacon',
  description: 'Marks the highest and the lowest pitch of a cluster at one moment.',
  kind: 'item',
  interfaces: ['cluster-beacon-interface', 'rhythmic-grob-interface'],
  defaults: () => ({
    YExtent: pureCallback('ly:cluster-beacon::height', P.YExtent, (beacon) =>
      beacon.get(P.positions)?.scaled(staffSpace(beacon) / 2),
    ),
  }),
});
