import { type Compilation, Rational } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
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
} from '../../../music/index.ts';
import { T, listType } from '../../../scheme/index.ts';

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
  /** The steps that are moved, counted from the start. */
  private readonly moved = new Set<number>();

  constructor(
    private readonly step: Rational,
    weights: readonly Rational[],
  ) {
    const total = weights.reduce((sum, weight) => sum.plus(weight));
    weights.slice(0, -1).forEach((weight, i) => {
      this.onsets.push(this.onsets[i].plus(weight.times(weights.length).over(total)));
    });
  }

  /** A step is moved only by a note of whole steps that ends there. */
  moveAfter({ start, end }: Placed): void {
    const [from, to] = [start.over(this.step), end.over(this.step)];
    if (from.den === 1 && to.den === 1) this.moved.add(to.num);
  }

  pin(time: Rational): void {
    this.moved.delete(time.over(this.step).toNumber());
  }

  /** Shorter notes share out the step that they lie in. */
  played(time: Rational): Rational {
    const steps = time.over(this.step);
    const index = steps.floor();
    const [from, to] = [this.onsetOf(index), this.onsetOf(index + 1)];
    return from.plus(to.minus(from).times(steps.minus(Rational.of(index)))).times(this.step);
  }

  private onsetOf(index: number): Rational {
    if (!this.moved.has(index)) return Rational.of(index);
    const cycleStart = Math.floor(index / this.onsets.length) * this.onsets.length;
    return this.onsets[index - cycleStart].plus(Rational.of(cycleStart));
  }
}

function gather(source: Music, start: Rational, found: Placed[]): Rational {
  const end = start.plus(musicLength(source).main);
  const element = source.get(M.element);
  if (end.equals(start) || !end.isFinite) return end;
  if (source.is('sequential-music')) {
    elementsOf(source).reduce((time, each) => gather(each, time, found), start);
  } else if (source.name === 'SimultaneousMusic') {
    for (const each of elementsOf(source)) gather(each, start, found);
  } else if (element) gather(element, start, found);
  else found.push({ music: source, start, end });
  return end;
}

/** The music as a whole keeps its length, so that what follows it is on time. */
function applyGroove(groove: Groove, source: Music, offset: Rational): void {
  const placed: Placed[] = [];
  const last = gather(source, offset, placed);
  for (const each of placed) groove.moveAfter(each);
  groove.pin(last);
  for (const { music, start, end } of placed) {
    scaleDurations(music, groove.played(end).minus(groove.played(start)).over(end.minus(start)));
  }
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
  applyGroove(new Groove(step.length.main, weights), source, offset.main);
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
