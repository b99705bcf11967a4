import { Rational, START, STOP } from '../../../base/index.ts';
import { type Context, WrapperIterator, bottomOf, streamEvent } from '../../../interpret/index.ts';
import { M, Moment, musicLength, musicStart } from '../../../music/index.ts';
import { C } from './words.ts';

/** Plays a tuplet's music between span events; a long one is cut into several tuplets. */
export class TupletIterator extends WrapperIterator {
  private end: Rational = Rational.ZERO;
  /** When the open tuplet stops and the next one starts. */
  private cut: Rational = Rational.ZERO;
  /** The voice that heard the start of the open tuplet. */
  private voice: Context | undefined = undefined;

  override start(context: Context, time: Rational): void {
    this.cut = time;
    this.end = time.plus(musicLength(this.music).main);
    super.start(context, time);
  }

  override process(now: Moment): void {
    if (this.cut.compare(now.main) <= 0) {
      this.voice?.send(
        streamEvent('tuplet-span-event', this.music.origin, M.spanDirection.is(STOP)),
      );
      this.voice = undefined;
      if (now.main.compare(this.end) < 0) this.open(now.main);
      else this.cut = Rational.INFINITY;
    }
    super.process(now);
    if (this.voice) this.pending = this.pending.min(new Moment(this.cut));
  }

  override redirect(from: Context, to: Context): void {
    if (this.voice === from) this.voice = to;
    super.redirect(from, to);
  }

  private open(time: Rational): void {
    const { music } = this;
    this.voice = bottomOf(this.context);
    // Grace notes that open it have not made a voice yet, and must take this one.
    if (this.voice !== this.context && musicStart(music).isGrace)
      super.redirect(this.context, this.voice);
    const rest = this.end.minus(time);
    const span = (music.get(M.duration)?.length ?? this.voice.get(C.tupletSpannerDuration))?.main;
    const length = span && span.sign > 0 && span.compare(rest) < 0 ? span : rest;
    this.cut = time.plus(length);
    const event = streamEvent('tuplet-span-event', music.origin, M.spanDirection.is(START));
    event.set(M.length, new Moment(length)).set(M.tweaks, music.get(M.tweaks));
    event.set(M.numerator, music.get(M.numerator)).set(M.denominator, music.get(M.denominator));
    this.voice.send(event);
  }
}
