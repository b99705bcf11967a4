import type { Change } from '../src/result.ts';
import { describeChange } from '../src/wording.ts';

export function kindOf({ subject, verb }: Change): string {
  return `${subject} ${verb}`;
}

function rarestFirst(changes: readonly Change[], keyOf: (change: Change) => string): Change[][] {
  const alike = new Map<string, Change[]>();
  for (const change of changes) {
    const key = keyOf(change);
    if (!alike.get(key)?.push(change)) alike.set(key, [change]);
  }
  return [...alike.values()].toSorted((a, b) => a.length - b.length);
}

/** Kind by kind, and within a kind amount by amount, so that many alike cannot hide an odd one. */
export function rareFirst(changes: readonly Change[]): Change[] {
  return rarestFirst(changes, kindOf).flatMap((kind) => rarestFirst(kind, describeChange).flat());
}
