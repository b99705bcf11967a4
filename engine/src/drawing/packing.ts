import type { Box, SourceFile } from '../base/index.ts';
import type { Face, MusicGlyph, Outline, ShapedText } from '../fonts/index.ts';
import { BLACK, WHITE } from './color.ts';
import type { Color, Ink, InkSource, Stroke } from './ink.ts';
import { NONE, type News, type Parcel, type PlainGlyph, Tag } from './parcel.ts';

/**
 * How much of the ink is wanted: only its `look`, or the `whole`. The `linked` ink is the whole of
 * one that has no SVG attributes.
 */
export type Detail = 'look' | 'linked' | 'whole';

function noNews<File>(): News<File> {
  return { strings: [], lists: [], glyphs: [], faces: [], letters: [], files: [] };
}

function plainOutline({ verbs, coordinates }: Outline): Outline {
  return { verbs, coordinates };
}

function plainGlyph({ name, box: { x, y }, stemUp, stemDown, outline }: MusicGlyph): PlainGlyph {
  return { name, box: [x.lo, x.hi, y.lo, y.hi], stemUp, stemDown, outline: plainOutline(outline) };
}

/** Gives a key that is not in a table the next place there. */
function entered<Key>(table: Map<Key, number>, key: Key): number {
  return table.set(key, table.size).size - 1;
}

/** Writes the parts of ink as numbers, and keeps the tables. */
class ParcelWriter<File> {
  private numbers = new Float64Array(4096);
  private length = 0;
  private news = noNews<File>();
  private isRefused = false;
  private readonly strings = new Map<string, number>();
  private readonly lists = new Map<readonly string[], number>();
  private readonly glyphs = new Map<MusicGlyph, number>();
  private readonly faces = new Map<Face, number>();
  private readonly letters: Set<number>[] = [];
  private readonly files = new Map<SourceFile, number>();
  private readonly systems = new Map<object, number>();

  constructor(private readonly describe: (file: SourceFile) => File | undefined) {}

  /** What has been written, unless some of it was refused. The next parcel starts here. */
  take(): Parcel<File> | undefined {
    const { news, length, isRefused } = this;
    this.length = 0;
    this.isRefused = false;
    this.systems.clear();
    if (isRefused) return undefined;
    this.news = noNews();
    return { numbers: this.numbers.slice(0, length), news };
  }

  put(value: number): this {
    if (this.length === this.numbers.length) {
      const old = this.numbers;
      (this.numbers = new Float64Array(2 * old.length)).set(old);
    }
    this.numbers[this.length++] = value;
    return this;
  }

  refuse(): this {
    this.isRefused = true;
    return this;
  }

  box({ x, y }: Box): this {
    return this.put(x.lo).put(x.hi).put(y.lo).put(y.hi);
  }

  string(text: string | undefined): this {
    if (text === undefined) return this.put(NONE);
    const known = this.strings.get(text);
    if (known === undefined) this.news.strings.push(text);
    return this.put(known ?? entered(this.strings, text));
  }

  list(names: readonly string[] | undefined): this {
    if (!names) return this.put(NONE);
    const known = this.lists.get(names);
    if (known === undefined) this.news.lists.push(names);
    return this.put(known ?? entered(this.lists, names));
  }

  glyph(glyph: MusicGlyph): this {
    const known = this.glyphs.get(glyph);
    if (known === undefined) this.news.glyphs.push(plainGlyph(glyph));
    return this.put(known ?? entered(this.glyphs, glyph));
  }

  private file(file: SourceFile): this {
    const known = this.files.get(file);
    if (known !== undefined) return this.put(known);
    const described = this.describe(file);
    if (described === undefined) return this.refuse();
    this.news.files.push(described);
    return this.put(entered(this.files, file));
  }

  source({ name, origin, system, barNumber, eventClasses, account }: InkSource): this {
    if (origin) this.file(origin.file).put(origin.start).put(origin.end);
    else this.put(NONE);
    this.put(system ? (this.systems.get(system) ?? entered(this.systems, system)) : NONE);
    return this.string(name)
      .put(barNumber ?? NaN)
      .list(eventClasses)
      .string(account);
  }

  outline({ verbs, coordinates }: Outline): this {
    this.string(verbs).put(coordinates.length);
    for (let i = 0; i < coordinates.length; i++) this.put(coordinates[i]);
    return this;
  }

  stroke(stroke: Stroke | undefined): this {
    this.string(stroke?.cap);
    if (!stroke) return this;
    const { width, join, dash } = stroke;
    this.put(width)
      .string(join)
      .put(dash ? 1 : 0);
    return dash ? this.put(dash.on).put(dash.off).put(dash.phase) : this;
  }

  /** SVG tells the black of ink and the white of paper from colours that only look the same. */
  color(color: Color): this {
    if (color === BLACK || color === WHITE)
      return this.put(color === BLACK ? Tag.Black : Tag.White);
    return this.put(Tag.Color).put(color[0]).put(color[1]).put(color[2]).put(color[3]);
  }

  attributes(attributes: ReadonlyMap<string, string>): this {
    this.put(attributes.size);
    for (const [name, value] of attributes) this.string(name).string(value);
    return this;
  }

  text({ text, runs, isLeftOut, x, y }: ShapedText): this {
    this.string(text)
      .put(isLeftOut ? 1 : 0)
      .box({ x, y })
      .put(runs.length);
    for (const { face, size, glyphs } of runs) {
      const index = this.faceIndex(face);
      this.put(index).put(size).put(glyphs.length);
      for (const each of glyphs)
        this.letter(face, index, each.glyph).put(each.x).put(each.y).string(each.text);
    }
    return this;
  }

  private faceIndex(face: Face): number {
    const known = this.faces.get(face);
    if (known !== undefined) return known;
    this.news.faces.push(face.name);
    this.letters.push(new Set());
    return entered(this.faces, face);
  }

  private letter(face: Face, index: number, glyph: number): this {
    const sent = this.letters[index];
    if (sent.size < sent.add(glyph).size) {
      const outline = plainOutline(face.outline(glyph));
      this.news.letters.push({ face: index, glyph, outline, advance: face.advance(glyph) });
    }
    return this.put(glyph);
  }
}

function write<File>(out: ParcelWriter<File>, ink: Ink | undefined, detail: Detail): unknown {
  switch (ink?.kind) {
    case 'move':
      return write(out.put(Tag.Move).put(ink.x).put(ink.y), ink.child, detail);
    case 'mark':
      if (detail !== 'look') out.put(Tag.Mark).source(ink.source).box(ink.box);
      return write(out, ink.child, detail);
    case 'group':
      out.put(ink.survey ? Tag.System : Tag.Group).put(ink.children.length);
      for (const child of ink.children) write(out, child, detail);
      return out;
    case 'glyph':
      return out.put(Tag.Glyph).glyph(ink.glyph).put(ink.scale);
    case 'box':
      return out.put(Tag.Box).box(ink.box).put(ink.blot);
    case 'path':
      return out.put(Tag.Path).outline(ink.outline).put(Number(ink.isFilled)).stroke(ink.stroke);
    case 'text':
      return out.put(Tag.Text).text(ink.text);
    case 'scale':
      return write(out.put(Tag.Scale).put(ink.x).put(ink.y), ink.child, detail);
    case 'rotate':
      out.put(Tag.Rotate).put(ink.degrees).put(ink.about.x).put(ink.about.y);
      return write(out, ink.child, detail);
    case 'color':
      return write(out.color(ink.color), ink.child, detail);
    case 'clipped':
      return write(out.put(Tag.Clipped).outline(ink.region), ink.child, detail);
    case 'outlined':
      write(out.put(Tag.Outlined), ink.outline, detail);
      return write(out, ink.child, detail);
    case 'attributes':
      if (detail === 'linked') return out.refuse();
      if (detail === 'whole') out.put(Tag.Attributes).attributes(ink.attributes);
      return write(out, ink.child, detail);
    case 'link':
      if (typeof ink.target !== 'string') return out.refuse();
      return out.put(Tag.Link).box(ink.box).string(ink.target);
    case 'image':
    case 'delayed':
    case 'footnote':
      return out.refuse();
    case undefined:
      return out.put(Tag.Nothing);
    default:
      return ink satisfies never;
  }
}

/** Packs ink for one other thread, which must unpack every parcel, in order. */
export class InkPacker<File> {
  private readonly out: ParcelWriter<File>;

  /** `describe` gives nothing for a file that the other thread cannot know. */
  constructor(describe: (file: SourceFile) => File | undefined) {
    this.out = new ParcelWriter(describe);
  }

  /** Nothing if it holds a bitmap, a footnote, or what waits for the page breaks. */
  pack(ink: Ink | undefined, detail: Detail): Parcel<File> | undefined {
    write(this.out, ink, detail);
    return this.out.take();
  }
}
