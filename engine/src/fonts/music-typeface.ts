import { type Compilation, FatalError, type Host, Slot, once } from '../base/index.ts';
import { lilyPondTypeface } from './emmentaler.ts';
import type { MusicTypeface } from './font.ts';
import { type FontFile, openFont } from './opentype/font-file.ts';
import { SmuflSource } from './smufl/source.ts';
import { SmuflTypeface } from './smufl/typeface.ts';
import { readAsset } from './text/face-chain.ts';

const BRAVURA = '@vexflow-fonts/bravura';
const FONT_FILE = /\.(otf|ttf|woff)$/iu;

// Like the font it is made from, the default typeface is shared by all compilations.
const DEFAULTS = new WeakMap<FontFile, MusicTypeface>();
const TYPEFACES = new Slot(() => new Map<string, MusicTypeface>());

function bravuraSource(host: Host): SmuflSource {
  const font = openFont(host, readAsset(host, `${BRAVURA}/bravura.otf`));
  return new SmuflSource(font, readAsset(host, `${BRAVURA}/metadata.json`));
}

function bravura(host: Host): MusicTypeface {
  const source = bravuraSource(host);
  const typeface = DEFAULTS.get(source.font) ?? new SmuflTypeface(source);
  DEFAULTS.set(source.font, typeface);
  return typeface;
}

/** The metadata lies beside the font, under one of the names that font makers give it. */
function smuflFile({ host, diagnostics }: Compilation, path: string): MusicTypeface {
  const file = host.readFile(path);
  if (!file) throw new FatalError(`cannot find font \`${path}'`);
  const stem = path.replace(/^.*[/\\]/u, '').replace(FONT_FILE, '');
  const names = [`${stem.toLowerCase()}_metadata`, `${stem}_metadata`, stem, 'metadata'];
  let metadata: Uint8Array | undefined;
  for (const name of names)
    metadata ??= host.readFile(path.replace(/[^/\\]*$/u, `${name}.json`))?.bytes;
  if (!metadata) diagnostics.advise(`cannot find \`${names[0]}.json' beside \`${path}'`);
  const fallback = once(() => bravuraSource(host));
  return new SmuflTypeface(new SmuflSource(openFont(host, file.bytes), metadata), fallback);
}

function open(cx: Compilation, name: string): MusicTypeface {
  if (FONT_FILE.test(name)) return smuflFile(cx, name);
  return name.toLowerCase() === 'bravura' ? bravura(cx.host) : lilyPondTypeface(cx.host, name);
}

/** The typeface that a paper names, if it is installed, or else that of the `music-font` option. */
export function musicTypeface(cx: Compilation, named: string | undefined): MusicTypeface {
  const chosen = String(cx.option('music-font') || 'bravura');
  const isMissing = named !== undefined && !cx.host.readLilyPondFont?.(`${named}-20.otf`);
  if (isMissing) cx.diagnostics.advise(`cannot find music font \`${named}'; using ${chosen}`);
  const name = isMissing ? chosen : (named ?? chosen);
  const typeface = cx.use(TYPEFACES).get(name) ?? open(cx, name);
  cx.use(TYPEFACES).set(name, typeface);
  return typeface;
}
