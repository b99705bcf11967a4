// The room that time alone gives to the step from one column to another, before any voice or staff
// has looked at what is drawn there.
import { firstOf } from '../../../base/index.ts';
import type { Grob, Sheet } from '../../../interpret/index.ts';
import { Spring, isBreakable, touchingDistance } from '../../../layout/index.ts';
import type { Moment } from '../../../music/index.ts';
import { type Scale, roomFor, scaleOf, whenOf } from './durations.ts';
import { FIGURES } from './figures.ts';
import { O, P } from './words.ts';

/** Two columns that follow each other on a line, with their moments. */
export interface Step {
  readonly left: Grob;
  readonly right: Grob;
  readonly from: Moment;
  readonly until: Moment;
  readonly scale: Scale;
}

export function stepOf(left: Grob, right: Grob, scale: Scale): Step {
  return { left, right, from: whenOf(left), until: whenOf(right), scale };
}

/** By rank, the length of the bar that each column lies in. */
function barLengths({ columns }: Sheet): number[] {
  let length = Infinity;
  return columns.map((column) => (length = column.get(P.measureLength)?.main.toNumber() ?? length));
}

export const roomAfterNotes: (step: Step) => Spring = firstOf<Step, Spring>(
  {
    'a run of grace notes has a scale of its own, and hardly stretches': (step) => {
      const run = step.from.isGrace ? step.left.get(O.graceSpacing) : undefined;
      const time = run ? step.until.grace.minus(step.from.grace).toNumber() : 0;
      if (!run || time <= 0) return undefined;
      const own = scaleOf(run);
      return new Spring(roomFor(time, own), own.increment, own.increment / 2);
    },

    'any other grace note gets half of the room of the pace': ({ from, scale }) =>
      from.isGrace ? new Spring(roomFor(scale.pace, scale) / 2, scale.increment / 2) : undefined,

    'the quickest voice keeps its room, and the steps within its note share that by time': (
      step,
    ) => {
      const { left, from, until, scale } = step;
      // A rest of many bars counts as one bar.
      const bar = left.sheet.use(barLengths)[left.rank];
      const time = Math.min(bar, until.main.toNumber() - from.main.toNumber());
      if (!(time > 0)) return undefined;
      const quickest = Math.min(bar, left.get(P.shortestPlayingDuration)?.main.toNumber() || 1);
      const note = Number.isFinite(quickest) ? quickest : time;
      const share = time / note;
      const room = roomFor(note, scale);
      // One increment stands for the head, which neither stretches nor shrinks.
      const white = Math.max(FIGURES.leastStretch, room - scale.increment);
      return new Spring(share * room, share * scale.increment, share * white);
    },
  },
  new Spring(0, 0),
);

/** The white between what two columns hold, and whether only that stretches. */
interface White {
  readonly width: number;
  readonly stretchesAlone: boolean;
}

const whiteAfterSymbols = firstOf<Step, White>(
  {
    'an empty bar is as wide as it is long': ({ left, right, scale }) => {
      if (!isBreakable(left) || !isBreakable(right)) return undefined;
      const bar = left.get(P.measureLength)?.main.toNumber() ?? 1;
      const width = (FIGURES.emptyBarShare * scale.increment * bar) / scale.pace;
      return { width, stretchesAlone: true };
    },

    'time that passes without a note gets the room of one': ({ from, until, scale }) =>
      from.equals(until)
        ? undefined
        : { width: roomFor(until.minus(from).main.toNumber(), scale), stretchesAlone: false },
  },
  { width: FIGURES.bareGap, stretchesAlone: false },
);

export function roomAfterSymbols(step: Step): Spring {
  const ink = Math.max(0, touchingDistance(step.left, step.right));
  const { width, stretchesAlone } = whiteAfterSymbols(step);
  return new Spring(ink + width, ink, stretchesAlone ? width : ink + width);
}
