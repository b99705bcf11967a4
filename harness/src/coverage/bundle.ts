// A built Burin's bundle as a syntax tree, and copies of it with code put in.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Node } from 'oxc-parser';
import type { EngineChoice } from '../adapters/adapter.ts';
import { FarmError } from '../errors.ts';
import { FARM_BUILD } from '../installation.ts';
import { readIfPresent } from '../store/files.ts';

const LIBRARY = 'engine/dist/node.js';

export interface Place {
  /** From the engraver's root. */
  file: string;
  line: number;
}

/** Text to put before and after a node. */
export interface Wrapping {
  node: Node;
  before: string;
  after: string;
}

/** What a visit gives is handed to the visits of the node's children. */
type Visit<State> = (node: Node, parent: Node, state: State) => State;

export class Bundle {
  private readonly lineStarts: number[];

  private constructor(
    private readonly root: string,
    readonly code: string,
    private readonly map: SourceMap,
    private readonly program: Node,
    private readonly childKeys: Record<string, string[]>,
  ) {
    this.lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  static async of({ adapter, target }: EngineChoice): Promise<Bundle> {
    const [code, map] = ['', '.map'].map((end) => readIfPresent(join(target, LIBRARY + end)));
    if (adapter !== 'burin' || !code || !map)
      throw new FarmError('this needs a Burin that is built from its source, with its source map');
    const { parseSync, visitorKeys } = await import('oxc-parser').catch(() => {
      throw new FarmError('this needs the package oxc-parser: run `npm install` in the source');
    });
    const { program } = parseSync(LIBRARY, String(code));
    return new Bundle(
      target,
      String(code),
      new SourceMap(JSON.parse(String(map))),
      program,
      visitorKeys,
    );
  }

  /** Visits every node, parents before their children. */
  walk<State>(start: State, visit: Visit<State>): void {
    const descend = (parent: Node, state: State): void => {
      const fields = parent as unknown as Record<string, Node | (Node | null)[] | null>;
      for (const key of this.childKeys[parent.type]) {
        for (const node of [fields[key]].flat())
          if (node) descend(node, visit(node, parent, state));
      }
    };
    descend(this.program, start);
  }

  textOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }

  sourceAt({ file, line }: Place): string {
    return readIfPresent(join(this.root, file))?.toString().split('\n')[line - 1]?.trim() ?? '';
  }

  /** Absent for the bundler's own code, and for packages. */
  placeOf(offset: number): Place | undefined {
    let [row, above] = [0, this.lineStarts.length];
    while (above - row > 1) {
      const middle = (row + above) >> 1;
      if (this.lineStarts[middle] <= offset) row = middle;
      else above = middle;
    }
    const entry = this.map.findEntry(row, offset - this.lineStarts[row]);
    if (!('originalSource' in entry) || !entry.originalSource?.startsWith('../src/'))
      return undefined;
    return {
      file: posix.join(posix.dirname(LIBRARY), entry.originalSource),
      line: entry.originalLine + 1,
    };
  }

  /**
   * Does `work` with a Burin whose code has the wrappings, which come in the order of `walk`. They
   * can use `$hits`, with room for `probes`, and `$on`, with a switch for each: see bridge.ts.
   */
  async withCopy<T>(
    wrappings: readonly Wrapping[],
    probes: number,
    work: (choice: EngineChoice) => Promise<T>,
  ): Promise<T> {
    const folder = mkdtempSync(join(tmpdir(), 'burin-farm-copy-'));
    const library = join(folder, LIBRARY);
    const bridge = JSON.stringify(pathToFileURL(join(FARM_BUILD, 'coverage-bridge.js')).href);
    const prelude = `export const $hits = new Uint8Array(${probes});
export const $on = new Uint8Array(${wrappings.length});\n`;
    const entry = `import * as copy from './copy.js'; import { bridged } from ${bridge};
export const engraveFile = bridged(copy, ${JSON.stringify(folder)});\n`;
    try {
      mkdirSync(dirname(library), { recursive: true });
      writeFileSync(join(dirname(library), 'copy.js'), prelude + this.wrapped(wrappings));
      writeFileSync(library, entry);
      copyFileSync(join(this.root, 'package.json'), join(folder, 'package.json'));
      const packages = createRequire(join(this.root, 'package.json'))
        .resolve.paths('any')
        ?.find(existsSync);
      if (packages) symlinkSync(packages, join(folder, 'node_modules'), 'junction');
      return await work({ adapter: 'burin', target: folder });
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  /** At one offset, the inner nodes close first, and then the outer ones open first. */
  private wrapped(wrappings: readonly Wrapping[]): string {
    const insertions = wrappings
      .flatMap(({ node, before, after }, index) => [
        { at: node.start, order: index + 1, text: before },
        { at: node.end, order: -index - 1, text: after },
      ])
      .toSorted((a, b) => a.at - b.at || a.order - b.order);
    const pieces = insertions.map(
      ({ at, text }, index) => this.code.slice(insertions[index - 1]?.at ?? 0, at) + text,
    );
    return pieces.join('') + this.code.slice(insertions.at(-1)?.at ?? 0);
  }
}
