import { type Direction, LEFT, RIGHT, START, STOP } from '../../../base/index.ts';
import { Engraver, type Grob, type GrobType, type StreamEvent } from '../../../interpret/index.ts';
import { M, type MusicName, command, spanEvent } from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';

/** The events that start and stop one kind of spanner at this moment. */
export class SpanEvents {
  start: StreamEvent | undefined = undefined;
  stop: StreamEvent | undefined = undefined;

  constructor(protected readonly engraver: Engraver) {}

  readonly hear = (event: StreamEvent): void => {
    if (event.get(M.spanDirection) === START) this.start = this.engraver.first(this.start, event);
    else this.stop ??= event;
  };

  clear(): void {
    this.start = this.stop = undefined;
  }
}

/** Pairs the starts and stops of a spanner of which only one may be open, and warns of the rest. */
export class SoleSpan extends SpanEvents {
  open: Grob | undefined = undefined;
  /** The spanner that was closed at this moment. */
  ended: Grob | undefined = undefined;

  /** The noun is what warnings call the spanner. */
  constructor(
    engraver: Engraver,
    private readonly noun: string,
  ) {
    super(engraver);
  }

  /** Makes a spanner, if a start was heard. */
  takeStart(type: GrobType): Grob | undefined {
    if (!this.start) return undefined;
    if (!this.open) return (this.open = this.engraver.make(type, this.start));
    const article = /^[aeiou]/.test(this.noun) ? 'an' : 'a';
    this.engraver.cx.diagnostics.warning(`already have ${article} ${this.noun}`, this.start.origin);
    this.open.warn(`${this.noun} was started here`);
    return undefined;
  }

  /** Closes the open spanner, if a stop was heard. */
  takeStop(): Grob | undefined {
    if (!this.stop) return undefined;
    if (this.open) return this.close();
    this.engraver.cx.diagnostics.warning(`cannot find start of ${this.noun}`, this.stop.origin);
    return undefined;
  }

  close(): Grob | undefined {
    this.ended = this.open;
    this.open = undefined;
    return this.ended;
  }

  /** Makes an item the bound of the spanners that start or end now, unless they have one. */
  attach(item: Grob | undefined): void {
    boundIfOpen(this.open, LEFT, item);
    boundIfOpen(this.ended, RIGHT, item);
  }

  warnIfOpen(): void {
    this.open?.warn(`unterminated ${this.noun}`);
  }

  /** Removes a spanner that was never stopped, with a warning. */
  abandon(): void {
    this.warnIfOpen();
    this.open?.suicide();
  }

  override clear(): void {
    super.clear();
    this.ended = undefined;
  }
}

/** Makes a spanner from note to note. Where there is no note, it is bound to the moment's column. */
export abstract class SoleSpanEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  protected abstract readonly span: SoleSpan;

  override isBusy(): boolean {
    return this.span.open !== undefined;
  }

  override stopTimestep(): void {
    this.span.attach(this.musicalColumn);
    this.span.clear();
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
