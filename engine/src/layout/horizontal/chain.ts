import type { Counters } from '../../base/index.ts';
import { type Spring, lengthUnder, pressedLength } from './spring.ts';

/** Stands in for the stretch of a chain that has none, so that its force is huge but finite. */
const LEAST_STRETCH = 1e-6;
const PRECISION = 1e-9;

/** A row of springs under one force. It is reused from line to line, so as not to allocate. */
export class SpringChain {
  count: number = 0;
  private readonly ideal: number[] = [];
  private readonly least: number[] = [];
  private readonly stretch: number[] = [];
  private readonly shrink: number[] = [];

  constructor(private readonly counters: Pick<Counters, 'springSteps'> = { springSteps: 0 }) {}

  clear(): void {
    this.count = 0;
  }

  add(spring: Spring): void {
    const i = this.count++;
    this.ideal[i] = spring.ideal;
    this.least[i] = spring.least;
    this.stretch[i] = spring.stretch;
    this.shrink[i] = spring.shrink;
  }

  lengthOf(i: number, force: number): number {
    return this.length(force, i, i + 1);
  }

  length(force: number, from: number = 0, to: number = this.count): number {
    const { ideal, least } = this;
    const give = force < 0 ? this.shrink : this.stretch;
    this.counters.springSteps += to - from;
    let total = 0;
    for (let i = from; i < to; i++) total += lengthUnder(force, ideal[i], least[i], give[i]);
    return total;
  }

  /** Keeps a run of springs from getting shorter than a distance, as one force would leave them. */
  addRod(from: number, to: number, distance: number): void {
    if (from >= to || this.isAtLeast(from, to, distance)) return;
    if (to === from + 1 && this.stretch[from] > 0) {
      this.least[from] = distance;
      return;
    }
    const natural = this.length(0, from, to);
    if (distance > natural && this.stretch.slice(from, to).every((each) => each === 0)) {
      for (let i = from; i < to; i++) {
        const share = natural > 0 ? this.lengthOf(i, 0) / natural : 1 / (to - from);
        this.ideal[i] = this.least[i] = share * distance;
      }
      return;
    }
    const force = this.forceFor(distance, from, to);
    for (let i = from; i < to; i++) this.least[i] = this.lengthOf(i, force);
  }

  /** Whether a run is this long even when it is pressed as far as it goes. */
  isAtLeast(from: number, to: number, distance: number): boolean {
    const { ideal, least, shrink } = this;
    let total = 0;
    let i = from;
    for (; i < to && total < distance; i++) total += pressedLength(ideal[i], least[i], shrink[i]);
    this.counters.springSteps += i - from;
    return total >= distance;
  }

  /**
   * The force at which a run has a length; where none is enough, the one at which it is shortest.
   * On each side of zero the length is convex in the force, so Newton's method comes from above
   * and ends within as many steps as there are springs.
   */
  forceFor(target: number, from: number = 0, to: number = this.count): number {
    const isStretched = this.length(0, from, to) < target;
    const give = isStretched ? this.stretch : this.shrink;
    let force = isStretched ? this.forceIfFree(target, from, to) : 0;
    for (let step = from; step <= to; step++) {
      this.counters.springSteps += to - from;
      let excess = -target;
      let slope = 0;
      for (let i = from; i < to; i++) {
        const length = lengthUnder(force, this.ideal[i], this.least[i], give[i]);
        excess += length;
        if (length > this.least[i] + PRECISION) slope += give[i];
      }
      if (excess < PRECISION) break;
      if (slope === 0) return Math.max(force, this.lastBlockingForce(from, to));
      force -= excess / slope;
    }
    return force;
  }

  private forceIfFree(target: number, from: number, to: number): number {
    let rest = target;
    let stretch = 0;
    for (let i = from; i < to; i++) {
      rest -= this.stretch[i] > 0 ? this.ideal[i] : this.lengthOf(i, 0);
      stretch += this.stretch[i];
    }
    return rest / Math.max(stretch, LEAST_STRETCH);
  }

  private lastBlockingForce(from: number, to: number): number {
    let force = 0;
    for (let i = from; i < to; i++) {
      if (this.shrink[i] > 0) {
        force = Math.min(force, (this.least[i] - this.ideal[i]) / this.shrink[i]);
      }
    }
    return force;
  }
}
