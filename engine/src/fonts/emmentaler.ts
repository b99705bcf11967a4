import { FatalError, type Host, Interval, type Point } from '../base/index.ts';
import type { MusicDesign, MusicGlyph, MusicTypeface, Outline } from './font.ts';
import { CompactFont } from './opentype/compact-font.ts';
import { type FontFile, openFont } from './opentype/font-file.ts';
import { lowerBound } from './opentype/tables.ts';
import { scaleOutline } from './outline.ts';
import { CHARACTER_NAMES, SPACES_PER_EM } from './text/music-characters.ts';

/** The staff heights in points for which the typeface is drawn, by the names of its files. */
const DESIGN_SIZES: readonly (readonly [string, number])[] = [
  ['11', 11.22],
  ['13', 12.6],
  ['14', 14.14],
  ['16', 15.87],
  ['18', 17.82],
  ['20', 20],
  ['23', 22.45],
  ['26', 25.2],
];
const BRACE_DESIGN_SIZE = 20;

/** One file of a font in LilyPond's format, whose `LILC` table gives boxes and attachments. */
class Design implements MusicDesign {
  private readonly glyphs = new Map<string, MusicGlyph | undefined>();
  private readonly metrics: string;
  private numbers: Map<string, number> | undefined;

  constructor(
    readonly face: FontFile,
    private readonly size: number,
  ) {
    this.metrics = new TextDecoder().decode(face.tables('LILC')?.bytes);
  }

  get count(): number {
    return (this.face.tables('maxp')?.u16(4) ?? 1) - 1;
  }

  glyph(name: string): MusicGlyph | undefined {
    const known = this.glyphs.get(name);
    if (known || this.glyphs.has(name)) return known;
    const glyph = this.read(name);
    this.glyphs.set(name, glyph);
    return glyph;
  }

  private read(name: string): MusicGlyph | undefined {
    const start = this.metrics.indexOf(`(${name} .\n`);
    if (start < 0) return undefined;
    const entry = this.metrics.slice(start, this.metrics.indexOf('))))', start) + 1);
    const lengths = (key: string): number[] | undefined =>
      new RegExp(`\\(${key} \\. \\(([^)]*)`, 'u')
        .exec(entry)?.[1]
        .split(/ \. | /u)
        .map((points) => (Number(points) * SPACES_PER_EM) / this.size + 0);
    const [left, bottom, right, top] = lengths('bbox') ?? [0, 0, 0, 0];
    const [x, y] = lengths('attachment') ?? [right, 0];
    const [downX, downY] = lengths('attachment-down') ?? [left + right - x, -y];
    const stemDown: Point = { x: downX, y: downY };
    const box = { x: new Interval(left, right), y: new Interval(bottom, top) };
    const trace = (): Outline =>
      scaleOutline(this.face.outline(this.numberOf(name)), SPACES_PER_EM);
    let outline: Outline | undefined;
    return {
      name,
      box,
      stemUp: { x, y },
      stemDown,
      get outline(): Outline {
        return (outline ??= trace());
      },
    };
  }

  private numberOf(name: string): number {
    const { shapes } = this.face;
    this.numbers ??= shapes instanceof CompactFont ? shapes.namedGlyphs() : new Map();
    const character = [...CHARACTER_NAMES].find(([, each]) => each === name)?.[0];
    return this.numbers.get(name) ?? this.face.glyphOf(character?.codePointAt(0) ?? 0);
  }
}

const DESIGNS = new WeakMap<FontFile, Design>();

/** Emmentaler, or another typeface in its format, from an installed LilyPond. */
export function lilyPondTypeface(host: Host, name: string): MusicTypeface {
  const open = (suffix: string, size: number): Design => {
    const file = `${name}-${suffix}.otf`;
    const bytes = host.readLilyPondFont?.(file);
    if (!bytes) {
      const advice = 'install LilyPond or its fonts, or name their folder in LILYPOND_DATADIR';
      throw new FatalError(`cannot find font \`${file}': ${advice}`);
    }
    const face = openFont(host, bytes);
    const design = DESIGNS.get(face) ?? new Design(face, size);
    DESIGNS.set(face, design);
    return design;
  };
  return {
    design(staffSize) {
      const distance = (size: number): number => Math.abs(Math.log(size / staffSize));
      return open(...DESIGN_SIZES.reduce((a, b) => (distance(b[1]) < distance(a[1]) ? b : a)));
    },
    brace(height) {
      const braces = open('brace', BRACE_DESIGN_SIZE);
      const numbered = (number: number): MusicGlyph => {
        const glyph = braces.glyph(`brace${number}`);
        if (!glyph) throw new FatalError(`font \`${name}-brace' has no brace ${number}`);
        return glyph;
      };
      const taller = lowerBound(braces.count, (i) => numbered(i).box.y.length, height + 1e-9);
      return numbered(Math.max(taller - 1, 0));
    },
  };
}
