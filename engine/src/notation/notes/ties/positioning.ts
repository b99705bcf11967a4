import {
  DOWN,
  type Direction,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  Sided,
  UP,
  X,
  point,
} from '../../../base/index.ts';
import { type Callback, type Grob, GrobTable, action, callback } from '../../../interpret/index.ts';
import { staffPosition, staffSpace } from '../../../layout/index.ts';
import { Pair, T, as, toArray } from '../../../scheme/index.ts';
import { isInvisibleStem, stemDirection } from '../stems/index.ts';
import { chooseTies } from './choice.ts';
import { type ChordSide, sideAcross, sideOfHeads, sideOfLineEdge } from './chord-side.ts';
import { detailsOf } from './figures.ts';
import { type TieTask, sceneOf } from './scene.ts';
import { O, P } from './words.ts';

function headAt(tie: Grob, side: Direction): Grob | undefined {
  if (!tie.isSpanner) {
    const headSide = tie.yParent?.get(P.headDirection) ?? tie.get(P.headDirection);
    return headSide === side ? tie.get(O.noteHead) : undefined;
  }
  const bound = tie.bound(side);
  return bound?.has('note-head-interface') ? bound : undefined;
}

function positionOf(tie: Grob): number | undefined {
  const head = headAt(tie, LEFT) ?? headAt(tie, RIGHT);
  return head && Math.round(staffPosition(head));
}

/** The two halves of a broken tie take their direction from the notes of the whole tie. */
function wholeTieDirection(piece: Grob): Direction {
  const stems = SIDES.flatMap((side) => {
    const stem = (headAt(piece, side) ?? headAt(piece.original ?? piece, side))?.get(O.stem);
    return stem && !isInvisibleStem(stem) ? [stemDirection(stem)] : [];
  });
  const neutral = piece.get(P.neutralDirection) ?? UP;
  if (stems.length === 2) return stems[0] === UP && stems[1] === UP ? DOWN : neutral;
  return stems.length === 1 ? -stems[0] : Math.sign(positionOf(piece) ?? 0) || neutral;
}

/** Each chord, or edge of a line, that the ties touch on one side; by the tie. */
function sidesOf(ties: readonly Grob[], side: Direction, common: Grob): (ChordSide | undefined)[] {
  const padding = detailsOf(ties[0]).skylinePadding;
  const byColumn = new Map<Grob | undefined, ChordSide>();
  return ties.map((tie) => {
    const head = headAt(tie, side);
    const column = (head ?? tie.bound(side))?.column;
    if (!column) return undefined;
    let chord = byColumn.get(column);
    if (!chord) {
      const heads = ties
        .flatMap((each) => headAt(each, side) ?? [])
        .filter((h) => h.column === column);
      chord = head
        ? sideOfHeads(heads, side, common, padding, tie.isSpanner)
        : sideOfLineEdge(column, tie, side, common);
      byColumn.set(column, chord);
    }
    return chord;
  });
}

function tasksOf(ties: readonly Grob[], common: Grob): TieTask[] {
  const chords = Sided.of((side) => sidesOf(ties, side, common));
  return ties.flatMap((tie, i): TieTask[] => {
    const left = chords.left[i] ?? sideAcross(chords.right[i]);
    const right = chords.right[i] ?? sideAcross(left);
    if (!left || !right) return [];
    const isLoneHalf = tie.isSpanner && tie.original && ties.length === 1;
    const task: TieTask = {
      tie,
      position: positionOf(tie) ?? 0,
      halfSpace: staffSpace(tie) / 2,
      heads: Sided.of((side) => headAt(tie, side)),
      sides: new Sided(left, right),
      span: tie.ranks.length,
      direction: tie.known(P.direction) || (isLoneHalf ? wholeTieDirection(tie) : undefined),
      fixedPosition: tie.get(P.staffPosition),
    };
    return [task];
  });
}

/** `tie-configuration` gives a position and a direction for each tie, from the lowest. */
function applyConfiguration(column: Grob, tasks: readonly TieTask[]): void {
  toArray(column.get(P.tieConfiguration)).forEach((setting, i) => {
    const task = tasks.at(i);
    if (!task || !(setting instanceof Pair)) return;
    task.fixedPosition = as(T.number, setting.car) ?? task.fixedPosition;
    task.direction = as(T.direction, setting.cdr) || task.direction;
  });
}

const SHAPED_CURVES = new GrobTable<readonly Point[]>();

function positionTies(column: Grob): void {
  const ties = column
    .list(O.ties)
    .filter((tie) => tie.isLive && positionOf(tie) !== undefined)
    .sort((a, b) => (positionOf(a) ?? 0) - (positionOf(b) ?? 0));
  if (ties.length === 0) return;
  const ends = ties.flatMap((tie) => SIDES.map((side) => headAt(tie, side) ?? tie.bound(side)));
  const common = ties[0].common(X, [...ties, ...ends, ends.find((end) => end)?.column]);
  const tasks = tasksOf(ties, common);
  applyConfiguration(column, tasks);
  for (const shape of chooseTies(sceneOf(tasks, common, detailsOf(ties[0])))) {
    const { tie } = shape.task;
    const left = tie.relative(common, X);
    const points = shape.curve.points.map(({ x, y }) => point(x - left, y));
    SHAPED_CURVES.set(tie, points);
    tie.set(P.direction, shape.direction);
  }
}

export const tiePositioning: Callback<boolean> = action(
  'ly:tie-column::calc-positioning-done',
  positionTies,
);

export const semiTiePositioning: Callback<boolean> = action(
  'ly:semi-tie-column::calc-positioning-done',
  positionTies,
);

function controlPoints(tie: Grob): readonly Point[] | undefined {
  tie.yParent?.get(P.positioningDone);
  return SHAPED_CURVES.get(tie);
}

export const tieControlPoints: Callback<readonly Point[]> = callback(
  'ly:tie::calc-control-points',
  P.controlPoints,
  controlPoints,
);

export const semiTieControlPoints: Callback<readonly Point[]> = callback(
  'ly:semi-tie::calc-control-points',
  P.controlPoints,
  controlPoints,
);

export const tieDirection: Callback<Direction> = callback(
  'ly:tie::calc-direction',
  P.direction,
  (tie) => {
    tie.yParent?.get(P.positioningDone);
    return tie.known(P.direction);
  },
);
