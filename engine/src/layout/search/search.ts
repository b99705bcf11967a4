import type { Counters } from '../../base/index.ts';
import { type Account, type Bill, accountOf } from './account.ts';
import type { Rule, Scene } from './rules.ts';

/** Costs that differ by less are equal, so that rounding never chooses between two shapes. */
const ROUNDING = 1e-9;

/**
 * Keeps the cheapest of the shapes that it is offered; of equals, the first. A shape is dropped as
 * soon as it has cost as much as the best so far, so the likeliest should be offered first.
 */
export class Search<Shape, In extends Scene> {
  best: Shape | undefined = undefined;
  /** What a shape must stay under to be worth measuring further. */
  private ceiling: number = Infinity;
  private least: number = Infinity;
  private readonly rules: Rule<Shape, In>[] = [];
  private readonly weights: number[] = [];
  /** The number of rules that need no curve. */
  private readonly plainRules: number = 0;
  private readonly bills: Map<Shape, Bill> | undefined;

  /** A search that `explains` drops nothing early, and so can give an `account`. */
  constructor(
    table: readonly Rule<Shape, In>[],
    private readonly scene: In,
    private readonly counters: Counters,
    explains: boolean = false,
  ) {
    for (let i = 0; i < table.length; i++) {
      const rule = table[i];
      const weight = this.weightOf(rule);
      if (weight === 0 || (rule.matters && !rule.matters(scene))) continue;
      this.rules.push(rule);
      this.weights.push(weight);
      if (rule.effort !== 'curve') this.plainRules++;
    }
    this.bills = explains ? new Map() : undefined;
  }

  /** Whether the best shape has no fault, so that no other need be made. */
  get isSettled(): boolean {
    return this.ceiling <= 0;
  }

  /** No shape with a greater fault under this rule can still win, so none need be made. */
  tolerance(rule: Rule<Shape, In>): number {
    const weight = this.weightOf(rule);
    return weight > 0 ? this.ceiling / weight : Infinity;
  }

  /** Gives whether the shape is the best so far. */
  offer(shape: Shape): boolean {
    const { rules, weights, scene, ceiling, counters } = this;
    const charges = this.bills && new Map<string, number>();
    let cost = 0;
    let tried = 0;
    for (; tried < rules.length && cost < ceiling; tried++) {
      const charge = weights[tried] * rules[tried].measure(shape, scene);
      if (charge) charges?.set(rules[tried].name, charge);
      cost += charge;
    }
    counters.ruleMeasures += tried;
    if (tried > this.plainRules) counters.shapeCandidates++;
    if (charges) this.bills?.set(shape, { charges, cost });
    if (this.best !== undefined && !(cost < this.least - ROUNDING)) return false;
    this.best = shape;
    // A shape that cannot be measured stands only until there is another.
    this.least = Number.isNaN(cost) ? Infinity : cost;
    if (!this.bills) this.ceiling = this.least - ROUNDING;
    return true;
  }

  /** Why the best shape won, if this search explains. */
  get account(): Account | undefined {
    const { best, bills } = this;
    const winner = best === undefined ? undefined : bills?.get(best);
    return winner && bills && accountOf(winner, [...bills.values()]);
  }

  private weightOf({ weight }: Rule<Shape, In>): number {
    return typeof weight === 'number' ? weight : this.scene.details[weight];
  }
}

/** Of the places for one end of a shape, just the nearest to a height that a file asks for. */
export function onlyNearest<Place extends { readonly y: number }>(
  places: readonly Place[],
  y: number,
): Place[] {
  return places.toSorted((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y)).slice(0, 1);
}
