import type { Rational } from '../../base/index.ts';
import { M, Moment } from '../../music/index.ts';
import type { Context } from '../contexts/context.ts';
import { MusicIterator } from './iterator.ts';

export class SimultaneousIterator extends MusicIterator {
  private playing: MusicIterator[] = [];
  private isFollowing = false;

  override get children(): readonly MusicIterator[] {
    return this.playing;
  }

  override get followsOthers(): boolean {
    return this.isFollowing;
  }

  start(context: Context, time: Rational): void {
    this.context = context;
    for (const element of this.music.get(M.elements) ?? []) {
      this.playing.push(context.interpretation.iterate(element, context, time));
    }
    this.update();
  }

  process(now: Moment): void {
    // Those that follow others must see this moment's notes, so they go last.
    const followers = this.isFollowing ? this.playing.filter((child) => child.followsOthers) : [];
    for (const child of this.playing) if (!followers.includes(child)) child.advance(now);
    for (const child of followers) child.advance(now);
    this.update();
  }

  private update(): void {
    let pending = Moment.INFINITY;
    let isAnyDone = false;
    this.isFollowing = false;
    for (const child of this.playing) {
      pending = pending.min(child.pending);
      this.isFollowing ||= child.followsOthers;
      isAnyDone ||= child.isDone;
    }
    this.pending = pending;
    if (!isAnyDone) return;
    for (const child of this.playing) if (child.isDone) child.quit();
    this.playing = this.playing.filter((child) => !child.isDone);
  }
}
