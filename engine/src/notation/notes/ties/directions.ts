import { DOWN, type Direction, UP } from '../../../base/index.ts';
import { P } from '../../../interpret/index.ts';
import { type Convention, byConvention } from '../../../layout/index.ts';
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

export const DIRECTIONS: readonly Convention<Standing, Direction>[] = [
  {
    says: 'A tie curves the way that the file asks.',
    gives: ({ task }) => task.direction,
  },
  {
    says: 'A lone tie is first tried curving away from the middle line.',
    gives: ({ task, below, above }) =>
      below || above ? undefined : Math.sign(task.position) || task.tie.get(P.neutralDirection),
  },
  {
    says: 'The outer ties of a chord curve outward.',
    gives: ({ below, above }) => (below && above ? undefined : below ? UP : DOWN),
  },
  {
    says: 'A tie curves away from a close neighbour.',
    gives: ({ task, below, above }) => {
      if (givesWayTo(task, below)) return UP;
      return givesWayTo(task, above) ? DOWN : undefined;
    },
  },
  {
    says: 'Any other tie above the middle line curves up, and the rest down.',
    gives: ({ task }) => (placeOf(task) > 0 ? UP : undefined),
  },
];

/** The way that one of a chord's ties curves, unless the rules find a better. */
export function usualDirection(tasks: readonly TieTask[], index: number): Direction {
  const below = index > 0 ? tasks[index - 1] : undefined;
  return (
    byConvention(DIRECTIONS, { task: tasks[index], below, above: tasks.at(index + 1) }) || DOWN
  );
}
