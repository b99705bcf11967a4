import { diffArrays } from 'diff';
import { type Change, type Explanation, plural, type Trait } from '../../../reports/src/index.ts';
import { byText, groupBy } from '../grouping.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { compareMarks } from './marks.ts';
import { diffPage, type PageDiff } from './pixels.ts';
import { samePage, sameSignature, workChanges } from './sameness.ts';

/** These bound what one case adds to the result file. */
const MAX_CHANGES = 30;
const MAX_DIFF_LINES = 80;
const MAX_EDITS = 2000;

export interface Pair {
  old: Snapshot;
  new: Snapshot;
  workTolerance: number;
  /** Between different engravers: only marks count, and only past this many staff spaces. */
  tolerance?: number;
}

export interface Explained {
  explanation: Explanation;
  /** By page; absent where the pixels are the same. */
  diffs: (PageDiff | undefined)[];
}

function textDiff(old: string[], next: string[]): string | undefined {
  const parts = diffArrays(old, next, { maxEditLength: MAX_EDITS }) ?? [
    { value: old, added: false, removed: true },
    { value: next, added: true, removed: false },
  ];
  const lines = parts.flatMap(({ value, added, removed }) =>
    added || removed ? value.map((line) => `${added ? '+' : '-'} ${line}`) : [],
  );
  const rest = lines.length > MAX_DIFF_LINES ? [`… and ${lines.length - MAX_DIFF_LINES} more`] : [];
  return [...lines.slice(0, MAX_DIFF_LINES), ...rest].join('\n') || undefined;
}

function phraseOf({ subject, verb }: Change): string {
  return `${subject} ${verb}`;
}

function traitsOf(changes: Change[]): Trait[] {
  const traits = [...groupBy(changes, phraseOf)].map(([phrase, alike]): Trait => {
    const amounts = alike.flatMap(({ amount }) => amount ?? []).toSorted((a, b) => a - b);
    const range: Trait['range'] =
      amounts.length > 0 ? [amounts[0], amounts[amounts.length - 1]] : undefined;
    return { phrase, count: alike.length, range };
  });
  return traits.toSorted((a, b) => b.count - a.count || byText(a.phrase, b.phrase));
}

/** The first of each kind is always listed, so that many alike cannot hide an odd one. */
function shortlist(changes: Change[]): Change[] {
  const kept = new Set([...groupBy(changes, phraseOf).values()].map(([first]) => first));
  for (const change of changes) if (kept.size < MAX_CHANGES) kept.add(change);
  return changes.filter((change) => kept.has(change));
}

/** What the marks do not account for: a title's place, a glyph's outline, the rasteriser. */
function unexplainedChanges(pair: Pair, diffs: Explained['diffs']): Change[] {
  const pixels = diffs.reduce((sum, diff) => sum + (diff?.differingPixels ?? 0), 0);
  if (!sameSignature(pair.old, pair.new))
    return [{ subject: 'Marks', verb: 'shifted very slightly' }];
  if (!diffs.some(Boolean)) return [];
  return [
    { subject: 'Pixels', verb: 'changed, though no mark did', detail: plural(pixels, 'pixel') },
  ];
}

export function explain(pair: Pair): Explained {
  const { old, new: next, tolerance } = pair;
  const diffs = Array.from({ length: Math.max(old.pages.length, next.pages.length) }, (_, page) =>
    samePage(old.pages[page], next.pages[page])
      ? undefined
      : diffPage(old.pages[page], next.pages[page]),
  );
  const { changes, distance } = compareMarks(old, next, tolerance);
  const [logDiff, midiDiff] =
    tolerance === undefined ? [textDiff(old.log, next.log), textDiff(old.midi, next.midi)] : [];
  if (tolerance === undefined) {
    if (changes.length === 0) changes.push(...unexplainedChanges(pair, diffs));
    if (logDiff) changes.push({ subject: 'Log', verb: 'changed' });
    if (midiDiff) changes.push({ subject: 'MIDI', verb: 'changed' });
    changes.push(...workChanges(old, next, pair.workTolerance));
  }
  const listed = shortlist(changes);
  const unlisted = changes.length - listed.length;
  return {
    diffs,
    explanation: {
      traits: traitsOf(changes),
      changes: listed,
      unlisted,
      distance,
      logDiff,
      midiDiff,
    },
  };
}
