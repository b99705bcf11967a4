import { type Compilation, Location, Slot, SourceFile, once } from '../../base/index.ts';
import { LANGUAGE_VERSION, type Version, compareVersions, parseVersion } from '../version.ts';
import { rulesBefore214 } from './before-2-14.ts';
import { rulesBefore224 } from './before-2-24.ts';
import { rulesBefore226 } from './before-2-26.ts';
import { rulesBefore26 } from './before-2-6.ts';
import { Draft, type Edit, type Rule } from './rule.ts';

/** Every change of the language that is known, oldest first. */
export const upgradeRules: () => readonly Rule[] = once(() => [
  ...rulesBefore26(),
  ...rulesBefore214(),
  ...rulesBefore224(),
  ...rulesBefore226(),
]);

/** Whether a command is one that the rules replace. */
export function isOldCommand(name: string): boolean {
  const olds = upgradeRules().flatMap(({ summary }) => summary.split(', '));
  return olds.some((old) => old.startsWith(`\\${name} `));
}

export interface Upgrade {
  readonly text: string;
  /** What could not be converted, each kind once, at its offset in the old text. */
  readonly advice: ReadonlyMap<string, number>;
  /** The offset in the old text from which an offset in the new one stems. */
  offsetOf(offset: number): number;
}

const VERSION_STATEMENT = /(\\version\s*")([^"]*)"/g;

export function versionOf(text: string): Version | undefined {
  // Most files state their version before any comment or string could hide it.
  const first = /^\s*\\version\s*"([^"]*)"/.exec(text)?.[1];
  return parseVersion(first ?? new Draft(text).matches(VERSION_STATEMENT)[0]?.[2] ?? '');
}

function edited(text: string, edits: readonly Edit[]): string {
  let result = '';
  let from = 0;
  for (const edit of edits) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

function offsetBefore(edits: readonly Edit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + shift) break;
    if (offset < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}

/** Applies the rules that came after one version, up to and including another. */
export function upgradeText(text: string, from: Version, to: Version = LANGUAGE_VERSION): Upgrade {
  let draft = new Draft(text);
  const history: Edit[][] = [];
  const advice = new Map<string, number>();
  const offsetOf = (offset: number): number =>
    history.reduceRight((at, edits) => offsetBefore(edits, at), offset);
  for (const rule of upgradeRules()) {
    if (compareVersions(rule.version, from) <= 0 || compareVersions(rule.version, to) > 0) continue;
    const edits = rule
      .edits(draft)
      .filter((edit, i, all) => i === 0 || edit.start >= all[i - 1].end);
    for (const edit of edits) {
      if (edit.advice && !advice.has(edit.advice)) advice.set(edit.advice, offsetOf(edit.start));
    }
    const result = edited(draft.text, edits);
    if (result === draft.text) continue;
    history.push(edits);
    draft = new Draft(result);
  }
  return { text: draft.text, advice, offsetOf };
}

/** The text with its `\version` statements replaced, or with one put before it. */
export function withVersion(text: string, version: Version): string {
  const statement = `\\version "${version.join('.')}"`;
  const found = new Draft(text).matches(VERSION_STATEMENT);
  if (found.length === 0) return `${statement}\n${text}`;
  return edited(
    text,
    found.map(({ index, 0: old }) => ({ start: index, end: index + old.length, text: statement })),
  );
}

const VERSIONS = new Slot(() => new Map<SourceFile, Version>());

/** A file in today's syntax. Without a version of its own, it is as old as the file that includes it. */
export function upgraded(cx: Compilation, file: SourceFile, includer?: SourceFile): SourceFile {
  const versions = cx.use(VERSIONS);
  const version = versionOf(file.text) ?? (includer && versions.get(includer));
  if (!version || compareVersions(version, LANGUAGE_VERSION) >= 0) return file;
  const { text, advice, offsetOf } = upgradeText(file.text, version);
  for (const [message, offset] of advice) {
    cx.diagnostics.advise(
      `old syntax that cannot be converted: ${message}`,
      new Location(file, offset),
    );
  }
  const current = text === file.text ? file : new SourceFile(file.name, text, { file, offsetOf });
  versions.set(current, version);
  return current;
}
