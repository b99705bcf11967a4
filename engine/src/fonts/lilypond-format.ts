import { FatalError, type Host, Interval, type Point } from '../base/index.ts';
import type { MusicDesign, MusicGlyph, MusicTypeface, Outline } from './font.ts';
import { CompactFont } from './opentype/compact-font.ts';
import { type FontFile, openFont } from './opentype/font-file.ts';
import { lowerBound } from './opentype/tables.ts';
import { scaleOutline } from './outline.ts';
import { CHARACTER_NAMES, SPACES_PER_EM } from './text/music-characters.ts';

/** The staff heights in points for which the typeface is drawn, by the names of its files. */
export const DESIGN_SIZES: readonly (readonly [string, number])[] = [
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

/** The place in `DESIGN_SIZES` of the design that suits a staff of this height in points. */
export function nearestDesign(staffSize: number): number {
  const distances = DESIGN_SIZES.map(([, size]) => Math.abs(Math.log(size / staffSize)));
  return distances.indexOf(Math.min(...distances));
}

/**
 * The number of the tallest of so many braces that is no taller than wanted, or of the least. One
 * that must reach, as across staves, is the shortest that is as tall.
 */
export function braceNumber(
  count: number,
  heightOf: (n: number) => number,
  wanted: number,
  mustReach: boolean = false,
): number {
  if (mustReach) return Math.min(lowerBound(count, heightOf, wanted - 1e-9), count - 1);
  return Math.max(lowerBound(count, heightOf, wanted + 1e-9) - 1, 0);
}

/** One file of a font in LilyPond's format, whose `LILC` table gives boxes and attachments. */
export class Design implements MusicDesign {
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

  get names(): string[] {
    return [...this.metrics.matchAll(/^\((\S+) \.$/gmu)].map(([, name]) => name);
  }

  brace(number: number): MusicGlyph {
    const glyph = this.glyph(`brace${number}`);
    if (!glyph) throw new FatalError(`font \`${this.face.name}' has no brace ${number}`);
    return glyph;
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
      swells: true,
      get outline(): Outline {
        return (outline ??= trace());
      },
    };
  }

  numberOf(name: string): number {
    const { shapes } = this.face;
    this.numbers ??= shapes instanceof CompactFont ? shapes.namedGlyphs() : new Map();
    const character = [...CHARACTER_NAMES].find(([, each]) => each === name)?.[0];
    return this.numbers.get(name) ?? this.face.glyphOf(character?.codePointAt(0) ?? 0);
  }
}

const DESIGNS = new WeakMap<FontFile, Design>();

/** A file of such a font lies on the include path, or in an installed LilyPond. */
export function readDesignFile(host: Host, file: string): Uint8Array | undefined {
  return host.readFile(file)?.bytes ?? host.readLilyPondFont?.(file);
}

/** `suffix` is a design size's, or `brace`. */
export function lilyPondDesign(host: Host, name: string, suffix: string): Design {
  const file = `${name}-${suffix}.otf`;
  const bytes = readDesignFile(host, file);
  if (!bytes) {
    const advice = 'put it on the include path, or install it in LilyPond';
    throw new FatalError(`cannot find font \`${file}': ${advice}`);
  }
  const face = openFont(host, bytes);
  const size = DESIGN_SIZES.find(([each]) => each === suffix)?.[1] ?? BRACE_DESIGN_SIZE;
  const design = DESIGNS.get(face) ?? new Design(face, size);
  DESIGNS.set(face, design);
  return design;
}

/** Emmentaler, or another typeface in its format. */
export function lilyPondTypeface(host: Host, name: string): MusicTypeface {
  const opened: Record<string, Design> = {};
  const open = (suffix: string): Design => (opened[suffix] ??= lilyPondDesign(host, name, suffix));
  return {
    design: (staffSize) => open(DESIGN_SIZES[nearestDesign(staffSize)][0]),
    brace(height, mustReach) {
      const braces = open('brace');
      return braces.brace(
        braceNumber(braces.count, (n) => braces.brace(n).box.y.length, height, mustReach),
      );
    },
  };
}
