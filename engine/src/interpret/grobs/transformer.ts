import type { Key } from '../../music/index.ts';
import { ANY_KEY, Callback } from './callback.ts';
import type { Grob } from './grob.ts';

/** `beneath` gives the value that the property would have had, or the estimate of that. */
export type Transform<Value> = (grob: Grob, beneath: () => Value | undefined) => Value | undefined;

/** A value for an override or a tweak that builds on what it covers, as `\offset` does. */
export class Transformer<Value> extends Callback<Value> {
  constructor(
    name: string,
    key: Key<Value>,
    private readonly transform: Transform<Value>,
  ) {
    super(name, key, (grob) => transform(grob, () => undefined));
  }

  /** One that is made for no property in particular keeps the form of what it covers. */
  override suits(key: Key<unknown>): boolean {
    return this.key === ANY_KEY || super.suits(key);
  }

  over(key: Key<Value>, covered: Value | Callback<Value> | undefined): Callback<Value> {
    const composed = this.composedWith(key, covered).madeFrom(this, key.name, covered);
    return Object.assign(composed, { variesByPiece: true });
  }

  private composedWith(
    key: Key<Value>,
    covered: Value | Callback<Value> | undefined,
  ): Callback<Value> {
    const { name, transform } = this;
    if (!(covered instanceof Callback)) {
      const compute = (grob: Grob): Value | undefined => transform(grob, () => covered);
      return new Callback(name, key, compute, compute);
    }
    const { compute, estimate } = covered;
    return new Callback(
      name,
      key,
      (grob) => transform(grob, () => compute(grob)),
      estimate && ((grob, start, end) => transform(grob, () => estimate(grob, start, end))),
    );
  }
}
