/** Rules of engraving, each under the sentence that states it. One that has no say gives nothing. */
export type RuleTable<Case, Answer> = Readonly<Record<string, (of: Case) => Answer | undefined>>;

/** Each rule asks for a least distance, so the furthest meets them all. */
export function furthestOf<Case>(table: RuleTable<Case, number>): (of: Case) => number {
  const rules = Object.values(table);
  return (of) => {
    let furthest = -Infinity;
    for (const rule of rules) furthest = Math.max(furthest, rule(of) ?? -Infinity);
    return furthest;
  };
}

/** The rules stand in order of rank, and the first that has a say decides. */
export function firstOf<Case, Answer>(
  table: RuleTable<Case, Answer>,
  otherwise: Answer,
): (of: Case) => Answer {
  const rules = Object.values(table);
  return (of) => {
    for (const rule of rules) {
      const answer = rule(of);
      if (answer !== undefined) return answer;
    }
    return otherwise;
  };
}

/** Each rule claims some room of its own, so the claims add up. */
export function sumOf<Case>(table: RuleTable<Case, number>): (of: Case) => number {
  const rules = Object.values(table);
  return (of) => rules.reduce((sum, rule) => sum + (rule(of) ?? 0), 0);
}

/** Each rule names some things of a kind, and all of them count. */
export function allOf<Case, Item>(table: RuleTable<Case, readonly Item[]>): (of: Case) => Item[] {
  const rules = Object.values(table);
  return (of) => {
    const all: Item[] = [];
    for (const rule of rules) {
      const items = rule(of);
      if (items) for (const item of items) all.push(item);
    }
    return all;
  };
}
