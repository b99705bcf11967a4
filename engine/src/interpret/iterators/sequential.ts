import { Rational } from '../../base/index.ts';
import { M, Moment, type Music, musicStart } from '../../music/index.ts';
import type { Context } from '../contexts/context.ts';
import { MusicIterator } from './iterator.ts';

/**
 * Plays pieces of music one after another. Commands that take no time are played with the music
 * that follows them, so before its grace notes.
 */
export class SequentialIterator extends MusicIterator {
  /** The piece that is playing, and its index. */
  protected child: MusicIterator | undefined = undefined;
  protected index: number = -1;
  protected pieces: readonly Music[] = [];
  /** When the playing piece ends, and when the next one starts: earlier, if with grace notes. */
  private end: Rational = Rational.ZERO;
  private next: Moment = Moment.ZERO;
  /** What does not follow others now will not before it is next processed. */
  private mayFollow = false;
  /** The index of the next piece that takes time, and the grace time at which it starts. */
  private timedIndex = -1;
  private lead: Rational = Rational.ZERO;
  /** Whether the first piece has yet to come to its own opening. */
  private awaitsOpening = false;

  override get children(): readonly MusicIterator[] {
    return this.child ? [this.child] : [];
  }

  override get followsOthers(): boolean {
    return this.mayFollow && (this.child?.followsOthers ?? false);
  }

  /** The index of the piece that the music opens with. Those before it are made-up signs. */
  protected get opening(): number {
    return 0;
  }

  /** The music to play. A subclass may make it up. */
  protected elements(_context: Context): readonly Music[] {
    return this.music.get(M.elements) ?? [];
  }

  start(context: Context, time: Rational): void {
    this.context = context;
    this.pieces = this.elements(context);
    this.end = time;
    this.startNext();
    this.updatePending();
  }

  process(now: Moment): void {
    for (let child = this.child; child; child = this.child) {
      const isOver = this.next.compare(now) <= 0;
      // What is left of a piece comes before the grace notes of the next.
      child.advance(isOver && now.isGrace ? now.max(new Moment(this.end)) : now);
      if (this.awaitsOpening) this.followChild(child);
      this.awaitsOpening = false;
      if (!this.end.isFinite) {
        if (!child.isDone) break;
        this.end = now.main;
      } else if (!isOver) break;
      this.followChild(child);
      child.quit();
      this.startNext();
    }
    this.updatePending();
  }

  /** Music that opens in a voice, or whose piece ends in one, stays there, unless the voice has left for another staff. */
  private followChild({ context }: MusicIterator): void {
    if (context !== this.context && context.isWithin(this.context)) this.context = context;
  }

  private startNext(): void {
    const piece = this.pieces.at(++this.index);
    this.child = undefined;
    if (!piece) return;
    const time = this.end;
    const length = this.context.interpretation.lengthOf(piece).main;
    this.end = time.plus(length);
    const isGrace = length.isZero && !musicStart(piece).isZero;
    this.next = new Moment(this.end, isGrace ? Rational.ZERO : this.leadAfter(this.index));
    this.child = this.context.interpretation.iterate(piece, this.context, time);
    if (this.index > this.opening) return;
    const { child } = this;
    this.followChild(child);
    this.awaitsOpening = child instanceof SequentialIterator && child.opening > 0;
  }

  private leadAfter(index: number): Rational {
    if (this.timedIndex > index) return this.lead;
    this.lead = Rational.ZERO;
    for (this.timedIndex = index + 1; this.timedIndex < this.pieces.length; this.timedIndex++) {
      const piece = this.pieces[this.timedIndex];
      this.lead = musicStart(piece).grace;
      if (!this.lead.isZero || !this.context.interpretation.lengthOf(piece).isZero) break;
    }
    return this.lead;
  }

  private updatePending(): void {
    const { child } = this;
    this.pending = child ? child.pending.min(this.next) : Moment.INFINITY;
    this.mayFollow = child?.followsOthers ?? false;
  }
}

/** Plays the music that a function makes up for an expression. */
export function playing(
  expand: (music: Music, context: Context) => readonly Music[],
): (music: Music) => MusicIterator {
  class ExpandingIterator extends SequentialIterator {
    protected override elements(context: Context): readonly Music[] {
      return expand(this.music, context);
    }
  }
  return (music) => new ExpandingIterator(music);
}
