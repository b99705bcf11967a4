// What runs in the engraving threads: all that runs a file's code.
import type { MessagePort } from 'node:worker_threads';
import { type Diagnostic, Memory } from '../base/index.ts';
import { type HeardNote, hearNotes } from '../language/index.ts';
import { engraveSync } from '../node/engrave-file.ts';
import { FileHost } from '../node/file-host.ts';
import type { FileOptions } from '../result.ts';

export interface Task {
  readonly kind: 'engrave' | 'hear';
  readonly text: string;
  readonly options: FileOptions;
  /** The texts of the open files, by their real paths. */
  readonly unsaved: ReadonlyMap<string, string>;
}

export interface Answer {
  readonly diagnostics: readonly Diagnostic[];
  /** What the file itself printed. */
  readonly printed?: string;
  /** The SVG of each page, if that was asked for. */
  readonly pages?: readonly string[];
  /** The absolute paths that were read, or looked for. */
  readonly dependencies?: readonly string[];
  /** How many scores an earlier run had set already. */
  readonly keptScores?: number;
  readonly notes?: readonly HeardNote[];
}

/** A loop can say more than an editor can show. In messages, and in characters. */
const MAX_DIAGNOSTICS = 500;
const MAX_PRINTED = 20_000;

/** The errors are kept before the warnings. */
export function problemsAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const problems = diagnostics.filter(({ severity }) => severity !== 'message');
  const excess = problems.length - MAX_DIAGNOSTICS;
  if (excess <= 0) return problems;
  const rank = ({ severity }: Diagnostic): number => Number(severity !== 'error');
  const kept = problems.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_DIAGNOSTICS);
  return [...kept, { severity: 'notice', message: `${excess} more messages are not shown` }];
}

function perform({ kind, text, options, unsaved }: Task, memory: Memory): Answer {
  const host = new FileHost(options, unsaved);
  if (kind === 'hear') return { diagnostics: [], notes: hearNotes(text, options, host) };
  const { diagnostics, pages, filesRead, filesMissing, profile } = engraveSync(
    text,
    options,
    memory,
    host,
  );
  const said = diagnostics.flatMap((each) => (each.severity === 'message' ? each.message : []));
  return {
    diagnostics: problemsAmong(diagnostics),
    printed: [...said, host.printed].join('\n').slice(0, MAX_PRINTED).trim(),
    pages: pages.flatMap(({ svg }) => svg ?? []),
    dependencies: [...filesRead, ...filesMissing],
    keptScores: profile.counters.keptScores,
  };
}

/** The whole life of a thread. It says `null` as it starts on a task, and then its answer. */
export function performTasks(port: MessagePort): void {
  let kept: { fileName: string | undefined; memory: Memory } | undefined;
  port.on('message', (task: Task) => {
    port.postMessage(null);
    const { fileName } = task.options;
    if (!kept || kept.fileName !== fileName) kept = { fileName, memory: new Memory() };
    port.postMessage(perform(task, kept.memory));
  });
}
