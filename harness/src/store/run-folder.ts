// The folder that a run writes: result.json, the reports, and snapshots/{new,old,diff,drawn}.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  junitReport,
  markdownReport,
  picturesOf,
  pictureType,
  RESULT_FORMAT,
  type ReviewData,
  reviewPage,
  type RunResult,
  runResultSchema,
  runStamp,
  STAMP,
} from '../../../reports/src/index.ts';
import { FarmError } from '../errors.ts';
import {
  listFiles,
  parseJson,
  PARTIAL,
  readIfPresent,
  removeBelow,
  writeAtomically,
} from './files.ts';
import { Reports } from './reports.ts';
import { manifestName, SnapshotFolder } from './snapshot-folder.ts';

export type Side = 'old' | 'new' | 'diff';

export const RESULT = 'result.json';
export const REPORTS = { page: 'index.html', junit: 'junit.xml', markdown: 'summary.md' } as const;

/** The path in a run's folder of a file of one side. */
export function sidePath(side: Side | 'drawn', name: string = ''): string {
  return `snapshots/${side}/${name}`;
}

/** All that a result's cases keep under snapshots/; a side that a case lacks has no file. */
export function filesOf({ cases }: Pick<RunResult, 'cases'>): string[] {
  return cases.flatMap((entry) => [
    ...picturesOf(entry).map(({ file }) => file),
    ...(entry.digest ? [sidePath('new', manifestName(entry.id))] : []),
    ...(entry.status === 'passed' ? [] : [sidePath('old', manifestName(entry.id))]),
  ]);
}

export class RunFolder {
  readonly new: SnapshotFolder;
  readonly old: SnapshotFolder;
  readonly diff: SnapshotFolder;

  constructor(readonly path: string) {
    this.new = new SnapshotFolder(join(path, sidePath('new')));
    this.old = new SnapshotFolder(join(path, sidePath('old')));
    this.diff = new SnapshotFolder(join(path, sidePath('diff')));
  }

  readResult(): RunResult {
    const file = join(this.path, RESULT);
    const bytes = readIfPresent(file);
    if (!bytes) throw new FarmError(`no finished run in ${this.path}: it has no ${RESULT}`);
    const parsed = runResultSchema.safeParse(parseJson(bytes));
    if (parsed.success) return parsed.data;
    throw new FarmError(`${file} is damaged, or its format is not ${RESULT_FORMAT}; run again`);
  }

  /** Undefined where there is none that can be read. */
  resultIfAny(): RunResult | undefined {
    try {
      return this.readResult();
    } catch {
      return undefined;
    }
  }

  /** Milliseconds by case in the last run here, if there was one. */
  lastTimes(): Map<string, number> {
    const cases = this.resultIfAny()?.cases ?? [];
    return new Map(cases.flatMap(({ id, ms }) => (ms ? [[id, ms]] : [])));
  }

  /** Fails if a file of somebody else's stands where a report would. */
  claim(): void {
    new Reports('run', this.path).claim();
  }

  /** A run that does not finish must not leave the one before it standing as its result. */
  withdrawResult(): void {
    this.claim();
    for (const name of [RESULT, STAMP, ...Object.values(REPORTS)])
      rmSync(join(this.path, name), { force: true });
  }

  /** The result file comes last: where it is, all that it names is too. */
  publish(result: RunResult, singleFile: boolean): void {
    const kept = new Set(filesOf(result));
    const written = listFiles(
      this.path,
      `snapshots/{old,new,diff,drawn}/**/*{.png,.svg,${manifestName('')},${PARTIAL}}`,
    );
    for (const file of written) if (!kept.has(file)) removeBelow(this.path, file);
    this.writeReports(result, singleFile);
    writeAtomically(join(this.path, RESULT), `${JSON.stringify(result)}\n`);
  }

  writeReports(result: RunResult, singleFile: boolean): void {
    this.claim();
    const page = reviewPage(singleFile ? this.standalone(result) : { result });
    writeAtomically(join(this.path, REPORTS.page), page);
    writeAtomically(join(this.path, STAMP), runStamp(result.startedAt));
    writeAtomically(join(this.path, REPORTS.junit), junitReport(result));
    writeAtomically(join(this.path, REPORTS.markdown), markdownReport(result));
  }

  /** A page to share holds the pictures of the cases that did not pass. */
  private standalone(result: RunResult): ReviewData {
    const cases = result.cases.map((entry) =>
      entry.status === 'passed' ? { ...entry, pages: [] } : entry,
    );
    const dataUrl = (file: string): string =>
      `data:${pictureType(file)};base64,${readFileSync(join(this.path, file), 'base64')}`;
    const pictures = cases.flatMap(picturesOf).map(({ file }) => [file, dataUrl(file)]);
    return { result: { ...result, cases }, embedded: Object.fromEntries(pictures) };
  }
}
