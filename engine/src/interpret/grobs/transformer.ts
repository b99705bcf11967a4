import { Callback } from './callback.ts';
import type { Grob } from './grob.ts';

/** `beneath` gives the value that the property would have had, or the estimate of that. */
export type Transform<Value> = (grob: Grob, beneath: () => Value | undefined) => Value | undefined;

/** A value for an override or a tweak that builds on what it covers, as `\offset` does. */
export class Transformer<Value> extends Callback<Value> {
  constructor(
    name: string,
    private readonly transform: Transform<Value>,
  ) {
    super(name, (grob) => transform(grob, () => undefined));
  }

  over(covered: Value | Callback<Value> | undefined): Callback<Value> {
    return Object.assign(this.composedWith(covered), { variesByPiece: true });
  }

  private composedWith(covered: Value | Callback<Value> | undefined): Callback<Value> {
    const { name, transform } = this;
    if (!(covered instanceof Callback)) {
      const compute = (grob: Grob): Value | undefined => transform(grob, () => covered);
      return new Callback(name, compute, compute);
    }
    const { compute, estimate } = covered;
    return new Callback(
      name,
      (grob) => transform(grob, () => compute(grob)),
      estimate && ((grob, start, end) => transform(grob, () => estimate(grob, start, end))),
    );
  }
}
