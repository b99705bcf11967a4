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
    const followers = this.isFollowing && this.playing.filter((child) => child.followsOthers);
    for (const child of this.playing)
      if (!followers || !followers.includes(child)) child.advance(now);
    if (followers) for (const child of followers) child.advance(now);
    this.update();
  }

  private update(): void {
    let pending = Moment.INFINITY;
    let isAnyDone = false;
    this.isFollowing = false;
    for (const child of this.playing) {
      const { pending: own, followsOthers } = child;
      pending = pending.min(own);
      if (followsOthers) this.isFollowing = true;
      else if (!own.main.isFinite) isAnyDone = true;
    }
    this.pending = pending;
    if (!isAnyDone) return;
    for (const child of this.playing) if (child.isDone) child.quit();
    this.playing = this.playing.filter((child) => !child.isDone);
  }
}
