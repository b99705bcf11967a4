import { appendTo } from '../../base/index.ts';
import type { Bitmap } from '../../drawing/index.ts';
import {
  type Face,
  type MusicGlyph,
  type Outline,
  SPACES_PER_EM,
  scaleOutline,
} from '../../fonts/index.ts';
import { Images } from './images.ts';

/** A glyph of an embedded font, in thousandths of an em. */
export interface SubsetGlyph {
  readonly name: string;
  readonly outline: Outline;
  readonly advance: number;
  readonly text: string;
}

/** Some of a face's glyphs. A glyph's character code is its place in the list plus one. */
export interface Subset {
  readonly key: string;
  readonly name: string;
  readonly glyphs: SubsetGlyph[];
}

export interface EmbeddedGlyph {
  readonly subset: Subset;
  /** Its character code, in hexadecimal. */
  readonly code: string;
  readonly advance: number;
  readonly use: Use;
}

/** Enters a glyph or a bitmap in another document, and says whether it has the same name there. */
export type Use = (other: Subsets) => boolean;

export function imageUse(bitmap: Bitmap, name: string): Use {
  return (other) => other.images.nameOf(bitmap) === name;
}

type Embed = (subsets: Subsets) => EmbeddedGlyph;

// These stand apart from the class, so that a use keeps no document alive.
function glyphUse(embed: Embed, key: string, code: string): Use {
  return (other) => {
    const found = embed(other);
    return found.subset.key === key && found.code === code;
  };
}

function asMusic(glyph: MusicGlyph): Embed {
  return (subsets) => subsets.musicGlyph(glyph);
}

function asText(face: Face, glyph: number, text: string): Embed {
  return (subsets) => subsets.textGlyph(face, glyph, text);
}

export const UNITS_PER_EM = 1000;
const MAX_GLYPHS = 255;
const MUSIC = 'Music';
/** Music glyphs stand for no text, and so are given private characters. */
const PRIVATE_USE = 0xe000;

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Text in UTF-16, as hexadecimal digits. */
export function utf16Hex(text: string): string {
  return text.replace(/[^]/g, (unit) => hex(unit.charCodeAt(0), 4));
}

function isSameOutline(one: Outline, other: Outline): boolean {
  const { coordinates } = other;
  return one.verbs === other.verbs && one.coordinates.every((each, i) => each === coordinates[i]);
}

/** Collects the glyphs that a document uses into fonts with one-byte codes. */
export class Subsets {
  /** Like its glyphs, a document's bitmaps are gathered from all pages and embedded once. */
  readonly images: Images = new Images();
  readonly all: Subset[] = [];
  private readonly open = new Map<string, Subset>();
  private readonly music = new Map<MusicGlyph, EmbeddedGlyph>();
  private readonly text = new Map<Face, Map<string, EmbeddedGlyph>>();
  private readonly byName = new Map<string, { outline: Outline; embedded: EmbeddedGlyph }[]>();
  private musicCount = 0;

  musicGlyph(glyph: MusicGlyph): EmbeddedGlyph {
    let embedded = this.music.get(glyph);
    if (!embedded) {
      const width = Math.max(glyph.box.x.hi, 0) / SPACES_PER_EM;
      embedded = this.unlessKnown(`${MUSIC} ${glyph.name} ${width}`, glyph.outline, () => {
        const outline = scaleOutline(glyph.outline, 1 / SPACES_PER_EM);
        const text = String.fromCharCode(PRIVATE_USE + this.musicCount++);
        return this.add(MUSIC, outline, width, text, asMusic(glyph));
      });
      this.music.set(glyph, embedded);
    }
    return embedded;
  }

  textGlyph(face: Face, glyph: number, text: string): EmbeddedGlyph {
    const glyphs = this.text.get(face) ?? new Map<string, EmbeddedGlyph>();
    // In a complex script one glyph stands for many texts, and a reader must get the right one back.
    const key = `${glyph} ${text}`;
    let embedded = glyphs.get(key);
    if (!embedded) {
      const [outline, width] = [face.outline(glyph), face.advance(glyph)];
      embedded = this.unlessKnown(`${face.name} ${width} ${key}`, outline, () =>
        this.add(face.name, outline, width, text, asText(face, glyph, text)),
      );
      this.text.set(face, glyphs.set(key, embedded));
    }
    return embedded;
  }

  /** Each thread has its own objects for the same glyphs, so a glyph is known by what it draws. */
  private unlessKnown(name: string, outline: Outline, add: () => EmbeddedGlyph): EmbeddedGlyph {
    const known = this.byName.get(name)?.find((each) => isSameOutline(each.outline, outline));
    if (known) return known.embedded;
    const embedded = add();
    appendTo(this.byName, name, { outline, embedded });
    return embedded;
  }

  private add(
    name: string,
    outline: Outline,
    width: number,
    text: string,
    embed: Embed,
  ): EmbeddedGlyph {
    let subset = this.open.get(name);
    if (!subset || subset.glyphs.length === MAX_GLYPHS) {
      this.open.set(name, (subset = { key: `F${this.all.length}`, name, glyphs: [] }));
      this.all.push(subset);
    }
    const code = subset.glyphs.length + 1;
    const advance = Math.round(width * UNITS_PER_EM);
    const coordinates = outline.coordinates.map((value) => Math.round(value * UNITS_PER_EM));
    // Readers that have no other clue recover the text from a name of this form.
    const isRepeated = subset.glyphs.some((glyph) => glyph.text === text);
    const glyphName = `uni${utf16Hex(text.slice(0, 8))}${isRepeated ? `.${code}` : ''}`;
    subset.glyphs.push({ name: glyphName, outline: { ...outline, coordinates }, advance, text });
    const digits = hex(code, 2);
    return { subset, code: digits, advance, use: glyphUse(embed, subset.key, digits) };
  }
}

/** Left, bottom, right and top of all the glyphs, and of the origin. */
export function subsetBounds({ glyphs }: Subset): number[] {
  const bounds = [0, 0, 0, 0];
  for (const { outline } of glyphs) {
    const { coordinates } = outline;
    for (let i = 0; i < coordinates.length; i++) {
      if (coordinates[i] < bounds[i & 1]) bounds[i & 1] = coordinates[i];
      if (coordinates[i] > bounds[2 + (i & 1)]) bounds[2 + (i & 1)] = coordinates[i];
    }
  }
  return bounds;
}
