import { DOWN, type Direction, Interval, SIDES, UP } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { type Dots, ofShape, ofTogether } from './demerits.ts';
import type { TieDetails } from './details.ts';
import { TieShape, type TieTask } from './tie-shape.ts';

/** Crowns nearer than this, in staff spaces, are worth trying apart. */
const CROWDED = 0.25;

/** The outer ties curve outward, ties a second apart away from each other, the rest by their place. */
function usualDirections(tasks: readonly TieTask[]): Direction[] {
  const ways = tasks.map((task) => task.direction ?? 0);
  const [first] = tasks;
  if (tasks.length === 1)
    ways[0] ||= Math.sign(first.position) || (first.tie.get(P.neutralDirection) ?? DOWN);
  ways[0] ||= DOWN;
  ways[ways.length - 1] ||= UP;
  const placeOf = (task: TieTask): number => Math.round(task.fixedPosition ?? task.position);
  for (let i = 1; i < tasks.length; i++) {
    const step = Math.abs(placeOf(tasks[i]) - placeOf(tasks[i - 1]));
    const longer = tasks[i].span - tasks[i - 1].span;
    if (step > (longer === 0 ? 1 : 2)) continue;
    if (longer <= 0) ways[i - 1] ||= DOWN;
    if (longer >= 0) ways[i] ||= UP;
  }
  return ways.map((way, i) => way || Math.sign(placeOf(tasks[i])) || DOWN);
}

/** Finds the best shapes for the ties of one chord, lowest first, by varying the usual ones. */
export class TieSearch {
  private readonly dots: Dots;
  private readonly scores = new Map<TieShape, number>();

  constructor(
    private readonly tasks: readonly TieTask[],
    private readonly common: Grob,
    private readonly details: TieDetails,
  ) {
    const chords = [...new Set(tasks.map((task) => task.sides.left))];
    this.dots = {
      width: chords.reduce((all, chord) => all.union(chord.dotWidth), Interval.EMPTY),
      positions: chords.flatMap((chord) => chord.dotPositions),
    };
  }

  run(): readonly TieShape[] {
    const usual = usualDirections(this.tasks).map((way, i) => {
      const { fixedPosition, position } = this.tasks[i];
      return this.shape(i, Math.round(fixedPosition ?? position + way), way);
    });
    if (usual.length === 1) return this.best(usual, this.loneVariations(usual[0]));
    const untangled = this.best(usual, this.crowdingVariations(usual));
    return this.best(untangled, this.outerVariations(untangled));
  }

  private shape(index: number, position: number, way: Direction): TieShape {
    const shape = new TieShape(this.tasks[index], position, way, this.details, this.dots.positions);
    this.common.cx.counters.shapeCandidates++;
    this.scores.set(shape, ofShape(shape, this.dots, this.common, this.details));
    return shape;
  }

  private score(shapes: readonly TieShape[]): number {
    const own = shapes.reduce((sum, shape) => sum + (this.scores.get(shape) ?? 0), 0);
    return own + ofTogether(shapes, this.details);
  }

  /** Each variation replaces the shapes of one or two ties. */
  private best(base: readonly TieShape[], variations: readonly TieShape[][]): readonly TieShape[] {
    let best = base;
    let fewest = this.score(base);
    for (const variation of variations) {
      const varied = base.map((old) => variation.find(({ task }) => task === old.task) ?? old);
      const score = this.score(varied);
      if (score < fewest) [best, fewest] = [varied, score];
    }
    return best;
  }

  private loneVariations({ task, position, direction }: TieShape): TieShape[][] {
    const reach = task.fixedPosition === undefined ? this.details.singleTieRegionSize : 1;
    const variations: TieShape[][] = [];
    for (let step = 0; step < reach; step++) {
      for (const way of SIDES) {
        if ((step === 0 && way === direction) || (task.direction ?? way) !== way) continue;
        variations.push([this.shape(0, position + step * way, way)]);
      }
    }
    return variations;
  }

  private crowdingVariations(shapes: readonly TieShape[]): TieShape[][] {
    const variations: TieShape[] = [];
    const flip = (i: number): void => {
      const { task, direction } = shapes[i];
      if (!task.direction) variations.push(this.shape(i, task.position - direction, -direction));
    };
    for (let i = 1; i < shapes.length; i++) {
      const { task, position, direction, crown } = shapes[i];
      if (crown <= shapes[i - 1].crown + CROWDED) {
        flip(i);
        flip(i - 1);
      } else if (this.dots.positions.includes(position) && task.fixedPosition === undefined) {
        variations.push(this.shape(i, position + direction, direction));
      }
    }
    return variations.map((shape) => [shape]);
  }

  private outerVariations(shapes: readonly TieShape[]): TieShape[][] {
    const variations: TieShape[][] = [];
    for (let step = 1; step <= this.details.multiTieRegionSize; step++) {
      const moved = SIDES.flatMap((way) => {
        const index = way === DOWN ? 0 : shapes.length - 1;
        const { task, position, direction } = shapes[index];
        const isFree = direction === way && task.fixedPosition === undefined;
        return isFree ? [this.shape(index, position + way * step, way)] : [];
      });
      variations.push(...moved.map((shape) => [shape]));
      if (moved.length === 2) variations.push(moved);
    }
    return variations;
  }
}
