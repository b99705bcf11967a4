import { type Compilation, FatalError, type Host, Slot, once } from '../base/index.ts';
import { readAsset } from './assets.ts';
import { isFromLeland } from './default-face/sources.ts';
import { DefaultTypeface } from './default-face/typeface.ts';
import type { FontTree } from './font-tree.ts';
import type { MusicTypeface } from './font.ts';
import { lilyPondTypeface, readDesignFile } from './lilypond-format.ts';
import { type FontFile, openFont } from './opentype/font-file.ts';
import type { Smufl } from './smufl/figure.ts';
import { SmuflSource } from './smufl/source.ts';
import { SmuflTypeface } from './smufl/typeface.ts';

const DEFAULT = 'burin';
const FONT_FILE = /\.(otf|ttf|woff)$/iu;

// Like the font that it is made from, a bundled typeface is shared by all compilations.
const BUNDLED = new WeakMap<FontFile, MusicTypeface>();
const FROM_FILES = new WeakMap<
  FontFile,
  { metadata: Uint8Array | undefined; typeface: MusicTypeface }
>();
const TYPEFACES = new Slot(() => new Map<string, MusicTypeface>(), 'scratch');

function bundledFont(host: Host, name: string): FontFile {
  return openFont(host, readAsset(host, `@vexflow-fonts/${name}/${name}.otf`));
}

function bravuraSource(host: Host): SmuflSource {
  const metadata = readAsset(host, '@vexflow-fonts/bravura/metadata.json');
  return new SmuflSource(bundledFont(host, 'bravura'), metadata);
}

function shared(font: FontFile, make: () => MusicTypeface): MusicTypeface {
  const typeface = BUNDLED.get(font) ?? make();
  BUNDLED.set(font, typeface);
  return typeface;
}

function bravura(host: Host): MusicTypeface {
  const source = bravuraSource(host);
  return shared(source.font, () => new SmuflTypeface(source));
}

function defaultTypeface(host: Host): MusicTypeface {
  const leland = new SmuflSource(bundledFont(host, 'leland'), undefined);
  const others = bravuraSource(host);
  const smufl: Smufl = (name) => (isFromLeland(name) ? leland : others).required(name);
  return shared(leland.font, () => new DefaultTypeface(smufl));
}

/** The metadata lies beside the font, under one of the names that font makers give it. */
function smuflFiles(
  { host, diagnostics }: Compilation,
  path: string,
): [FontFile, Uint8Array | undefined] {
  const file = host.readFile(path);
  if (!file) throw new FatalError(`cannot find font \`${path}'`);
  const stem = path.replace(/^.*[/\\]/u, '').replace(FONT_FILE, '');
  const names = [`${stem.toLowerCase()}_metadata`, `${stem}_metadata`, stem, 'metadata'];
  let metadata: Uint8Array | undefined;
  for (const name of names)
    metadata ??= host.readFile(path.replace(/[^/\\]*$/u, `${name}.json`))?.bytes;
  if (!metadata) diagnostics.advise(`cannot find \`${names[0]}.json' beside \`${path}'`);
  return [openFont(host, file.bytes), metadata];
}

/** An edition reads the very same bytes again, and its kept ink needs the very same glyphs. */
function fileTypeface(cx: Compilation, path: string): MusicTypeface {
  const { host } = cx;
  const [font, metadata] = smuflFiles(cx, path);
  const known = FROM_FILES.get(font);
  if (known && known.metadata === metadata) return known.typeface;
  const typeface = new SmuflTypeface(
    new SmuflSource(font, metadata),
    once(() => bravuraSource(host)),
  );
  FROM_FILES.set(font, { metadata, typeface });
  return typeface;
}

function open(cx: Compilation, name: string): MusicTypeface {
  const { host } = cx;
  if (FONT_FILE.test(name)) return fileTypeface(cx, name);
  if (name.toLowerCase() === DEFAULT) return defaultTypeface(host);
  return name.toLowerCase() === 'bravura' ? bravura(host) : lilyPondTypeface(host, name);
}

function chosenName(cx: Compilation): string {
  return String(cx.option('music-font') || DEFAULT);
}

/** The typeface that a paper names, if that has the file which is needed of it. */
function named(cx: Compilation, name: string | undefined, suffix: string): string | undefined {
  if (name === undefined || readDesignFile(cx.host, `${name}-${suffix}.otf`)) return name;
  // Files name Emmentaler to ask for the usual look, which the default face gives.
  if (name === 'emmentaler') return undefined;
  cx.diagnostics.advise(`cannot find music font \`${name}'; using ${chosenName(cx)}`);
  return undefined;
}

function opened(cx: Compilation, name: string = chosenName(cx)): MusicTypeface {
  const typeface = cx.use(TYPEFACES).get(name) ?? open(cx, name);
  cx.use(TYPEFACES).set(name, typeface);
  return typeface;
}

/** The typefaces that a paper names, where they are found, or else that of the `music-font` option. */
export function musicTypeface(cx: Compilation, tree: FontTree): MusicTypeface {
  const music = opened(cx, named(cx, tree.music, '20'));
  const braces = once(() => opened(cx, named(cx, tree.brace, 'brace')));
  return { design: (size) => music.design(size), brace: (...wanted) => braces().brace(...wanted) };
}

/** The thicknesses and distances, in staff spaces, that the chosen SMuFL font is drawn to go with. */
export function engravingDefaults(cx: Compilation): ReadonlyMap<string, number> {
  const name = chosenName(cx);
  if (FONT_FILE.test(name)) return new SmuflSource(...smuflFiles(cx, name)).engravingDefaults();
  return name.toLowerCase() === 'bravura' ? bravuraSource(cx.host).engravingDefaults() : new Map();
}
