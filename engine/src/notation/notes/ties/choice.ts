import { DOWN, type Direction, SIDES, UP } from '../../../base/index.ts';
import { Search, annotate, needsAccount } from '../../../layout/index.ts';
import { usualDirection } from './directions.ts';
import { TIE_FIGURES } from './figures.ts';
import { type Arrangement, OWN_RULES, TIE_RULES } from './rules.ts';
import type { TieScene } from './scene.ts';
import { TieShape } from './shape.ts';

/** What an engraver would try in order to better an arrangement. */
interface Remedy {
  readonly says: string;
  /** The arrangements to try. All of one remedy start from the best before it. */
  readonly tries: (shapes: Arrangement, scene: TieScene) => Arrangement[];
}

function isMovable({ task }: TieShape): boolean {
  return task.fixedPosition === undefined;
}

/** So many staff positions further in a direction, and curving that way. */
function moved(shape: TieShape, steps: number, way: Direction): TieShape {
  const position = shape.position + steps * way;
  const fraction = shape.fraction === undefined ? undefined : position;
  return new TieShape(shape.task, position, way, shape.scene, fraction);
}

/** On the other side of its heads, if it may be. */
function turned({ task, direction, scene }: TieShape): TieShape | undefined {
  if (task.direction) return undefined;
  return new TieShape(task, task.position - direction, -direction, scene);
}

export const LONE_REMEDIES: readonly Remedy[] = [
  {
    says: 'A lone tie may move up or down, and curves the way that it has moved.',
    tries: ([shape], { details }) => {
      const reach = isMovable(shape) ? details.singleTieRegionSize : 1;
      const ways = shape.task.direction ? [shape.task.direction] : SIDES;
      const tries: Arrangement[] = [];
      for (let steps = 0; steps < reach; steps++) {
        for (const way of ways) {
          if (steps > 0 || way !== shape.direction) tries.push([moved(shape, steps, way)]);
        }
      }
      return tries;
    },
  },
];

export const CHORD_REMEDIES: readonly Remedy[] = [
  {
    says: 'Of two ties that crowd each other, either may turn over; one at a dot may move past it.',
    tries: (shapes, { dotPositions }) => {
      const tries: Arrangement[] = [];
      const tryAt = (index: number, shape: TieShape | undefined): void => {
        if (shape) tries.push(shapes.with(index, shape));
      };
      for (let i = 1; i < shapes.length; i++) {
        const shape = shapes[i];
        if (shape.fit.crown <= shapes[i - 1].fit.crown + TIE_FIGURES.crowded) {
          tryAt(i, turned(shape));
          tryAt(i - 1, turned(shapes[i - 1]));
        } else if (isMovable(shape) && dotPositions.includes(shape.position)) {
          tryAt(i, moved(shape, 1, shape.direction));
        }
      }
      return tries;
    },
  },
  {
    says: 'The outer ties of a chord may move outward, each alone or both by as much.',
    tries: (shapes, { details }) => {
      const outward = (shape: TieShape, steps: number, way: Direction): TieShape | undefined =>
        shape.direction === way && isMovable(shape) ? moved(shape, steps, way) : undefined;
      const tries: Arrangement[] = [];
      for (let steps = 1; steps <= details.multiTieRegionSize; steps++) {
        const lowest = outward(shapes[0], steps, DOWN);
        const highest = outward(shapes[shapes.length - 1], steps, UP);
        if (lowest) tries.push(shapes.with(0, lowest));
        if (highest) tries.push(shapes.with(-1, highest));
        if (lowest && highest) tries.push(shapes.with(0, lowest).with(-1, highest));
      }
      return tries;
    },
  },
];

/** The highest tie has the account of the whole chord, and each other its own faults. */
function giveAccounts(
  shapes: Arrangement,
  search: Search<Arrangement, TieScene>,
  isShown: boolean,
): void {
  const { account } = search;
  if (!account) return;
  const { scene, task } = shapes[shapes.length - 1];
  annotate(task.tie, account, isShown, shapes.length > 1 ? 'chord: ' : '');
  for (const shape of shapes.slice(0, -1)) {
    const alone = new Search(OWN_RULES, scene, scene.common.cx.counters, true);
    alone.offer([shape]);
    annotate(shape.task.tie, alone.account, isShown);
  }
}

/** The best shapes for the ties of one chord. Each is first tried just off its heads. */
export function chooseTies(scene: TieScene): Arrangement {
  const { tasks, common } = scene;
  const usual = tasks.map((task, i) => {
    const way = usualDirection(tasks, i);
    const place = task.fixedPosition ?? task.position + way;
    const fraction = Number.isInteger(place) ? undefined : place;
    return new TieShape(task, Math.round(place), way, scene, fraction);
  });
  if (usual.length === 0) return usual;
  const isShown = common.layout.flag('debug-tie-scoring');
  const explains = needsAccount(common, isShown);
  const search = new Search(TIE_RULES, scene, common.cx.counters, explains);
  let best: Arrangement = usual;
  search.offer(usual);
  for (const remedy of usual.length > 1 ? CHORD_REMEDIES : LONE_REMEDIES) {
    if (search.isSettled) break;
    for (const shapes of remedy.tries(best, scene)) if (search.offer(shapes)) best = shapes;
  }
  giveAccounts(best, search, isShown);
  return best;
}
