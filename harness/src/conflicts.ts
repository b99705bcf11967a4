// Baselines that a merge left in conflict, because both branches approved the case.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseResult, PageResult } from '../../reports/src/index.ts';
import type { Case } from './corpus/cases.ts';
import { groupBy } from './grouping.ts';
import type { Judge } from './judge.ts';
import { gitBytes, gitText } from './revisions/checkout.ts';
import type { Outcome } from './snapshot/snapshot.ts';
import { ENGRAVERS_FILE } from './store/engravers.ts';
import { readIfPresent, writeAtomically } from './store/files.ts';
import { RunFolder } from './store/run-folder.ts';
import { manifestName, SnapshotFolder } from './store/snapshot-folder.ts';

/** Below a run's folder: the parents' baselines, and what is shown against the second. */
const PLACE = 'snapshots/conflicts';
/** What git is bringing in, while it waits for conflicts to be resolved. */
const INCOMING = ['MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD'];

/** The case that a file of the baselines belongs to. */
function ownerOf(file: string): string {
  return file.replace(/\.(baseline\.json|\d+\.png)$/, '');
}

function filesIn(listing: Buffer | undefined): string[] {
  return listing?.toString().split('\0').filter(Boolean) ?? [];
}

export function isInConflict(baselines: string, id: string): boolean {
  return /^<{7} /m.test(readIfPresent(join(baselines, manifestName(id)))?.toString() ?? '');
}

/** Tells git that the conflicts of these cases are resolved. Nothing else is staged. */
export function markResolved(baselines: string, ids: readonly string[]): void {
  const resolved = new Set([...ids, ENGRAVERS_FILE]);
  const listing = gitBytes(baselines, [
    'diff',
    '--name-only',
    '--diff-filter=U',
    '--relative',
    '-z',
  ]);
  const unmerged = new Set(
    filesIn(listing)
      .map(ownerOf)
      .filter((id) => resolved.has(id)),
  );
  if (unmerged.size === 0) return;
  const known = filesIn(gitBytes(baselines, ['ls-files', '--cached', '--others', '-z']));
  const files = new Set(known.filter((file) => unmerged.has(ownerOf(file))));
  const add = ['add', '--all', '--pathspec-from-file=-', '--pathspec-file-nul'];
  gitBytes(baselines, add, [...files].join('\0'));
}

/** One side of a merge, whose baselines are taken out of git as they are needed. */
class Parent {
  readonly name: string;
  readonly snapshots: SnapshotFolder;
  private readonly files: Map<string, string[]>;

  constructor(
    private readonly baselines: string,
    private readonly commit: string,
    place: string,
  ) {
    const branch = [
      'for-each-ref',
      '--count=1',
      '--format=%(refname:short)',
      '--points-at',
      commit,
    ];
    this.name = gitText(baselines, ...branch, 'refs/heads', 'refs/remotes') ?? commit.slice(0, 10);
    this.snapshots = new SnapshotFolder(join(place, commit));
    const listing = gitBytes(baselines, ['ls-tree', '-r', '--name-only', '-z', commit]);
    this.files = groupBy(filesIn(listing), ownerOf);
  }

  /** Whether it has a whole baseline of the case. */
  fetch(id: string): boolean {
    for (const file of this.files.get(id) ?? []) {
      const bytes = gitBytes(this.baselines, ['cat-file', '--filters', `${this.commit}:./${file}`]);
      if (bytes) writeAtomically(join(this.snapshots.path, file), bytes);
    }
    return this.snapshots.read(id).state === 'whole';
  }
}

function placed(pages: PageResult[], folder: string): PageResult[] {
  return pages.map((page) => {
    const [old, next, diff] = [page.old, page.new, page.diff].map(
      (picture) => picture && { ...picture, file: `${folder}/${picture.file}` },
    );
    return { old, new: next, diff, differingPixels: page.differingPixels };
  });
}

/** Makes a judge that compares with these baselines, and writes to this folder. */
export type JudgeMaker = (snapshots: SnapshotFolder, folder: RunFolder) => Judge;

export class Conflicts {
  private readonly parents = new Map<string, Parent>();
  private incoming: string[] | undefined;

  constructor(
    private readonly baselines: string,
    private readonly folder: RunFolder,
    private readonly makeJudge: JudgeMaker,
  ) {
    rmSync(join(folder.path, PLACE), { recursive: true, force: true });
  }

  /** For a case whose baseline is in conflict, a verdict against each parent; else the one given. */
  async reconsider(entry: Case, outcome: Outcome, verdict: CaseResult): Promise<CaseResult> {
    const { id } = entry;
    if (verdict.status !== 'changed' || !isInConflict(this.baselines, id)) return verdict;
    const parents = this.parentsOf(id);
    if (parents.length !== 2 || !parents.every((parent) => parent.fetch(id))) {
      const summary = 'the baseline is damaged by a merge conflict, whose parents git cannot give';
      return { ...verdict, summary };
    }
    const [ours, theirs] = parents;
    const against = (parent: Parent, folder: RunFolder): Promise<CaseResult> =>
      this.makeJudge(parent.snapshots, folder).judge(entry, outcome, verdict.cached ?? false);
    const first = await against(ours, this.folder);
    const second = await against(theirs, new RunFolder(join(this.folder.path, PLACE)));
    const words = ({ name }: Parent, { status, summary }: CaseResult): string =>
      status === 'passed' ? `the same as on ${name}` : `against ${name}: ${summary}`;
    return {
      ...(first.status === 'passed' ? verdict : first),
      summary: `merge conflict; ${words(ours, first)}; ${words(theirs, second)}`,
      conflict: {
        ours: ours.name,
        theirs: theirs.name,
        pages: placed(second.pages, PLACE),
        explanation: second.explanation,
      },
    };
  }

  /** Those of the merge under way, or else of the merge that committed the conflict. */
  private parentsOf(id: string): Parent[] {
    const git = (...args: string[]): string[] => gitText(this.baselines, ...args)?.split(' ') ?? [];
    const commitOf = (name: string): string[] => git('rev-parse', '--verify', '--quiet', name);
    this.incoming ??= [...commitOf('HEAD'), ...INCOMING.flatMap(commitOf).slice(0, 1)];
    const commits =
      this.incoming.length === 2
        ? this.incoming
        : git('log', '-1', '--merges', '--format=%P', '--', manifestName(id));
    return commits.map((commit) => {
      const parent =
        this.parents.get(commit) ??
        new Parent(this.baselines, commit, join(this.folder.path, PLACE));
      this.parents.set(commit, parent);
      return parent;
    });
  }
}
