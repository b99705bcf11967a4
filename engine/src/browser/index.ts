import { unzlibSync, zlibSync } from 'fflate';
import { type Host, type HostFile, Memory } from '../base/index.ts';
import { compile } from '../engrave.ts';
import type { EngraveOptions, EngraveResult } from '../result.ts';

export type * from '../public-types.ts';
export { VERSION, formatDiagnostic } from '../base/index.ts';

export interface BrowserOptions extends EngraveOptions {
  /** The files that the source may include, by their paths. `fileName` is its own among them. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The address of a folder laid out like `node_modules`, with Burin's font packages. */
  readonly fontsUrl?: string | URL;
}

export interface BrowserResult extends EngraveResult {
  /** What the source printed to standard output. */
  readonly printed: string;
}

/** The fonts that have been fetched, by address. A failed fetch is not kept. */
const FONTS = new Map<string, Uint8Array>();

/** Nearly every score needs these, so they are fetched together before it is first tried. */
const USUAL_FONTS = [
  '@vexflow-fonts/leland/leland.otf',
  '@vexflow-fonts/bravura/bravura.otf',
  '@vexflow-fonts/bravura/metadata.json',
  ...['roman', 'bold', 'italic'].map((style) => `@vexflow-fonts/edwin/edwin-${style}.otf`),
];

/** A path without `.`, and without `..` but for those that lead out of its folder. */
function normalized(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return (path.startsWith('/') ? '/' : '') + steps.join('/');
}

class MemoryHost implements Host {
  readonly isSafe: boolean;
  readonly inputs: HostFile[] = [];
  /** The fonts that were wanted but have not been fetched. */
  readonly lacking: string[] = [];
  printed: string = '';

  constructor(
    private readonly options: BrowserOptions,
    private readonly addressOf: (asset: string) => string,
  ) {
    this.isSafe = options.options?.safe !== false;
  }

  readFile(name: string, from: string = ''): HostFile | undefined {
    const { files = {} } = this.options;
    const known = new Map(Object.keys(files).map((key) => [normalized(key), key]));
    const beside = name.startsWith('/') ? name : from.slice(0, from.lastIndexOf('/') + 1) + name;
    const path = known.get(normalized(beside)) ?? known.get(normalized(name));
    if (path === undefined) return undefined;
    const content = files[path];
    const file = {
      path,
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    };
    this.inputs.push(file);
    return file;
  }

  readAsset(name: string): Uint8Array | undefined {
    const bytes = FONTS.get(this.addressOf(name));
    if (!bytes) this.lacking.push(name);
    return bytes;
  }

  deflate(bytes: Uint8Array): Uint8Array {
    return zlibSync(bytes, { level: 3 });
  }

  inflate(bytes: Uint8Array): Uint8Array {
    return unzlibSync(bytes);
  }

  print(text: string): void {
    this.printed += text;
  }

  now(): Date {
    return new Date();
  }
}

async function fetchFont(address: string): Promise<void> {
  if (FONTS.has(address)) return;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`cannot fetch ${address}: status ${response.status}`);
  FONTS.set(address, new Uint8Array(await response.arrayBuffer()));
}

/** The core cannot wait, so it starts again when it lacks a font. */
async function engraveWithFonts(
  source: string | Uint8Array,
  options: BrowserOptions,
  memory?: Memory,
): Promise<BrowserResult> {
  const base = new URL(options.fontsUrl ?? 'fonts/', import.meta.url);
  const addressOf = (asset: string): string => `${base.href.replace(/\/?$/u, '/')}${asset}`;
  for (let wanted = USUAL_FONTS; ;) {
    await Promise.all(wanted.map((asset) => fetchFont(addressOf(asset))));
    const host = new MemoryHost(options, addressOf);
    const result = compile(source, options, host, memory);
    if (host.lacking.length === 0) return { ...result, printed: host.printed };
    wanted = host.lacking;
  }
}

/** Engraves LilyPond text. */
export function engrave(
  source: string | Uint8Array,
  options: BrowserOptions = {},
): Promise<BrowserResult> {
  return engraveWithFonts(source, options);
}

/** Engraves one text after another, and does again only the work that an edit has touched. */
export class Edition {
  private readonly memory = new Memory();

  constructor(private readonly options: BrowserOptions = {}) {}

  /** Gives what `engrave` would. `options` are laid over the edition's own, for this text alone. */
  engrave(source: string | Uint8Array, options: BrowserOptions = {}): Promise<BrowserResult> {
    return engraveWithFonts(source, { ...this.options, ...options }, this.memory);
  }
}
