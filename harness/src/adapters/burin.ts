// Burin, this one or another build of it, inside the pool's warm threads.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../../reports/src/index.ts';
import { FarmError } from '../errors.ts';
import { groupBy } from '../grouping.ts';
import { SETTINGS_FOLDER } from '../installation.ts';
import { greyOfColour } from '../snapshot/picture.ts';
import { hashOf, hashOfFolder, readIfReachable } from '../store/files.ts';
import type {
  Adapter,
  Batch,
  Engraving,
  GreyImage,
  Identity,
  NamedFile,
  OutputDocument,
  Setup,
  SignaturePage,
  Titles,
} from './adapter.ts';
import { engraveAfterEdit, type Engraver } from './edited-case.ts';

const LIBRARY = 'engine/dist/node.js';
const GATED_FORMATS = ['pdf', 'svg', 'ps'];
const BYTES_PER_MB = 2 ** 20;

type Pixels = Omit<GreyImage, 'grey'> & { channels: 1 | 3; data: Uint8Array };

/** The part of Burin's result that the farm reads. Any revision of Burin must give this much. */
interface Result {
  log: string;
  printed: string;
  diagnostics: {
    severity: Diagnostic['severity'] | 'message';
    message: string;
    place?: { file: string; line: number };
  }[];
  pages: { book?: string; svg?: string; pixels?: Pixels }[];
  signature?: { pages: SignaturePage[] };
  files: NamedFile[];
  midi: NamedFile[];
  profile: Pick<Engraving, 'counters' | 'stages' | 'quality'>;
  filesRead: string[];
  filesMissing: string[];
  /** These four are absent in Burin 0.1, where what a case depends on is then not all known. */
  fontFolders?: string[];
  fontVariables?: string[];
  variables?: string[];
  usesClock?: boolean;
  /** Absent in builds whose Scheme cannot look into folders. */
  foldersRead?: string[];
  titles?: Titles;
}

function load(root: string): Promise<Engraver<Result>> {
  return import(pathToFileURL(join(root, LIBRARY)).href);
}

function manifestOf(folder: string): { version: string; dependencies?: Record<string, string> } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Fonts count by their content, and other packages by their version. */
function packageHash(root: string, name: string): string {
  const places = createRequire(join(root, 'package.json')).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find(existsSync);
  if (!folder) return `${name} absent`;
  const fonts = name.includes('font') ? hashOfFolder(folder, '**/*.{otf,ttf,woff,json}') : '';
  return `${name} ${manifestOf(folder).version} ${fonts}`;
}

async function identify(root: string): Promise<Identity> {
  if (!existsSync(join(root, LIBRARY))) {
    throw new FarmError(`the Burin in ${root} is not built: run \`npm run build\` there`);
  }
  const { version, dependencies = {} } = manifestOf(root);
  const code = hashOfFolder(dirname(join(root, LIBRARY)), [
    '**',
    '!**/*.{map,cache}',
    '!{types,playground}/**',
  ]);
  const packages = Object.keys(dependencies).map((name) => packageHash(root, name));
  return { name: 'Burin', version, build: hashOf(code, ...packages), home: resolve(root) };
}

/** MusicXML costs another pass over the music, and has warnings of its own, so a case asks for it. */
function gatedFormatsOf(file: string): string[] {
  const asks = /^% also write: musicxml\s*$/m.test(String(readIfReachable(file)));
  return asks ? [...GATED_FORMATS, 'musicxml'] : GATED_FORMATS;
}

function optionsFor(
  file: string,
  { formats, marksOnly, settings, includePaths, options, resolution }: Setup,
): object {
  const own = formats ? [] : [join(SETTINGS_FOLDER, 'no-tagline.ily')];
  return {
    folder: dirname(file),
    // The engraver takes a backslash for a separator, which it is not on every system.
    outputName: parse(file).name,
    includePaths,
    formats: formats ?? (marksOnly ? [] : gatedFormatsOf(file)),
    pixels: !formats?.includes('png'),
    signature: !formats,
    options: {
      'point-and-click': false,
      ...options,
      resolution,
      'include-settings': own.concat(settings ?? []),
    },
  };
}

function greyImage({ channels, data, ...place }: Pixels): GreyImage {
  if (channels === 1) return { ...place, grey: data };
  return { ...place, grey: greyOfColour(data, channels), rgb: data };
}

/** A book's PDF and PostScript show all its pages, and its first SVG files one page each. */
function documentsOf({ files, midi, pages }: Result): OutputDocument[] {
  const numbered = pages.map((page, index) => ({ ...page, index }));
  const books = groupBy(numbered, ({ book }) => book);
  const drawings = numbered.filter(({ svg }) => svg !== undefined);
  const pagesOf = ({ name, bytes }: NamedFile): number[] | undefined => {
    if (/\.(pdf|ps)$/.test(name))
      return books.get(name.replace(/\.\w+$/, ''))?.map(({ index }) => index);
    const isNext = name.endsWith('.svg') && drawings[0]?.svg === new TextDecoder().decode(bytes);
    return isNext ? drawings.splice(0, 1).map(({ index }) => index) : undefined;
  };
  // A profile holds times, which no two runs share.
  return files
    .filter((file) => !midi.includes(file) && !file.name.endsWith('.profile.json'))
    .map((file) => ({ name: file.name, bytes: file.bytes, pages: pagesOf(file) }));
}

function diagnosticsOf({ diagnostics }: Result): Diagnostic[] {
  return diagnostics.flatMap(({ severity, message, place }) =>
    severity === 'message' ? [] : [{ severity, message, file: place?.file, line: place?.line }],
  );
}

async function* engrave({ files, setup, engine }: Batch): AsyncGenerator<Engraving> {
  const burin = await load(engine.target);
  for (const file of files) {
    const since = performance.now();
    const options = optionsFor(file, setup);
    const result = await (setup.formats
      ? burin.engraveFile(file, options)
      : engraveAfterEdit(burin, file, options));
    const ms = performance.now() - since;
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    yield {
      ...result.profile,
      counters: { ...result.profile.counters },
      pages: (setup.formats ? result.pages.slice(0, 1) : result.pages).flatMap(({ pixels }) =>
        pixels ? [greyImage(pixels)] : [],
      ),
      signature: result.signature?.pages ?? [],
      files: setup.formats ? result.files : result.midi,
      documents: setup.formats ? undefined : documentsOf(result),
      log: [result.log.trimEnd(), result.printed].filter(Boolean).join('\n'),
      diagnostics: diagnosticsOf(result),
      // A file that fails before its first book has none to give.
      titles: result.pages.length + result.files.length > 0 ? result.titles : undefined,
      ms,
      memoryMb: (heapUsed + arrayBuffers) / BYTES_PER_MB,
      outside: {
        fontFolders: result.fontFolders,
        fontVariables: result.fontVariables,
        variables: result.variables,
        unrepeatable: (result.usesClock ?? true) || Boolean(result.foldersRead?.length),
      },
      reads: [...result.filesRead, ...result.filesMissing].filter(
        (path) => !path.startsWith(SETTINGS_FOLDER),
      ),
    };
  }
}

export const burinAdapter: Adapter = {
  identify,
  accountOptions: { 'sign-accounts': true },
  warmUp: async ({ target }) => void (await load(target)),
  engrave,
};
