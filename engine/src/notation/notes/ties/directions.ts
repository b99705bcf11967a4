import { DOWN, type Direction, type RuleTable, UP, firstOf } from '../../../base/index.ts';
import { P } from '../../../interpret/index.ts';
import type { TieTask } from './scene.ts';

/** A tie with its neighbours in the chord. */
interface Standing {
  readonly task: TieTask;
  readonly below: TieTask | undefined;
  readonly above: TieTask | undefined;
}

function placeOf({ fixedPosition, position }: TieTask): number {
  return Math.round(fixedPosition ?? position);
}

/** A tie gives way to one as long that is a second from it, and to a shorter one within a third. */
function givesWayTo(task: TieTask, other: TieTask | undefined): boolean {
  if (!other || task.span < other.span) return false;
  return Math.abs(placeOf(task) - placeOf(other)) <= (task.span === other.span ? 1 : 2);
}

export const DIRECTIONS: RuleTable<Standing, Direction> = {
  'A tie curves the way that the file asks.': ({ task }) => task.direction,
  'A lone tie is first tried curving away from the middle line.': ({ task, below, above }) =>
    below || above ? undefined : Math.sign(task.position) || task.tie.get(P.neutralDirection),
  'The outer ties of a chord curve outward.': ({ below, above }) =>
    below && above ? undefined : below ? UP : DOWN,
  'A tie curves away from a close neighbour.': ({ task, below, above }) => {
    if (givesWayTo(task, below)) return UP;
    return givesWayTo(task, above) ? DOWN : undefined;
  },
  'Any other tie above the middle line curves up, and the rest down.': ({ task }) =>
    placeOf(task) > 0 ? UP : undefined,
};

const directionOf = firstOf(DIRECTIONS, DOWN);

/** The way that one of a chord's ties curves, unless the rules find a better. */
export function usualDirection(tasks: readonly TieTask[], index: number): Direction {
  const below = index > 0 ? tasks[index - 1] : undefined;
  return directionOf({ task: tasks[index], below, above: tasks.at(index + 1) }) || DOWN;
}
