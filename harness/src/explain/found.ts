import type { Change } from '../../../reports/src/index.ts';

/** A change, with what sets it apart from others of the same subject and verb. */
export interface Found extends Change {
  variant?: string;
}

const MAX_LISTED = 8;

export function listed(items: readonly (string | number)[]): string {
  return items.slice(0, MAX_LISTED).join(', ') + (items.length > MAX_LISTED ? '…' : '') || 'none';
}

/** The items that are left when each of `others` has cancelled one that is equal to it. */
export function without<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string = String,
): Item[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const count = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), count - 1);
    return count <= 0;
  });
}
