import { basename } from 'node:path';
import type { Connection, Diagnostic } from 'vscode-languageserver';
import { type HeardNote, includesIn } from '../language/index.ts';
import { realPath } from '../node/file-host.ts';
import { placeDiagnostics } from './diagnostics.ts';
import type { Answer, Task } from './engraving.ts';
import type { Preview } from './preview/server.ts';
import type { TextFile } from './text-file.ts';
import { Threads } from './threads.ts';
import { type Work, type Workspace, holds } from './workspace.ts';

/** In milliseconds: keys that come closer than this are one edit. */
const TYPING_PAUSE = 60;

/** What is known of a main file. */
interface Score {
  readonly path: string;
  timer?: NodeJS.Timeout;
  /** Real paths. */
  dependencies: ReadonlySet<string>;
  diagnostics: ReadonlyMap<string, readonly Diagnostic[]>;
  /** Of the present text, once they have been asked for. */
  notes?: Promise<readonly HeardNote[]> | undefined;
}

function includesOf(file: TextFile | undefined): string {
  return file
    ? includesIn(file.source)
        .map(({ text }) => text)
        .join()
    : '';
}

/** Engraves the main file of each open file again whenever a part of it changes. */
export class Scores {
  /** By real path. */
  private readonly scores = new Map<string, Score>();
  /** The score of each open file, by its URI. */
  private owners = new Map<string, Score>();
  private readonly threads: Threads;
  private shown: { preview: Preview; score: Score } | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {
    this.threads = new Threads(workspace.given.options);
  }

  /** The work of which a file is a part. */
  workOf(file: TextFile): Work {
    const main = this.workspace.fileAt(this.owners.get(file.uri)?.path ?? file.path) ?? file;
    const work = this.workspace.workOf(main);
    return [...work.files.values()].includes(file) ? work : this.workspace.workOf(file);
  }

  edit(uri: string, text: string): void {
    const before = this.workspace.openFile(uri);
    const file = this.workspace.update(uri, text);
    if (!before || includesOf(before) !== includesOf(file)) this.assign(file);
    this.changed(file.path);
  }

  close(uri: string): void {
    const file = this.workspace.openFile(uri);
    this.workspace.close(uri);
    this.assign(file);
    this.changed(this.workspace.pathOf(uri));
  }

  /** A file has other content, in the editor or on the disk. */
  changed(path: string): void {
    const real = realPath(path);
    for (const score of this.scores.values()) if (score.dependencies.has(real)) this.renew(score);
  }

  /** Finds each open file's main file. The search is made again only where it may have changed. */
  assign(changed: TextFile | undefined): void {
    const { workspace } = this;
    const owners = new Map<string, Score>();
    const work = changed && workspace.workOf(changed);
    for (const file of workspace.openFiles) {
      const known = this.owners.get(file.uri);
      const isTouched =
        changed && (known?.dependencies.has(changed.realPath) || (work && holds(work, file)));
      const score = known && !isTouched ? known : this.scoreOf(workspace.mainOf(file));
      if (!score.dependencies.has(file.realPath)) {
        score.dependencies = new Set([...score.dependencies, file.realPath]);
      }
      owners.set(file.uri, score);
    }
    this.owners = owners;
    const wanted = new Set(owners.values());
    for (const [key, score] of this.scores) {
      if (wanted.has(score)) continue;
      this.stop(score);
      this.scores.delete(key);
      this.publish(score, new Map());
    }
  }

  /** From now on the preview shows the score that a file is a part of. */
  show(preview: Preview, file: TextFile): void {
    const score = this.owners.get(file.uri);
    if (!score || score === this.shown?.score) return;
    this.shown = { preview, score };
    this.renew(score);
  }

  /** When the notes of a file's score are played. Nothing, if the text changes meanwhile. */
  async notesOf(file: TextFile): Promise<readonly HeardNote[]> {
    const score = this.owners.get(file.uri);
    if (!score) return [];
    return (score.notes ??= this.run(score, 'hear').then((answer) => answer?.notes ?? []));
  }

  private scoreOf(main: TextFile): Score {
    const known = this.scores.get(main.realPath);
    if (known) return known;
    const score = {
      path: main.path,
      dependencies: new Set([main.realPath]),
      diagnostics: new Map(),
    };
    this.scores.set(main.realPath, score);
    this.renew(score);
    return score;
  }

  private stop(score: Score): void {
    clearTimeout(score.timer);
    score.notes = undefined;
    for (const kind of ['engrave', 'hear']) this.threads.cancel(`${kind} ${score.path}`);
  }

  private renew(score: Score): void {
    this.stop(score);
    if (this.shown?.score === score) this.shown.preview.showWorking();
    const report = (error: unknown): void => this.connection.console.error(String(error));
    score.timer = setTimeout(() => this.engrave(score).catch(report), TYPING_PAUSE);
  }

  private async run(score: Score, kind: Task['kind']): Promise<Answer | undefined> {
    const { workspace } = this;
    const main = workspace.fileAt(score.path);
    if (!main) return { diagnostics: [] };
    const formats = this.shown?.score === score ? (['svg'] as const) : [];
    const options = { ...workspace.optionsFor(main), formats };
    const task = { kind, text: main.text, options, unsaved: workspace.unsaved };
    return this.threads.run(`${kind} ${score.path}`, task);
  }

  private async engrave(score: Score): Promise<void> {
    const answer = await this.run(score, 'engrave');
    if (!answer) return;
    const main = this.workspace.fileAt(score.path);
    if (!main) return this.publish(score, new Map());
    const work = this.workspace.workOf(main);
    const { diagnostics, dependencies = [], pages = [], printed } = answer;
    // A run that was stopped tells of no file, so those that the text names count as well.
    const named = [...work.files.values()].map(({ path }) => path);
    score.dependencies = new Set([...named, ...dependencies].map(realPath));
    this.publish(score, placeDiagnostics(diagnostics, dependencies, work, this.workspace));
    this.connection.tracer.log(
      `Engraved ${basename(main.path)}; scores kept: ${answer.keptScores ?? 0}`,
    );
    if (printed) this.connection.console.log(`${basename(main.path)}: ${printed}`);
    if (this.shown?.score !== score) return;
    this.shown.preview.show({
      path: main.path,
      files: [...named, ...dependencies],
      pages,
      diagnostics,
    });
  }

  /** A file that several scores include shows what each has to say, and the same thing once. */
  private publish(score: Score, diagnostics: Score['diagnostics']): void {
    const uris = new Set([...score.diagnostics.keys(), ...diagnostics.keys()]);
    for (const [uri, owner] of this.owners) if (owner === score) uris.add(uri);
    score.diagnostics = diagnostics;
    for (const uri of uris) {
      const all = [...this.scores.values()].flatMap((each) => each.diagnostics.get(uri) ?? []);
      const distinct = new Map(all.map((each) => [JSON.stringify(each), each]));
      void this.connection.sendDiagnostics({ uri, diagnostics: [...distinct.values()] });
    }
  }
}
