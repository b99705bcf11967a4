import { LEFT, type Location } from '../../base/index.ts';
import type { InkSource } from '../../drawing/index.ts';
import { Grob, P } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import { SIGNED_ACCOUNTS } from '../search/index.ts';

/** All that is kept of a grob that has been drawn. */
export class MarkSource implements InkSource {
  readonly name: string;
  readonly barNumber: number | undefined;
  readonly eventClasses: readonly string[] | undefined;
  readonly account: string | undefined;
  origin: Location | undefined;

  constructor(
    grob: Grob,
    readonly system: object,
  ) {
    const { cause } = grob;
    const { column } = grob.bound(LEFT) ?? grob;
    this.name = grob.name;
    this.barNumber = as(T.number, column?.get(P.rhythmicLocation)?.car);
    this.eventClasses = cause instanceof Grob ? undefined : cause?.classes;
    this.account = SIGNED_ACCOUNTS.get(grob);
    this.origin = grob.origin;
  }
}
