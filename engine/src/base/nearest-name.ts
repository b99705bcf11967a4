function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  let older = row;
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = row[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      next[j] = Math.min(change, row[j] + 1, next[j - 1] + 1, isSwap ? older[j - 2] + 1 : Infinity);
    }
    older = row;
    row = next;
  }
  return row[b.length];
}

/** A clause that names the likely intended spelling, or nothing if no name is close. */
export function didYouMean(name: string, known: Iterable<string>, prefix: string = ''): string {
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(name.length / 3));
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    // Of names that are as near, the one with the same capitals is meant.
    const rival = distance === limit ? best : undefined;
    if (rival !== undefined && editDistance(name, candidate) >= editDistance(name, rival)) continue;
    best = candidate;
    limit = distance;
  }
  return best === undefined ? '' : `; did you mean \`${prefix}${best}'?`;
}
