import { type Scm, T, alist, entry } from '../../scheme/index.ts';

/** A vertical distance that can give, as in `system-system-spacing`. Any part may be missing. */
export interface FlexibleSpace {
  /** Between reference points, when nothing collides and no force acts. */
  readonly basic?: number;
  /** Between reference points, under any force. */
  readonly minimum?: number;
  /** Between outlines. */
  readonly padding?: number;
  readonly stretch?: number;
}

const KEYS = [
  ['basic', 'basic-distance'],
  ['minimum', 'minimum-distance'],
  ['padding', 'padding'],
  ['stretch', 'stretchability'],
] as const;

/** Stands for a padding of `-inf.0`, so that sums stay finite. No page is as tall. */
const ANY_OVERLAP = -1e5;

export function readSpace(entries: Scm | undefined): FlexibleSpace {
  const space: Partial<Record<keyof FlexibleSpace, number>> = {};
  for (const [part, key] of KEYS) {
    const value = entry(entries, key, T.number);
    if (value !== undefined && Number.isFinite(value)) space[part] = value;
    else if (value === -Infinity && part === 'padding') space[part] = ANY_OVERLAP;
  }
  return space;
}

export function spacingAlist(space: FlexibleSpace): Scm {
  const entries: Record<string, Scm> = {};
  for (const [part, key] of KEYS) {
    const value = space[part];
    if (value !== undefined) entries[key] = value;
  }
  return alist(entries);
}
