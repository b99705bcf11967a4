import { type Compilation, type FontQuery, once } from '../../base/index.ts';
import { readAsset } from '../assets.ts';
import type { TextFace } from '../font.ts';
import { ShapingFace, shapingFace } from '../harfbuzz/face.ts';
import { FontFile, openFont, tablesOf } from '../opentype/font-file.ts';
import {
  type BundledFamily,
  type BundledFile,
  LAST_RESORTS,
  bundledFamilies,
  familyOfClass,
  standInsFor,
} from './families.ts';
import { fittedFace } from './fitted-face.ts';
import { type FontChoice, NORMAL_WIDTH } from './font-name.ts';

/** A family with only two weights gives its bold from this one on. */
const LEAST_BOLD = 600;
/** The per cent of the normal width that a variable font is set to, for each of the nine widths. */
const WIDTH_AXIS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

/** The faces in which a character is looked for, in order. Each is opened when it is reached. */
export class FaceChain {
  /** It says so only once, so no work that sets text in it may be kept for a later run. */
  hasComplained: boolean = false;
  private readonly faces: (() => TextFace)[];
  private readonly installedFaces = new Set<TextFace>();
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
      const alike = familyOfClass(choice.families[0]);
      this.complain(`cannot find font \`${names}'; using ${alike}`);
      this.faces.push(...this.family(alike));
    }
    this.faces.push(...this.bundled(LAST_RESORTS));
  }

  faceFor(code: number): TextFace {
    let face = this.found.get(code);
    if (!face) this.found.set(code, (face = this.search(code)));
    return face;
  }

  /** HarfBuzz shapes complex text, and all text in a font whose tables Burin does not know. */
  shaperOf(face: TextFace, isComplex: boolean): ShapingFace | undefined {
    if (face instanceof ShapingFace) return face;
    const isNeeded = face instanceof FontFile && (isComplex || this.installedFaces.has(face));
    return isNeeded ? shapingFace(this.cx.host, face.tables) : undefined;
  }

  private search(code: number): TextFace {
    const listed = this.faces.find((open) => open().glyphOf(code) !== 0)?.();
    const face = listed ?? this.installed({ character: code });
    if (face) return face;
    const number = code.toString(16).toUpperCase().padStart(4, '0');
    this.complain(`no font has a glyph for U+${number}`);
    return this.faces[0]();
  }

  private complain(message: string): void {
    this.hasComplained = true;
    this.cx.diagnostics.advise(message, this.cx.location);
  }

  private family(name: string): (() => TextFace)[] {
    const bundled = bundledFamilies(name);
    if (bundled) return this.bundled(bundled);
    const families = [name, ...standInsFor(name)];
    for (const family of families) {
      const face = this.installed({ family });
      if (face) return [() => face];
    }
    return this.bundled(families.map(bundledFamilies).find(Boolean) ?? []);
  }

  private bundled(families: readonly BundledFamily[]): (() => TextFace)[] {
    const { weight, width, isItalic } = this.choice;
    return families
      .flatMap((files) => files(weight >= LEAST_BOLD, isItalic, width < NORMAL_WIDTH))
      .map((file) => once(() => this.opened(file)));
  }

  private opened({ asset, suffix = '', fitting }: BundledFile): FontFile {
    const { host } = this.cx;
    const face = openFont(host, readAsset(host, asset), 0, suffix);
    if (!fitting) return face;
    const model = openFont(host, readAsset(host, fitting.model));
    return fittedFace(face, model, suffix, fitting.heights);
  }

  private installed(query: Pick<FontQuery, 'family' | 'character'>): TextFace | undefined {
    const { host } = this.cx;
    const { weight, width, isItalic } = this.choice;
    const font = host.findSystemFont?.({ ...query, weight, width, isItalic });
    if (!font) return undefined;
    const tables = tablesOf(host, font.bytes, font.index);
    if (tables('fvar')) {
      const axes = { wght: weight, wdth: WIDTH_AXIS[width - 1], ital: Number(isItalic) };
      return shapingFace(host, tables, axes);
    }
    const face = openFont(host, font.bytes, font.index);
    this.installedFaces.add(face);
    return face;
  }
}
