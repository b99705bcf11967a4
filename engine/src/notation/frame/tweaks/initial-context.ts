import type { Rational } from '../../../base/index.ts';
import { type Context, MusicIterator } from '../../../interpret/index.ts';
import { M, Moment, music, musicFunction, musicType } from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';

/** Starts its music only far enough to learn where that would play. */
export class InitialContextIterator extends MusicIterator {
  start(context: Context, time: Rational): void {
    const element = this.music.get(M.element);
    const probe = element && context.interpretation.iterate(element, context, time);
    this.context = probe?.context ?? context;
    probe?.quit();
  }

  process(): void {
    this.pending = Moment.INFINITY;
  }
}

export const initialContextFrom: Definition = musicFunction(
  'initialContextFrom',
  'Enters the context in which some music starts, and plays none of it.',
  [musicType],
  (_cx, source) =>
    music(
      'InitialContextMusic',
      M.element.is(music('UnrelativableMusic', M.element.is(source))),
      M.length.is(Moment.ZERO),
    ),
);
