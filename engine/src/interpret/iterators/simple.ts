import type { Rational } from '../../base/index.ts';
import { M, Moment, musicLength } from '../../music/index.ts';
import type { Context } from '../contexts/context.ts';
import { bottomOf } from '../contexts/creation.ts';
import { E, eventOf } from '../event.ts';
import { MusicIterator } from './iterator.ts';

/** Does one thing at its start, then waits out its length. */
export class SimpleIterator extends MusicIterator {
  private end: Moment = Moment.ZERO;
  private hasPlayed = false;

  start(context: Context, time: Rational): void {
    this.context = context;
    const start = new Moment(time);
    this.pending = start;
    this.end = start.plus(musicLength(this.music));
  }

  process(now: Moment): void {
    if (!this.hasPlayed) {
      this.hasPlayed = true;
      this.play();
    }
    this.pending = now.isBefore(this.end) ? this.end : Moment.INFINITY;
  }

  protected play(): void {}
}

/** Sends its music as an event, to a voice. */
export class EventIterator extends SimpleIterator {
  override start(context: Context, time: Rational): void {
    super.start(bottomOf(context), time);
  }

  protected override play(): void {
    this.context.send(eventOf(this.music));
  }
}

/** A note or rest. Its post-events are sent on their own, where an engraver listens for them. */
export class RhythmicIterator extends SimpleIterator {
  override start(context: Context, time: Rational): void {
    super.start(bottomOf(context), time);
  }

  protected override play(): void {
    const { context } = this;
    const event = eventOf(this.music);
    const all = event.articulations;
    if (all.length === 0) return context.send(event);
    // A harmonic changes its own note, so it always stays with it.
    const heard = all.filter((each) => context.hears(each) && !each.is('harmonic-event'));
    event.set(
      E.articulations,
      all.filter((each) => !heard.includes(each)),
    );
    context.send(event);
    for (const each of heard) context.send(each);
  }
}

export class ChordIterator extends RhythmicIterator {
  protected override play(): void {
    for (const key of [M.elements, M.articulations]) {
      for (const element of this.music.get(key) ?? []) this.context.send(eventOf(element));
    }
  }
}
