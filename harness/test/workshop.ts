// A scratch project in which the tests call the built command as a user would.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, type ResultPromise } from 'execa';
import { onTestFinished, type TestContext, vi } from 'vitest';
import type { CaseResult, RunResult } from '../../reports/src/index.ts';
import { findProgram } from '../src/adapters/lilypond-installation.ts';
import { FARM_BUILD } from '../src/installation.ts';
import { listFiles } from '../src/store/files.ts';

export const TOY: string = fileURLToPath(new URL('toy-engraver.mjs', import.meta.url));
export const FARM: string = join(FARM_BUILD, 'burin-farm.js');

export type Call = ResultPromise<{ reject: false; all: true }>;

/** The path of a system program; without it, the test is skipped and says why. */
export function need({ skip }: TestContext, program: string): string {
  return findProgram(program) ?? skip(`it needs ${program}, which is not installed`);
}

export function until(condition: () => unknown): Promise<unknown> {
  return vi.waitUntil(condition, { timeout: 90_000, interval: 10 });
}

/** All that a running program has printed so far. */
export function outputOf(call: Call): () => string {
  let text = '';
  call.all.on('data', (chunk) => (text += chunk));
  return () => text;
}

export class Workshop {
  /** Every test runs in a path with a space and letters outside ASCII. */
  readonly root: string = realpathSync(mkdtempSync(join(tmpdir(), 'burin Füße ♪ ')));
  env: Record<string, string> = {};
  private readonly calls: Call[] = [];

  constructor(cases: Record<string, string> = {}, config: object = {}) {
    const defaults = { corpus: 'cases', out: 'out', engine: TOY, jobs: 2 };
    this.write('burin-farm.config.json', JSON.stringify({ ...defaults, ...config }));
    for (const [id, text] of Object.entries(cases)) this.write(`cases/${id}.ly`, text);
    onTestFinished(async () => {
      for (const call of this.calls) call.kill('SIGKILL');
      await Promise.all(this.calls);
      rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(name: string, content: string | Uint8Array, mode?: number): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content, { mode });
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true });
  }

  list(folder: string): string[] {
    return listFiles(this.path(folder), '**');
  }

  /** Makes another build of the toy engraver. */
  alter(traits: object): void {
    this.write('toy.json', JSON.stringify(traits));
  }

  start(program: string, ...args: string[]): Call {
    const env = {
      GITHUB_ACTIONS: 'false',
      BURIN_FARM_QUEUE: '',
      TMPDIR: this.path('.scratch'),
      ...this.env,
    };
    mkdirSync(env.TMPDIR, { recursive: true });
    const call = execa(program, args, { cwd: this.root, env, reject: false, all: true });
    this.calls.push(call);
    return call;
  }

  farm(...args: string[]): Call {
    return this.start(process.execPath, FARM, ...args);
  }

  /** As a user whom permissions bind, even if the tests run as root. */
  farmAsUser(context: TestContext, ...args: string[]): Call {
    if (process.getuid?.() !== 0) return this.farm(...args);
    const bound = '--bounding-set=-dac_override,-dac_read_search';
    return this.start(need(context, 'setpriv'), bound, process.execPath, FARM, ...args);
  }

  /** The content of every file below the folder. */
  contents(folder: string): Record<string, string> {
    const read = (file: string): string => readFileSync(this.path(`${folder}/${file}`), 'latin1');
    return Object.fromEntries(this.list(folder).map((file) => [file, read(file)]));
  }

  /** Runs and approves. */
  async settle(...args: string[]): Promise<void> {
    const ran = await this.farm('run', ...args);
    const { failed, all } = await this.farm('approve');
    if (failed) throw new Error(`${ran.all}\n${all}`);
  }

  result(out: string = 'out'): RunResult {
    return JSON.parse(this.read(`${out}/result.json`));
  }

  statuses(out?: string): Record<string, string> {
    return Object.fromEntries(this.result(out).cases.map(({ id, status }) => [id, status]));
  }

  case(id: string): CaseResult {
    return this.result().cases.find((entry) => entry.id === id) as CaseResult;
  }
}

export function manyCases(count: number, text: string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`many/${index}`, text]));
}

/** Calls git in the workshop, as a user with no settings of their own. Gives what it printed. */
export async function git(shop: Workshop, ...args: string[]): Promise<string> {
  const user = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  return (await shop.start('git', ...user, '-c', 'commit.gpgsign=false', ...args)).stdout;
}

export async function commitAll(shop: Workshop, subject: string): Promise<void> {
  if (!shop.has('.git')) {
    await git(shop, 'init', '--initial-branch=main');
    shop.write('.gitignore', 'out\n.burin-*\n.scratch\ntoy.json\n');
  }
  await git(shop, 'add', '--all');
  await git(shop, 'commit', '--allow-empty', '-m', subject);
}
