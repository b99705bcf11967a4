/** What one shape is charged, by the names of the rules that it breaks. */
export interface Bill {
  readonly charges: ReadonlyMap<string, number>;
  readonly cost: number;
}

/** Why a shape won: its own bill, and that of the next best. */
export interface Account extends Bill {
  readonly next: Bill | undefined;
  /** The rule on which the next best lost most. There is none if it only came later. */
  readonly decidedBy: string | undefined;
}

/** A charge under this would print as nothing. */
const LEAST_SHOWN = 0.005;

export function accountOf(winner: Bill, all: readonly Bill[]): Account {
  let next: Bill | undefined;
  for (const bill of all) if (bill !== winner && (!next || bill.cost < next.cost)) next = bill;
  let decidedBy: string | undefined;
  let most = 0;
  for (const [name, charge] of next?.charges ?? []) {
    const loss = charge - (winner.charges.get(name) ?? 0);
    if (loss > most) [decidedBy, most] = [name, loss];
  }
  return { ...winner, next, decidedBy };
}

/** Such as `slant 0.19 + length 1.25 = 1.44; next 2.05 (gap)`. */
export function accountText({ charges, cost, next, decidedBy }: Account): string {
  const terms = [...charges]
    .filter(([, charge]) => Math.abs(charge) >= LEAST_SHOWN)
    .map(([name, charge]) => `${name} ${charge.toFixed(2)}`);
  const sum = terms.length > 1 ? `${terms.join(' + ')} = ${cost.toFixed(2)}` : terms.at(0);
  const rival = next ? `; next ${next.cost.toFixed(2)} (${decidedBy ?? 'equal'})` : '';
  return (sum ?? 'no fault') + rival;
}
