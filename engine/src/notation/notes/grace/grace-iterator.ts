import { Rational, byDialect } from '../../../base/index.ts';
import { type Context, WrapperIterator, bottomOf } from '../../../interpret/index.ts';
import { BOTTOM, M, Moment, findMusic, musicStart } from '../../../music/index.ts';
import { enterGrace } from './settings.ts';

/** Whether grace notes make their own voice even if an override, such as a slash, opens them. */
const settingsShareVoice = byDialect({ '2.24': false, '2.26': true });

/** Plays its music on a clock of its own, which runs through the grace time before a moment. */
export class GraceIterator extends WrapperIterator {
  private opening: Moment = Moment.ZERO;
  private hasStarted = false;

  override start(context: Context, time: Rational): void {
    this.opening = new Moment(time, musicStart(this.music).grace);
    super.start(this.makesOwnVoice(context) ? bottomOf(context) : context, Rational.ZERO);
  }

  private makesOwnVoice({ cx, definition }: Context): boolean {
    if (definition.isBottom || !settingsShareVoice(cx)) return false;
    const named = findMusic(this.music, (each) => each.name === 'ContextSpeccedMusic');
    return named.length > 0 && named.every((each) => each.get(M.contextType) === BOTTOM);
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
