import { type Compilation, FatalError, type FontQuery, type Host, once } from '../../base/index.ts';
import type { TextFace } from '../font.ts';
import { type FontFile, openFont } from '../opentype/font-file.ts';
import { type BundledFamily, LAST_RESORTS, bundledFamilies, standInsFor } from './families.ts';
import type { FontChoice } from './font-name.ts';

/** Their letters are set one by one, which is not how they are written. */
const INDIC_SCRIPTS = { lo: 0x900, hi: 0xdff } as const;

export function readAsset(host: Host, asset: string): Uint8Array {
  const bytes = host.readAsset(asset);
  if (!bytes) throw new FatalError(`cannot find \`${asset}': Burin's font packages are missing`);
  return bytes;
}

/** The faces in which a character is looked for, in order. Each is opened when it is reached. */
export class FaceChain {
  private readonly faces: (() => TextFace)[];
  private readonly found = new Map<number, TextFace>();

  constructor(
    private readonly cx: Compilation,
    private readonly choice: FontChoice,
    first?: TextFace,
  ) {
    this.faces = [
      ...(first ? [(): TextFace => first] : []),
      ...choice.families.flatMap((family) => this.family(family)),
    ];
    if (this.faces.length === 0 && choice.families.length > 0) {
      const names = choice.families.join(', ');
      cx.diagnostics.advise(`cannot find font \`${names}'; using DejaVu Sans`, cx.location);
    }
    this.faces.push(...this.bundled(LAST_RESORTS));
  }

  faceFor(code: number): TextFace {
    let face = this.found.get(code);
    if (!face) this.found.set(code, (face = this.search(code)));
    return face;
  }

  private search(code: number): TextFace {
    if (code >= INDIC_SCRIPTS.lo && code <= INDIC_SCRIPTS.hi) {
      this.cx.diagnostics.unsupported('the conjuncts of Indic scripts', this.cx.location);
    }
    const listed = this.faces.find((open) => open().glyphOf(code) !== 0)?.();
    const face = listed ?? this.installed({ character: code });
    if (face) return face;
    const number = code.toString(16).toUpperCase().padStart(4, '0');
    this.cx.diagnostics.advise(`no font has a glyph for U+${number}`, this.cx.location);
    return this.faces[0]();
  }

  private family(name: string): (() => TextFace)[] {
    const bundled = bundledFamilies(name);
    if (bundled) return this.bundled(bundled);
    for (const family of [name, ...standInsFor(name)]) {
      const face = this.installed({ family });
      if (face) return [() => face];
    }
    return [];
  }

  private bundled(families: readonly BundledFamily[]): (() => TextFace)[] {
    return families
      .flatMap((files) => files(this.choice.isBold, this.choice.isItalic))
      .map(({ asset, suffix }) =>
        once(() => openFont(this.cx.host, readAsset(this.cx.host, asset), 0, suffix)),
      );
  }

  private installed(query: Pick<FontQuery, 'family' | 'character'>): FontFile | undefined {
    const { isBold, isItalic } = this.choice;
    const font = this.cx.host.findSystemFont?.({ ...query, isBold, isItalic });
    return font && openFont(this.cx.host, font.bytes, font.index);
  }
}
