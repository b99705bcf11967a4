import { LEFT, Location } from '../../base/index.ts';
import type { InkSource } from '../../drawing/index.ts';
import { Grob, P } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import { SIGNED_ACCOUNTS } from '../search/index.ts';

/** Where a system's score stands in its file. To move it moves the origins of all the marks. */
export interface Anchor {
  origin: Location | undefined;
}

/** All that is kept of a grob that has been drawn. */
export class MarkSource implements InkSource {
  readonly name: string;
  readonly barNumber: number | undefined;
  readonly eventClasses: readonly string[] | undefined;
  readonly account: string | undefined;
  /** Its span in the source, counted from the anchor. */
  private readonly start: number | undefined;
  private readonly end: number;
  /** In place of that, a span in another file than the score's. */
  private readonly elsewhere: Location | undefined;

  constructor(
    grob: Grob,
    readonly system: Anchor,
  ) {
    const { cause, origin } = grob;
    const { column } = grob.bound(LEFT) ?? grob;
    const base = origin && origin.file === system.origin?.file ? system.origin : undefined;
    this.name = grob.name;
    this.barNumber = as(T.number, column?.get(P.rhythmicLocation)?.car);
    this.eventClasses = cause instanceof Grob ? undefined : cause?.classes;
    this.account = SIGNED_ACCOUNTS.get(grob);
    this.start = origin && base && origin.start - base.start;
    this.end = origin && base ? origin.end - base.start : 0;
    this.elsewhere = base ? undefined : origin;
  }

  get origin(): Location | undefined {
    const base = this.system.origin;
    if (!base || this.start === undefined) return this.elsewhere;
    return new Location(base.file, base.start + this.start, base.start + this.end);
  }
}
