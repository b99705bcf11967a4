import { Interval, LEFT, RIGHT, X, Y } from '../../../base/index.ts';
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
import { P } from './words.ts';

const NO_OVERHANG = 0;

/** Between the ledger lines of neighbouring notes, in staff spaces. */
const DEFAULT_GAP = 0.1;
/** An accidental reaches about this many staff positions above and below its note. */
const ACCIDENTAL_REACH = 2;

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
  /** The room that its neighbours leave to its ledger lines. */
  room: Interval;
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
      clusters.push((cluster = { column, heads: [], x, room: Interval.ALL }));
    }
    cluster.heads.push({ head, position, lines, x });
    cluster.x = cluster.x.union(x);
  }
  return sides;
}

/** Neighbours on one side of the staff keep far enough apart for ledgers of the least length. */
export function keepLedgersApart(ledgers: Grob): void {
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

function shareRoom(clusters: readonly Cluster[], gap: number): void {
  for (let i = 1; i < clusters.length; i++) {
    const [left, right] = [clusters[i - 1], clusters[i]];
    const middle = (left.x.hi + right.x.lo) / 2;
    left.room = left.room.withEnd(RIGHT, middle - gap / 2);
    right.room = right.room.withEnd(LEFT, middle + gap / 2);
  }
}

/** A cluster's lines by position. Those of neighbouring heads join; an accidental shortens them. */
function strokesOf({ heads, room }: Cluster, fraction: number, frame: Grob): [number, Interval][] {
  const strokes: [position: number, x: Interval][] = [];
  for (const { head, position, lines, x } of heads) {
    const full = x.widened(fraction * x.length).intersection(room.union(x));
    const sign = head.get(O.accidentalGrob)?.extent(frame, X) ?? Interval.EMPTY;
    const short = full.withEnd(LEFT, Math.max(full.lo, (sign.hi + x.lo) / 2));
    for (const line of lines) {
      const span = Math.abs(line - position) <= ACCIDENTAL_REACH ? short : full;
      const joined = strokes.find(([at, other]) => at === line && other.overlaps(span));
      if (joined) joined[1] = joined[1].union(span);
      else strokes.push([line, span]);
    }
  }
  return strokes;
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
  const fraction = ledgers.get(P.lengthFraction) ?? NO_OVERHANG;
  const stencils: Stencil[] = [];
  for (const clusters of clustersOf(ledgers, staff, frame)) {
    shareRoom(clusters, ledgers.get(P.gap) ?? DEFAULT_GAP);
    for (const [position, x] of clusters.flatMap((each) => strokesOf(each, fraction, frame))) {
      const y = Interval.ZERO.widened(thickness / 2).shifted(middle + (position * space) / 2);
      stencils.push(boxStencil(x.shifted(-origin), y, thickness));
    }
  }
  return stencils.length > 0 ? Stencil.combine(stencils) : undefined;
}
