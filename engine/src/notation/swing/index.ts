import { type Compilation, Rational } from '../../base/index.ts';
import type { Notation } from '../../interpret/index.ts';
import {
  type Duration,
  M,
  Moment,
  type Music,
  durationType,
  elementsOf,
  momentType,
  musicFunction,
  musicLength,
  musicType,
  scaleDurations,
} from '../../music/index.ts';
import { T, listType } from '../../scheme/index.ts';

const TRIPLET_FEEL = [Rational.of(2), Rational.ONE];
const weightsType = listType(T.rational, 'number-list?', 'list of weights');

/** A note, rest or chord at its written time. */
interface Placed {
  readonly music: Music;
  readonly start: Rational;
  readonly end: Rational;
}

/** Steps of one written value, which take turns at lengths in a given proportion. */
class Groove {
  /** When each step of a cycle is played, in steps from its start. */
  private readonly onsets: Rational[] = [Rational.ZERO];

  constructor(
    private readonly step: Rational,
    weights: readonly Rational[],
  ) {
    const total = weights.reduce((sum, weight) => sum.plus(weight));
    weights.slice(0, -1).forEach((weight, i) => {
      this.onsets.push(this.onsets[i].plus(weight.times(weights.length).over(total)));
    });
  }

  fits({ start, end }: Placed): boolean {
    return [start, end].every((time) => time.over(this.step).den === 1);
  }

  /** When a time on the grid of steps is played. */
  played(time: Rational): Rational {
    const count = this.onsets.length;
    const cycles = time.over(this.step).over(count).floor();
    const onset = this.onsets[time.over(this.step).floor() - cycles * count];
    return onset.plus(Rational.of(cycles * count)).times(this.step);
  }
}

/** Gathers the notes of one voice. Simultaneous music gives further lines. */
function gather(source: Music, start: Rational, line: Placed[], lines: Placed[][]): Rational {
  const end = start.plus(musicLength(source).main);
  const element = source.get(M.element);
  if (end.equals(start)) return end;
  if (source.is('sequential-music')) {
    elementsOf(source).reduce((time, each) => gather(each, time, line, lines), start);
  } else if (source.name === 'SimultaneousMusic') {
    for (const each of elementsOf(source)) gather(each, start, lines[lines.push([]) - 1], lines);
  } else if (!element) line.push({ music: source, start, end });
  else if (source.is('repeated-music')) {
    gather(element, start, lines[lines.push([]) - 1], lines);
  } else if (source.name !== 'TimeScaledMusic') gather(element, start, line, lines);
  return end;
}

/** The point between two notes moves only if both lie on the grid; so the whole keeps its length. */
function swingLine(line: readonly Placed[], groove: Groove): void {
  const jointOf = (before: Placed | undefined, after: Placed | undefined): Rational | undefined =>
    before && after && before.end.equals(after.start) && groove.fits(before) && groove.fits(after)
      ? groove.played(after.start)
      : undefined;
  line.forEach((note, i) => {
    const start = jointOf(line[i - 1], note) ?? note.start;
    const end = jointOf(note, line[i + 1]) ?? note.end;
    scaleDurations(note.music, end.minus(start).over(note.end.minus(note.start)));
  });
}

function swing(
  cx: Compilation,
  step: Duration,
  weights: readonly Rational[],
  offset: Moment,
  source: Music,
): Music {
  if (weights.length === 0 || weights.some((weight) => weight.sign <= 0) || step.length.isZero) {
    cx.diagnostics.warning('swing needs a duration and weights above zero', cx.location);
    return source;
  }
  const lines: Placed[][] = [[]];
  gather(source, offset.main, lines[0], lines);
  const groove = new Groove(step.length.main, weights);
  for (const line of lines) swingLine(line, groove);
  return source;
}

export const SWING: Notation = {
  name: 'swing',
  includes: {
    'swing.ly': () => [
      musicFunction(
        'applySwingWithOffset',
        'Swings music that starts within a cycle.',
        [durationType, weightsType, momentType, musicType],
        swing,
      ),
      musicFunction(
        'applySwing',
        'Plays equal notes at lengths in the proportion of the weights.',
        [durationType, weightsType, musicType],
        (cx, step, weights, source) => swing(cx, step, weights, Moment.ZERO, source),
      ),
      musicFunction(
        'tripletFeel',
        'Plays pairs of equal notes as two to one.',
        [durationType, musicType],
        (cx, step, source) => swing(cx, step, TRIPLET_FEEL, Moment.ZERO, source),
      ),
    ],
  },
};
