import type { Rational } from '../../base/index.ts';
import { Moment, type Music } from '../../music/index.ts';
import type { Context } from '../contexts/context.ts';

/**
 * Plays one music expression: at each moment it sends the events that are due to its context.
 * Its moments are the score's, except within grace notes, which have a clock of their own.
 */
export abstract class MusicIterator {
  /** When it next has something to do; infinity when it has finished. */
  pending: Moment = Moment.INFINITY;
  private outlet: Context | undefined = undefined;
  private hasQuit = false;

  constructor(readonly music: Music) {}

  /** The context that it plays in, which it keeps alive. */
  get context(): Context {
    if (!this.outlet) throw new Error(`${this.music.name} is played before it is started`);
    return this.outlet;
  }

  set context(context: Context) {
    if (this.hasQuit) return;
    if (this.outlet) this.outlet.users--;
    context.users++;
    this.outlet = context;
  }

  /** The iterators of its parts that are playing now. */
  get children(): readonly MusicIterator[] {
    return [];
  }

  /** True of an iterator that follows other music, as lyrics do: it runs at every moment. */
  get followsOthers(): boolean {
    return false;
  }

  get isDone(): boolean {
    return !this.pending.main.isFinite && !this.followsOthers;
  }

  /** Sets `pending`, and finds or makes its contexts. `time` is its start, not counting graces. */
  abstract start(context: Context, time: Rational): void;

  /** Does all that is due by `now`, and sets `pending`. */
  abstract process(now: Moment): void;

  /** Processes it if anything is due. */
  advance(now: Moment): void {
    if (this.pending.compare(now) <= 0 || this.followsOthers) this.process(now);
  }

  /** Moves it and its parts from one context into another, as `\change` and part combining do. */
  redirect(from: Context, to: Context): void {
    if (this.outlet === from) this.context = to;
    for (const child of this.children) child.redirect(from, to);
  }

  /** Lets go of its contexts. */
  quit(): void {
    if (this.hasQuit) return;
    for (const child of this.children) child.quit();
    if (this.outlet) this.outlet.users--;
    this.hasQuit = true;
  }
}
