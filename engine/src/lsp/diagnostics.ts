import { basename, dirname, resolve } from 'node:path';
import { type Diagnostic as Shown, DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic, Place } from '../base/index.ts';
import { includesIn, nameIn } from '../language/index.ts';
import { realPath } from '../node/file-host.ts';
import type { TextFile } from './text-file.ts';
import type { Work, Workspace } from './workspace.ts';

/** As in the engraver's columns. */
const TAB_WIDTH = 8;

/** The UTF-16 units before a column, which counts characters and tab stops from 1. */
function unitsBefore(line: string, column: number): number {
  let [units, at] = [0, 1];
  for (const character of line) {
    if (at >= column) break;
    at += character === '\t' ? TAB_WIDTH - ((at - 1) % TAB_WIDTH) : 1;
    units += character.length;
  }
  return units;
}

/** `\sourcefileline` renumbers lines, so the quoted text has the last word. */
export function offsetOf(
  file: TextFile,
  { line, column, before, after }: Place,
): number | undefined {
  const offset = file.lineStart(line - 1) + unitsBefore(file.lineText(line - 1), column);
  if (file.text.endsWith(before, offset) && file.text.startsWith(after, offset)) return offset;
  const found = before + after ? file.text.indexOf(before + after) : -1;
  return found < 0 ? undefined : found + before.length;
}

/** The `\include` of the main file through which another is read. */
function entranceTo(file: TextFile, { main }: Work, workspace: Workspace): number {
  const leadsThere = (from: TextFile, name: string, seen: Set<string>): boolean => {
    const next = workspace.included(name, from, main);
    if (!next || seen.size === seen.add(next.realPath).size) return false;
    const names = includesIn(next.source).map(nameIn);
    return next.realPath === file.realPath || names.some((each) => leadsThere(next, each, seen));
  };
  const seen = new Set<string>();
  return includesIn(main.source).find((each) => leadsThere(main, nameIn(each), seen))?.start ?? 0;
}

/** The engraver's messages by URI. The first error of each included file also marks its `\include`. */
export function placeDiagnostics(
  diagnostics: readonly Diagnostic[],
  dependencies: readonly string[],
  work: Work,
  workspace: Workspace,
): Map<string, Shown[]> {
  const { main } = work;
  const placed = new Map<string, Shown[]>([[main.uri, []]]);
  // A file can give itself any name for messages. Only those that were read are opened here.
  const read = new Set([main.path, ...dependencies].map(realPath));
  const files = new Map<string, TextFile | undefined>();
  const fileNamed = (name: string): TextFile | undefined => {
    const path = resolve(dirname(main.path), name);
    if (!files.has(path))
      files.set(path, read.has(realPath(path)) ? workspace.fileAt(path) : undefined);
    return files.get(path);
  };
  const add = (file: TextFile, offset: number, rest: Omit<Shown, 'range'>): Shown => {
    const shown = { range: file.rangeAt(offset), source: 'burin', ...rest };
    placed.set(file.uri, [...(placed.get(file.uri) ?? []), shown]);
    return shown;
  };
  const marked = new Set([main.uri]);
  for (const { severity: kind, message, place } of diagnostics) {
    const severity = kind === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    const file = (place && fileNamed(place.file)) ?? main;
    const offset = place && offsetOf(file, place);
    if (!place || offset === undefined) {
      const where = place ? `${place.file}:${place.line}: ` : '';
      add(main, 0, { severity, message: where + message });
      continue;
    }
    const { range } = add(file, offset, { severity, message });
    if (kind !== 'error' || marked.size === marked.add(file.uri).size) continue;
    add(main, entranceTo(file, work, workspace), {
      severity,
      message: `${basename(file.path)}:${range.start.line + 1}: ${message}`,
      relatedInformation: [{ location: { uri: file.uri, range }, message }],
    });
  }
  return placed;
}
