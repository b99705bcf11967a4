// What is wrong with a score's outcome, in words that stay the same while the score shrinks.
import type { Change } from '../../../reports/src/index.ts';
import { explain } from '../explain/explain.ts';
import { sameOutput } from '../explain/sameness.ts';
import type { Outcome, Snapshot } from '../snapshot/snapshot.ts';

const INTERNAL = /\b(?:internal|programming) error\b.*/g;
/** What cutting notes out causes, and what leaves the rest of a score as it was. */
const HARMLESS = /bar ?check failed|bar number check|no \\version statement/i;
/** Causes come before what mostly follows from them. */
const VERB_ORDER = [/^(added|removed)/, /^has /, /^(?!moved)/, /^moved (up|down)/, /^moved/];
const CONSEQUENCE =
  /^(Line breaks|Page breaks|Page text|Marks|Pixels|Log|MIDI|StaffSymbol|SystemStart\w+)$/;

export interface Symptom {
  /** Such as `Stem longer`, or `new side: crashed: …`. */
  kind: string;
  /** The kind with its amount, for a reader. */
  account: string;
  line?: number;
  /** It is on the page, and not in the log or the sound. */
  isDrawn?: boolean;
}

export interface Complaint extends Symptom {
  severity: 'crash' | 'internal' | 'error' | 'warning';
}

function complaint(severity: Complaint['severity'], text: string, line?: number): Complaint {
  const [account] = text.split('\n');
  return { severity, kind: account.replace(/\d+/g, 'N'), account, line };
}

/** All that an engraver said, or died of, the worst first. */
export function complaintsOf({ failure, log, diagnostics }: Outcome): Complaint[] {
  const said = diagnostics
    .filter(({ message }) => !HARMLESS.test(message))
    .map(({ severity, message, file, line }) => {
      const level = severity === 'error' ? 'error' : 'warning';
      return complaint(level, `${level}: ${message}`, file ? undefined : line);
    });
  const internal = [...log.matchAll(INTERNAL)].map(([text]) =>
    complaint('internal', text, said.find(({ account }) => account.endsWith(text))?.line),
  );
  return [
    ...(failure === undefined ? [] : [complaint('crash', failure)]),
    ...internal,
    ...said.filter(({ severity }) => severity === 'error'),
    ...said.filter(({ severity }) => severity === 'warning'),
  ];
}

function rankOf({ subject, verb }: Change): number {
  const byVerb = VERB_ORDER.findIndex((pattern) => pattern.test(verb));
  return CONSEQUENCE.test(subject) ? VERB_ORDER.length : byVerb;
}

/** Work is no fault of a score: its counts shrink with it. */
function changesBetween(old: Snapshot, next: Snapshot, tolerance?: number): Change[] {
  const pair = {
    old: { ...old, counters: {} },
    new: { ...next, counters: {} },
    workTolerance: 0,
    tolerance,
  };
  return explain(pair).explanation.changes.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function markSymptoms(old: Outcome, next: Outcome, tolerance: number | undefined): Symptom[] {
  if (!old.snapshot || !next.snapshot || sameOutput(old.snapshot, next.snapshot)) return [];
  // Pixels and files are slow to compare, and have something to add only where nothing else differs.
  let changes = changesBetween(
    { ...old.snapshot, pages: [], files: [] },
    { ...next.snapshot, pages: [], files: [] },
    tolerance,
  );
  if (changes.length === 0 && tolerance === undefined)
    changes = changesBetween(old.snapshot, next.snapshot);
  return changes.map(({ subject, verb, amount, detail, file, line }) => ({
    kind: `${subject} ${verb}`,
    account: `${subject} ${verb}${amount ? ` by ${amount}` : ''}${detail ? ` (${detail})` : ''}`,
    line: file ? undefined : line,
    isDrawn: subject !== 'Log' && subject !== 'MIDI',
  }));
}

function labelled(label: string, { kind, account, line }: Symptom): Symptom {
  return { kind: `${label}: ${kind}`, account: `${label}: ${account}`, line };
}

/** Engravers word their messages differently, so a side counts only if the other has none as bad. */
function complaintsOfOneSide(label: string, own: Outcome, other: Outcome): Symptom[] {
  const shared = new Set(complaintsOf(other).map(({ severity }) => severity));
  return complaintsOf(own)
    .filter(({ severity }) => !shared.has(severity))
    .map((each) => labelled(label, each));
}

/** How two engravers differ, the most telling first. */
export function differences(old: Outcome, next: Outcome, tolerance?: number): Symptom[] {
  const ofOld = complaintsOfOneSide('old side', old, next);
  // After an error marks are missing, which says little; a warning seldom changes them.
  const isOldBroken = complaintsOf(old).some(
    ({ severity }) => severity === 'crash' || severity === 'error',
  );
  const marks = markSymptoms(old, next, tolerance);
  return [
    ...complaintsOfOneSide('new side', next, old),
    ...(isOldBroken ? [...ofOld, ...marks] : [...marks, ...ofOld]),
  ];
}

/** What two runs of one engraver show: crashes, errors, and output that is not the same twice. */
export function faults(first: Outcome, second: Outcome): Symptom[] {
  return [
    ...complaintsOf(first).filter(({ severity }) => severity !== 'warning'),
    // Which marks differ, and how, is itself a matter of chance.
    ...markSymptoms(first, second, undefined)
      .slice(0, 1)
      .map((symptom) => ({ ...labelled('flaky', symptom), kind: 'flaky' })),
  ];
}
