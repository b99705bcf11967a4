import { FatalError, type Point } from '../../base/index.ts';
import type { FontFile } from '../opentype/font-file.ts';
import { scaleOutline } from '../outline.ts';
import { SPACES_PER_EM } from '../text/music-characters.ts';
import { CODE_POINTS } from './code-points.ts';
import { Figure } from './figure.ts';

/** A stem is a tangent to these, which their outlines tell without the metadata. */
const OVAL_HEADS = ['noteheadBlack', 'noteheadHalf', 'noteheadWhole'];

function toPoint(anchor: unknown): Point | undefined {
  return Array.isArray(anchor) ? { x: Number(anchor[0]), y: Number(anchor[1]) } : undefined;
}

/** A SMuFL font with its metadata. */
export class SmuflSource {
  private readonly sections = new Map<string, string>();

  constructor(
    readonly font: FontFile,
    private readonly metadata: Uint8Array | undefined,
  ) {}

  figure(name: string): Figure | undefined {
    const code = CODE_POINTS[name] ?? this.optionalCodePoint(name);
    const number = code ? this.font.glyphOf(code) : 0;
    if (number === 0) return undefined;
    const figure = new Figure(scaleOutline(this.font.outline(number), SPACES_PER_EM));
    if (!name.startsWith('note') || OVAL_HEADS.includes(name)) return figure;
    const anchors = this.entry('glyphsWithAnchors', name);
    const up = toPoint(anchors?.stemUpSE);
    return up ? figure.withStems(up, toPoint(anchors?.stemDownNW)) : figure;
  }

  required(name: string): Figure {
    const figure = this.figure(name);
    if (!figure) throw new FatalError(`font \`${this.font.name}' has no glyph \`${name}'`);
    return figure;
  }

  engravingDefaults(): Map<string, number> {
    const text = new TextDecoder().decode(this.metadata);
    const section = /"engravingDefaults"\s*:\s*\{([^{}]*)/u.exec(text)?.[1] ?? '';
    const entries = [...section.matchAll(/"(\w+)"\s*:\s*([\d.]+)/gu)];
    return new Map(entries.map(([, name, value]) => [name, Number(value)]));
  }

  private optionalCodePoint(name: string): number {
    return parseInt(String(this.entry('optionalGlyphs', name)?.codepoint).slice('U+'.length), 16);
  }

  /** Parsing all the metadata takes longer than a small score, so only the one entry is parsed. */
  private entry(section: string, name: string): Record<string, unknown> | undefined {
    const entry = new RegExp(`"${name}"\\s*:\\s*(\\{[^{}]*\\})`, 'u').exec(this.section(section));
    return entry ? JSON.parse(entry[1]) : undefined;
  }

  /** The text of a top-level object whose members hold no further objects. */
  private section(name: string): string {
    let section = this.sections.get(name);
    if (section === undefined) {
      const text = new TextDecoder().decode(this.metadata);
      const start = text.indexOf(`"${name}"`);
      const rest = start < 0 ? '' : text.slice(start);
      this.sections.set(name, (section = rest.slice(0, rest.search(/\}\s*\}/u) + 1)));
    }
    return section;
  }
}
