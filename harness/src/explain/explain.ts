import { diffArrays } from 'diff';
import {
  type Change,
  describeDemerits,
  type Explanation,
  type Trait,
} from '../../../reports/src/index.ts';
import { byText, groupBy } from '../grouping.ts';
import { samePage, type Snapshot } from '../snapshot/snapshot.ts';
import { compareFiles } from './files.ts';
import { type Found, without } from './found.ts';
import { byNotice, byRank } from './groups.ts';
import { compareMarks } from './marks.ts';
import { diffPage, type PageDiff, pixelChanges } from './pixels.ts';
import type { Proof } from './proofs.ts';
import type { Drawing } from './renderers.ts';
import { inCommon, sameSignature, workChanges } from './sameness.ts';
import { midiChanges } from './sound.ts';

/** These bound what one case adds to the result file. */
const MAX_CHANGES = 1000;
const MAX_DIFF_LINES = 80;
const MAX_EDITS = 2000;
const MAX_VARIANT = 300;

const SLIGHT_SHIFT: Found = { subject: 'Marks', verb: 'shifted very slightly', rank: 'distance' };
/** The ink is the same, but not the paper round it. */
const OTHER_PAGE: Found = {
  subject: 'Pixels',
  verb: 'changed, though no mark did',
  rank: 'symbols',
};

export interface Pair {
  old: Snapshot;
  new: Snapshot;
  workTolerance: number;
  /** Between different engravers: only marks count, and only past this many staff spaces. */
  tolerance?: number;
  /** How outside renderers are to draw the files that changed. Without it, none is run. */
  drawing?: Drawing;
}

export interface Explained {
  explanation: Explanation;
  /** By page; absent where the pixels are the same. */
  diffs: (PageDiff | undefined)[];
  proofs: Proof[];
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

function traitsOf(changes: Found[]): Trait[] {
  const traits = [...groupBy(changes, phraseOf)].map(([phrase, alike]): Trait => {
    const amounts = alike.flatMap(({ amount }) => amount ?? []).toSorted((a, b) => a - b);
    const variants = [...new Set(alike.flatMap(({ variant }) => variant || []))].toSorted(byText);
    return {
      phrase,
      count: alike.length,
      range: amounts.length > 0 ? [amounts[0], amounts[amounts.length - 1]] : undefined,
      rank: alike.toSorted(byRank)[0].rank,
      variants: variants.length > 0 ? variants : undefined,
    };
  });
  return traits.toSorted(byNotice);
}

/** The greatest of each kind is always listed, so that many alike cannot hide an odd one. */
function shortlist(changes: Found[]): Change[] {
  const greatest = changes.toSorted((a, b) => (b.amount ?? 0) - (a.amount ?? 0));
  const kept = new Set([...groupBy(greatest, phraseOf).values()].map(([first]) => first));
  for (const change of greatest) if (kept.size < MAX_CHANGES) kept.add(change);
  return changes
    .filter((change) => kept.has(change))
    .toSorted(byRank)
    .map((change) => ({ ...change, variant: undefined }));
}

/** Logs changed alike if the same messages came and went, whatever places they name. */
function logChanges(old: string[], next: string[]): Found[] {
  if (old.join('\n') === next.join('\n')) return [];
  const [before, after] = [old, next].map((log) =>
    log.map((line) => line.replace(/^.*?(:\d+)+: /, '')),
  );
  const lines = [
    ...without(before, after).map((line) => `- ${line}`),
    ...without(after, before).map((line) => `+ ${line}`),
  ];
  const messages = lines.filter((line) => /\b(warning|error): /.test(line));
  const variant = [...new Set(messages.length > 0 ? messages : lines)]
    .join(' ')
    .slice(0, MAX_VARIANT);
  return [{ subject: 'Log', verb: 'changed', variant, rank: 'unseen' }];
}

/** Other breaks are better or worse by their demerits, where both sides have them. */
function weighed(change: Found, old: Snapshot, next: Snapshot): Found {
  const isBreak = change.subject === 'Line breaks' || change.subject === 'Page breaks';
  if (!isBreak || old.demerits === undefined || next.demerits === undefined) return change;
  const { verdict, figures } = describeDemerits(old.demerits, next.demerits);
  const verb = verdict === 'as good' ? change.verb : `${change.verb} for the ${verdict}`;
  return { ...change, verb, detail: `${change.detail}; ${figures}` };
}

export function explain({ tolerance, workTolerance, drawing, ...pair }: Pair): Explained {
  const [old, next] = inCommon(pair.old, pair.new);
  const { changes, distance, touched } = compareMarks(old, next, tolerance);
  const diffs = Array.from({ length: Math.max(old.pages.length, next.pages.length) }, (_, page) =>
    samePage(old.pages[page], next.pages[page])
      ? undefined
      : diffPage(old.pages[page], next.pages[page], touched.get(page) ?? []),
  );
  const explained = (all: Found[], texts?: Partial<Explanation>): Explanation => {
    const listed = shortlist(all);
    const unlisted = all.length - listed.length;
    return { traits: traitsOf(all), changes: listed, unlisted, distance, ...texts };
  };
  if (tolerance !== undefined) {
    const unranked = changes.map((change) => ({ ...change, rank: undefined, variant: undefined }));
    return { diffs, proofs: [], explanation: explained(unranked) };
  }
  const marksChanged = !sameSignature(old, next);
  const redrawn = diffs.map((diff, page) => diff !== undefined || touched.has(page));
  const files = compareFiles(old, next, redrawn, drawing);
  const all = [
    ...changes.map((change) => weighed(change, old, next)),
    ...(marksChanged && changes.length === 0 ? [SLIGHT_SHIFT] : []),
    ...pixelChanges(diffs, marksChanged),
    ...files.changes,
    ...midiChanges(old.midi, next.midi),
    ...logChanges(old.log, next.log),
    ...workChanges(old, next, workTolerance),
  ];
  const texts = { logDiff: textDiff(old.log, next.log), midiDiff: textDiff(old.midi, next.midi) };
  return {
    diffs,
    proofs: files.proofs,
    explanation: explained(all.length > 0 ? all : [OTHER_PAGE], texts),
  };
}
