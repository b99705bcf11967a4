import { Rational } from '../../../base/index.ts';
import { type Context, WrapperIterator } from '../../../interpret/index.ts';
import { Moment, musicStart } from '../../../music/index.ts';
import { enterGrace } from './settings.ts';

/** Plays its music on a clock of its own, which runs through the grace time before a moment. */
export class GraceIterator extends WrapperIterator {
  private opening: Moment = Moment.ZERO;
  private hasStarted = false;

  override start(context: Context, time: Rational): void {
    this.opening = new Moment(time, musicStart(this.music).grace);
    super.start(context, Rational.ZERO);
  }

  override process(now: Moment): void {
    if (!this.hasStarted) enterGrace(this.context);
    this.hasStarted = true;
    const grace = now.main.equals(this.opening.main) ? now.grace : Rational.ZERO;
    super.process(new Moment(grace.minus(this.opening.grace)));
  }

  protected override followChild(): void {
    super.followChild();
    const elapsed = this.pending.main;
    if (elapsed.isFinite) {
      this.pending = new Moment(this.opening.main, this.opening.grace.plus(elapsed));
    }
  }
}
