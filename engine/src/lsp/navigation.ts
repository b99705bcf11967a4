// The questions about a name, whose answers may lie in other files.
import {
  LSPErrorCodes,
  type Location,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {
  type Located,
  type Mention,
  includesIn,
  mentionAt,
  nameIn,
  objectionToName,
  objectionToRenaming,
} from '../language/index.ts';
import type { TextFile } from './text-file.ts';
import type { Work, Workspace } from './workspace.ts';

/** A place in an open file, with the work that the file is a part of. */
export interface Spot {
  readonly file: TextFile;
  readonly offset: number;
  readonly work: Work;
}

/** Where other files are looked for, and who is told if there are too many. */
export interface Search {
  readonly workspace: Workspace;
  warn(message: string): void;
}

function locationOf({ files, main }: Work, { source, mention }: Located): Location {
  const file = files.get(source) ?? main;
  return { uri: file.uri, range: file.rangeOf(mention) };
}

export function definition(
  { file, offset, work }: Spot,
  workspace: Workspace,
): Location | undefined {
  const include = includesIn(file.source).find(
    ({ start, end }) => start <= offset && offset <= end,
  );
  if (include) {
    const included = workspace.included(nameIn(include), file, work.main);
    return included && { uri: included.uri, range: included.rangeOf({ start: 0, end: 0 }) };
  }
  const mention = mentionAt(file.source, offset);
  const found = mention && work.project.definitionOf(mention);
  return found && locationOf(work, found);
}

/** The mentions of a name in the file itself. */
export function occurrences({ file, offset, work }: Spot): Range[] {
  const mention = mentionAt(file.source, offset);
  const all = mention ? work.project.referencesTo(mention) : [];
  return all
    .filter(({ source }) => source === file.source)
    .map((each) => file.rangeOf(each.mention));
}

interface Usage {
  readonly work: Work;
  readonly mention: Mention;
}

/**
 * A name in each work that shares a mention of it: a score and its parts include the same notes,
 * and each part may define a name that a common file uses.
 */
function usagesOf(first: Usage, { workspace, warn }: Search): Usage[] {
  const usages = new Map([[first.work.main.realPath, first]]);
  const searched = new Set<string>();
  let isComplete = true;
  for (const { work, mention } of usages.values()) {
    if (typeof mention.space !== 'string' || !work.project.definitionOf(mention)) continue;
    for (const { source, mention: shared } of work.project.referencesTo(mention)) {
      const file = work.files.get(source);
      if (!file || searched.size === searched.add(file.realPath).size) continue;
      const around = workspace.worksAround(file);
      isComplete &&= around.isComplete;
      for (const other of around.works) {
        const [twin] = [...other.files].find(([, each]) => each.realPath === file.realPath) ?? [];
        const same = twin && mentionAt(twin, shared.start);
        if (!same || usages.has(other.main.realPath)) continue;
        usages.set(other.main.realPath, { work: other, mention: same });
      }
    }
  }
  if (!isComplete)
    warn(`The folder is too large to search. Distant files may use ${first.mention.name} too.`);
  return [...usages.values()];
}

function locationsOf(usages: readonly Usage[], withDefinitions: boolean): Location[] {
  const all = usages.flatMap(({ work, mention }) =>
    work.project
      .referencesTo(mention)
      .filter((each) => withDefinitions || !each.mention.extent)
      .map(
        (each) =>
          [
            `${work.files.get(each.source)?.realPath} ${each.mention.start}`,
            locationOf(work, each),
          ] as const,
      ),
  );
  return [...new Map(all).values()];
}

export function references(
  { file, offset, work }: Spot,
  search: Search,
  withDefinitions: boolean,
): Location[] {
  const mention = mentionAt(file.source, offset);
  return mention ? locationsOf(usagesOf({ work, mention }, search), withDefinitions) : [];
}

function refuse(objection: string | undefined): void {
  if (objection) throw new ResponseError(LSPErrorCodes.RequestFailed, objection);
}

/** The name that a renaming would change. */
export function renamable({ file, offset, work }: Spot): Mention | undefined {
  const mention = mentionAt(file.source, offset);
  refuse(mention && objectionToRenaming(work.project, mention));
  return mention;
}

export function rename(spot: Spot, search: Search, typed: string): WorkspaceEdit | undefined {
  const mention = renamable(spot);
  if (!mention) return undefined;
  const newText = typed.replace(/^\\/, '');
  const usages = usagesOf({ work: spot.work, mention }, search);
  for (const each of usages) refuse(objectionToName(each.work.project, each.mention, newText));
  const changes: NonNullable<WorkspaceEdit['changes']> = {};
  for (const { uri, range } of locationsOf(usages, true))
    (changes[uri] ??= []).push({ range, newText });
  return { changes };
}
