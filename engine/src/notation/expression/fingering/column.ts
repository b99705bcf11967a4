import { type Direction, Interval, SIDES, X, Y, RIGHT, byDialect } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  action,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { sideAxis } from '../../../layout/index.ts';
import { P } from './words.ts';

/** Whether several fingers on one side keep their `Y-offset`, or all start level with their heads. */
const keepsOffsets = byDialect({ '2.24': false, '2.26': true });

interface Place {
  readonly finger: Grob;
  readonly x: Interval;
  /** Level with its head. */
  readonly y: Interval;
}

/** How far each finger must move to clear the one before it, if all move in one direction. */
function pushes(places: readonly Place[], direction: Direction, padding: number): number[] {
  const ordered = direction > 0 ? places : places.toReversed();
  const moves: number[] = [];
  for (const [i, { x, y }] of ordered.entries()) {
    const before = ordered[i - 1];
    const reach = before?.x.overlaps(x) ? direction * before.y.at(direction) : -Infinity;
    moves.push(Math.max(0, reach + (moves[i - 1] ?? 0) + padding - direction * y.at(-direction)));
  }
  return direction > 0 ? moves : moves.toReversed();
}

/** Fingers that would touch move apart evenly; those that are nearly in line are lined up. */
function arrange(column: Grob): void {
  const fingers = column.list(O.elements).filter((finger) => finger.isLive);
  const commonX = column.common(X, fingers);
  const commonY = fingers[0]?.common(Y, fingers);
  const places = fingers
    .map((finger): Place => {
      const half = (finger.get(P.YExtent)?.length ?? 0) / 2;
      const level = finger.yParent?.relative(commonY, Y) ?? 0;
      return { finger, x: finger.extent(commonX, X), y: new Interval(level - half, level + half) };
    })
    .filter(({ x }) => !x.isEmpty)
    .sort((a, b) => a.y.center - b.y.center);
  const [down, up] = SIDES.map((side) => pushes(places, side, column.number(P.padding)));
  const side = column.get(P.direction) ?? RIGHT;
  const outermost = Interval.around(places.map(({ x }) => x.lo)).at(side);
  for (const [i, { finger, x }] of places.entries()) {
    const own = finger.offset(Y) + (finger.get(P.YExtent)?.center ?? 0);
    finger.translate(Y, (up[i] - down[i]) / 2 - (keepsOffsets(column.cx) ? 0 : own));
    const gap = outermost - x.lo;
    if (Math.abs(gap) < column.number(P.snapRadius)) finger.translate(X, gap);
  }
}

export const FINGERING_COLUMN: GrobType = defineGrob({
  name: 'FingeringColumn',
  description: 'Keeps the fingerings on one side of a chord apart.',
  kind: 'item',
  interfaces: ['fingering-column-interface'],
  defaults: () => ({
    afterLineBreaking: action('fingering-column::arrange', (column) => {
      column.get(P.positioningDone);
    }),
    padding: 0.2,
    positioningDone: action('ly:fingering-column::calc-positioning-done', arrange),
    snapRadius: 0.3,
  }),
});

class FingeringColumnEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private fingers: Grob[] = [];
  private columns: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return { 'finger-interface': (finger) => this.fingers.push(finger) };
  }

  /** The fingers' sides are not known until the moment ends, when it is too late to make grobs. */
  override processAcknowledged(): void {
    if (this.fingers.length < 2 || this.columns.length > 0) return;
    this.columns = SIDES.map(() => this.make(FINGERING_COLUMN, this.fingers[0]));
  }

  override stopTimestep(): void {
    for (const [i, column] of this.columns.entries()) {
      const beside = this.fingers.filter(
        (finger) => sideAxis(finger) === X && finger.get(P.direction) === SIDES[i],
      );
      column.set(P.direction, SIDES[i]);
      column.set(O.elements, beside);
      if (beside.length < 2) column.suicide();
    }
    this.fingers = [];
    this.columns = [];
  }
}

export const FINGERING_COLUMN_ENGRAVER: EngraverType = defineEngraver(
  'Fingering_column_engraver',
  'Gathers the fingerings on each side of a chord.',
  FingeringColumnEngraver,
  { Staff: 290 },
);
