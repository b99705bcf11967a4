import { DOWN, type Direction, START, STOP, UP } from '../../base/index.ts';
import { type Engraver, type Grob, P, type StreamEvent } from '../../interpret/index.ts';
import {
  BOTTOM,
  M,
  type Music,
  type MusicName,
  command,
  overrideProperty,
  revertProperty,
  sequential,
  spanEvent,
} from '../../music/index.ts';
import type { Definition } from '../../scheme/index.ts';

/** The events that start and stop one kind of spanner at this moment. */
export class SpanEvents {
  start: StreamEvent | undefined = undefined;
  stop: StreamEvent | undefined = undefined;

  constructor(private readonly engraver: Engraver) {}

  readonly hear = (event: StreamEvent): void => {
    if (event.get(M.spanDirection) === START) this.start = this.engraver.first(this.start, event);
    else this.stop ??= event;
  };

  clear(): void {
    this.start = this.stop = undefined;
  }
}

/** Gives a spanner a bound, unless it has one on that side. */
export function boundIfOpen(spanner: Grob | undefined, side: Direction, item?: Grob): void {
  if (spanner && !spanner.bound(side)) spanner.setBound(side, item);
}

export function spanCommands(event: MusicName, start: string, stop: string): Definition[] {
  return [
    command(start, () => spanEvent(event, START)),
    command(stop, () => spanEvent(event, STOP)),
  ];
}

/** `\prefixUp`, `\prefixDown` and `\prefixNeutral` for some grobs. */
export function directionCommands(prefix: string, ...grobs: string[]): Definition[] {
  const forAll = (suffix: string, change: (grob: string) => Music): Definition =>
    command(prefix + suffix, () =>
      grobs.length === 1 ? change(grobs[0]) : sequential(grobs.map(change)),
    );
  return [
    forAll('Up', (grob) => overrideProperty(BOTTOM, grob, P.direction, UP)),
    forAll('Down', (grob) => overrideProperty(BOTTOM, grob, P.direction, DOWN)),
    forAll('Neutral', (grob) => revertProperty(BOTTOM, grob, 'direction')),
  ];
}
