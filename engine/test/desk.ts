import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Options, type ResultPromise, execa } from 'execa';
import { PNG } from 'pngjs';
import { type TestContext, onTestFinished } from 'vitest';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));
export const VERSION_LINE = '\\version "2.24.0"\n';

const CALL = { reject: false, all: true, encoding: 'utf8' } as const;
export type Call = ResultPromise<typeof CALL>;

/** The path of a program; without it the test is skipped. */
export function need({ skip }: TestContext, program: string): string {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, program));
  return paths.find(existsSync) ?? skip(`it needs ${program}, which is not installed`);
}

export function commandPath(name: string): string {
  return join(ROOT, 'engine', 'dist', `${name}.cjs`);
}

/** A folder in which a test runs the built commands. */
export class Desk {
  readonly folder: string;

  /** Unless told otherwise, its path has a space, a colon and letters outside ASCII. */
  constructor(
    files: Readonly<Record<string, string | Uint8Array>> = {},
    prefix: string = 'burin: Ноты é ',
  ) {
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  bytes(name: string): Buffer {
    return readFileSync(this.path(name));
  }

  picture(name: string): PNG {
    return PNG.sync.read(this.bytes(name));
  }

  /** The files that are not sources, in order. */
  outputs(folder: string = '.'): string[] {
    return readdirSync(this.path(folder), { withFileTypes: true })
      .filter((entry) => entry.isFile() && !/\.i?ly$/u.test(entry.name))
      .map(({ name }) => name)
      .sort();
  }

  run(
    program: string,
    args: readonly string[],
    options: Pick<Options, 'env' | 'input'> = {},
  ): Call {
    const call = execa(program, args, { ...CALL, cwd: this.folder, ...options });
    onTestFinished(() => void call.kill());
    return call as Call;
  }

  command(name: string, args: readonly string[], options?: Pick<Options, 'env' | 'input'>): Call {
    return this.run(process.execPath, [commandPath(name), ...args], options);
  }

  burin(...args: string[]): Call {
    return this.command('burin', args);
  }
}

/** A pixel darker than this is ink. */
const INK = 208;

/** The share of both pictures' ink that lies within a pixel of the other's. None gives NaN. */
export function inkAgreement(a: PNG, b: PNG): number {
  const isInk = ({ width, height, data }: PNG, x: number, y: number): boolean => {
    const at = 4 * (y * width + x);
    const isInside = x >= 0 && y >= 0 && x < width && y < height;
    return isInside && data[at] + data[at + 1] + data[at + 2] < 3 * INK;
  };
  const steps = [-1, 0, 1];
  let [all, near] = [0, 0];
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    for (let y = 0; y < one.height; y++) {
      for (let x = 0; x < one.width; x++) {
        if (!isInk(one, x, y)) continue;
        all++;
        if (steps.some((u) => steps.some((v) => isInk(other, x + u, y + v)))) near++;
      }
    }
  }
  return near / all;
}
