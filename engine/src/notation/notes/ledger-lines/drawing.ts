// A ledger line is as wide as its head, and overhangs it on both sides as far as there is room.
import { type Direction, Interval, LEFT, RIGHT, X, Y, furthestOf } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import {
  addRod,
  ledgerPositions,
  lineSpan,
  lineThickness,
  pureStaffPosition,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { estimateLevels } from '../stems/index.ts';
import { P } from './words.ts';

const NO_OVERHANG = 0;

/** Between the ledger lines of neighbouring notes, in staff spaces. */
const DEFAULT_GAP = 0.1;
/** An accidental shortens the lines within this many positions of its note: GNU LilyPond's. */
const ACCIDENTAL_REACH = 1;

interface LedgeredHead {
  readonly head: Grob;
  readonly position: number;
  readonly lines: readonly number[];
  readonly x: Interval;
}

/** The heads of one column that lie on one side of the staff. */
interface Cluster {
  readonly column: Grob;
  readonly heads: LedgeredHead[];
  x: Interval;
}

function linesOf(head: Grob, staff: Grob, position: number): readonly number[] {
  const stated = as(T.numbers, head.get(P.ledgerPositions));
  return stated?.length ? stated : ledgerPositions(staff, position, head.get(P.ledgerExtra));
}

/** The clusters below the staff and those above it, each from left to right. */
function clustersOf(ledgers: Grob, staff: Grob, frame?: Grob): Cluster[][] {
  const sides: Cluster[][] = [[], []];
  const isUnusual =
    staff.get(P.linePositions) || staff.get(P.ledgerExtra) || staff.get(P.ledgerPositionsFunction);
  const plain = isUnusual ? Interval.EMPTY : lineSpan(staff);
  for (const head of ledgers.list(O.noteHeads)) {
    const position = Math.round(pureStaffPosition(head));
    const { column } = head;
    const hasOwn = head.get(P.ledgerPositions) ?? head.get(P.ledgerExtra);
    if (!column || (plain.contains(position) && !hasOwn)) continue;
    const lines = head.get(P.noLedgers) ? [] : linesOf(head, staff, position);
    const x = head.extent(frame ?? column, X);
    if (lines.length === 0 || x.isEmpty) continue;
    const clusters = sides[position < 0 ? 0 : 1];
    let cluster = clusters.at(-1);
    if (cluster?.column !== column) {
      clusters.push((cluster = { column, heads: [], x }));
    }
    cluster.heads.push({ head, position, lines, x });
    cluster.x = cluster.x.union(x);
  }
  return sides;
}

/** Neighbours on one side of the staff keep far enough apart for ledgers of the least length. */
export function keepLedgersApart(ledgers: Grob): void {
  // These rods come before the springs, and the places of heads depend on the knees.
  ledgers.sheet.use(estimateLevels);
  const staff = staffSymbolOf(ledgers);
  const fraction = ledgers.number(P.minimumLengthFraction);
  for (const clusters of staff ? clustersOf(ledgers, staff) : []) {
    for (let i = 1; i < clusters.length; i++) {
      const [left, right] = [clusters[i - 1], clusters[i]];
      const overhang = fraction * Math.max(...left.heads.map(({ x }) => x.length));
      addRod(left.column, right.column, 2 * overhang + left.x.hi - right.x.lo);
    }
  }
}

/** One end of one ledger line. */
interface Tip {
  readonly side: Direction;
  readonly head: Interval;
  /** The heads of its own column, and those of the next column that has ledger lines that way. */
  readonly own: Interval;
  readonly neighbor: Interval | undefined;
  /** An accidental that stands at the height of the line. */
  readonly sign: Interval | undefined;
  readonly fraction: number;
  readonly gap: number;
}

/** Each rule holds a tip back. They count inward, so the furthest is the strictest. */
const inmostOf = furthestOf<Tip>({
  'a line overhangs its head by a share of the width of that': ({ side, head, fraction }) =>
    -side * head.at(side) - fraction * head.length,

  'neighbours halve the white between them and leave a gap, but each covers its own head': (
    tip,
  ) => {
    const { side, head, own, neighbor, gap } = tip;
    if (!neighbor) return undefined;
    const halfway = (own.at(side) + neighbor.at(-side)) / 2;
    return Math.min(-side * halfway + gap / 2, -side * head.at(side));
  },

  'a line stops halfway to an accidental': ({ side, head, sign }) =>
    sign && side === LEFT ? (sign.hi + head.lo) / 2 : undefined,
});

type Stroke = [position: number, x: Interval];

/** The lines of the clusters on one side of the staff. Those that meet in a chord are one stroke. */
function strokesOf(clusters: readonly Cluster[], ledgers: Grob, frame: Grob): Stroke[] {
  const fraction = ledgers.get(P.lengthFraction) ?? NO_OVERHANG;
  const gap = ledgers.get(P.gap) ?? DEFAULT_GAP;
  return clusters.flatMap(({ heads, x: own }, i) => {
    const strokes: Stroke[] = [];
    for (const { head, position, lines, x } of heads) {
      const accidental = head.get(O.accidentalGrob)?.extent(frame, X);
      const tipAt = (side: Direction, sign?: Interval): number => {
        const neighbor = clusters[i + side]?.x;
        return -side * inmostOf({ side, head: x, own, neighbor, sign, fraction, gap });
      };
      const right = tipAt(RIGHT);
      for (const line of lines) {
        const isLevel = Math.abs(line - position) <= ACCIDENTAL_REACH;
        const span = new Interval(tipAt(LEFT, isLevel ? accidental : undefined), right);
        const met = strokes.find(([at, other]) => at === line && other.overlaps(span));
        if (met) met[1] = met[1].union(span);
        else strokes.push([line, span]);
      }
    }
    return strokes;
  });
}

export function printLedgers(ledgers: Grob): Stencil | undefined {
  const staff = staffSymbolOf(ledgers);
  const frame = ledgers.system;
  if (!staff || !frame) return undefined;
  const space = staffSpace(staff);
  const { lo: inLines, hi: inSpaces } = staff.get(P.ledgerLineThickness) ?? Interval.ZERO;
  const thickness = inLines * lineThickness(staff) + inSpaces * space;
  const common = ledgers.commonAncestor(staff, Y);
  const middle = staff.relative(common, Y) - ledgers.relative(common, Y);
  const origin = ledgers.relative(frame, X);
  const stencils: Stencil[] = [];
  for (const clusters of clustersOf(ledgers, staff, frame)) {
    for (const [position, x] of strokesOf(clusters, ledgers, frame)) {
      const y = Interval.ZERO.widened(thickness / 2).shifted(middle + (position * space) / 2);
      stencils.push(boxStencil(x.shifted(-origin), y, thickness));
    }
  }
  return stencils.length > 0 ? Stencil.combine(stencils) : undefined;
}
