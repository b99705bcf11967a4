import { type Box, Interval, Location, type SourceFile } from '../base/index.ts';
import type { Face, GlyphRun, MusicGlyph, Outline, ShapedText } from '../fonts/index.ts';
import { BLACK, WHITE } from './color.ts';
import type { Color, Ink, InkSource, Stroke } from './ink.ts';
import { type Letter, NONE, type News, type Parcel, Tag } from './parcel.ts';
import { survey } from './survey.ts';

/** As much of another thread's face as has been drawn. */
class SentFace implements Face {
  readonly letters: Letter[] = [];

  constructor(readonly name: string) {}

  outline(glyph: number): Outline {
    return this.letters[glyph].outline;
  }

  advance(glyph: number): number {
    return this.letters[glyph].advance;
  }
}

/** Unpacks the parcels of one `InkPacker`. Values are read in the order in which they are written here. */
export class InkUnpacker<File> {
  private numbers: Float64Array = new Float64Array(0);
  private at = 0;
  private isLost = false;
  private systems: object[] = [];
  private readonly strings: string[] = [];
  private readonly lists: (readonly string[])[] = [];
  private readonly glyphs: MusicGlyph[] = [];
  private readonly faces: SentFace[] = [];
  private readonly files: (SourceFile | undefined)[] = [];

  constructor(private readonly find: (file: File) => SourceFile | undefined) {}

  /** Nothing if a mark points into a file that is not found. */
  unpack({ numbers, news }: Parcel<File>): Ink | undefined {
    this.learn(news);
    this.numbers = numbers;
    this.at = 0;
    this.isLost = false;
    this.systems = [];
    const ink = this.optional();
    return this.isLost ? undefined : ink;
  }

  private learn({ strings, lists, glyphs, faces, letters, files }: News<File>): void {
    for (const text of strings) this.strings.push(text);
    for (const list of lists) this.lists.push(list);
    for (const glyph of glyphs) {
      const [left, right, bottom, top] = glyph.box;
      const box = { x: new Interval(left, right), y: new Interval(bottom, top) };
      this.glyphs.push({ ...glyph, box });
    }
    for (const name of faces) this.faces.push(new SentFace(name));
    for (const letter of letters) this.faces[letter.face].letters[letter.glyph] = letter;
    for (const file of files) this.files.push(this.find(file));
  }

  private next(): number {
    return this.numbers[this.at++];
  }

  private whole(): number {
    return this.numbers[this.at++] | 0;
  }

  private optional(): Ink | undefined {
    if (this.numbers[this.at] !== Tag.Nothing) return this.ink();
    this.at++;
    return undefined;
  }

  private ink(): Ink {
    const tag = this.whole();
    switch (tag) {
      case Tag.Move:
        return { kind: 'move', x: this.next(), y: this.next(), child: this.ink() };
      case Tag.Mark:
        return { kind: 'mark', source: this.source(), box: this.box(), child: this.ink() };
      case Tag.Group:
        return { kind: 'group', children: this.children() };
      case Tag.System: {
        const children = this.children();
        return { kind: 'group', children, survey: survey({ kind: 'group', children }) };
      }
      case Tag.Glyph:
        return { kind: 'glyph', glyph: this.glyphs[this.whole()], scale: this.next() };
      case Tag.Box:
        return { kind: 'box', box: this.box(), blot: this.next() };
      case Tag.Path: {
        const outline = this.outline();
        return { kind: 'path', outline, isFilled: this.whole() === 1, stroke: this.stroke() };
      }
      case Tag.Text:
        return { kind: 'text', text: this.text() };
      case Tag.Scale:
        return { kind: 'scale', x: this.next(), y: this.next(), child: this.ink() };
      case Tag.Rotate: {
        const degrees = this.next();
        const about = { x: this.next(), y: this.next() };
        return { kind: 'rotate', degrees, about, child: this.ink() };
      }
      case Tag.Color:
      case Tag.Black:
      case Tag.White:
        return { kind: 'color', color: this.color(tag), child: this.ink() };
      case Tag.Clipped:
        return { kind: 'clipped', region: this.outline(), child: this.ink() };
      case Tag.Outlined:
        return { kind: 'outlined', outline: this.optional(), child: this.optional() };
      case Tag.Attributes: {
        const attributes = new Map(this.several(() => [this.string(), this.string()] as const));
        return { kind: 'attributes', attributes, child: this.ink() };
      }
      case Tag.Link:
        return { kind: 'link', box: this.box(), target: this.string() };
      default:
        throw new Error(`a parcel of ink has the tag ${tag}`);
    }
  }

  private several<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.whole(); count > 0; count--) items.push(read());
    return items;
  }

  private children(): Ink[] {
    return this.several(() => this.ink());
  }

  private string(): string {
    return this.strings[this.whole()];
  }

  private entry<Entry>(table: readonly Entry[]): Entry | undefined {
    const index = this.whole();
    return index === NONE ? undefined : table[index];
  }

  private box(): Box {
    return { x: new Interval(this.next(), this.next()), y: new Interval(this.next(), this.next()) };
  }

  private origin(): Location | undefined {
    const index = this.whole();
    if (index === NONE) return undefined;
    const file = this.files[index];
    const start = this.whole();
    const end = this.whole();
    this.isLost ||= !file;
    return file && new Location(file, start, end);
  }

  private source(): InkSource {
    const origin = this.origin();
    const system = this.whole();
    const name = this.string();
    const bar = this.next();
    return {
      name,
      origin,
      system: system === NONE ? undefined : (this.systems[system] ??= {}),
      barNumber: Number.isNaN(bar) ? undefined : bar,
      eventClasses: this.entry(this.lists),
      account: this.entry(this.strings),
    };
  }

  private outline(): Outline {
    const verbs = this.string();
    const coordinates: number[] = [];
    for (let count = this.whole(); count > 0; count--) coordinates.push(this.next());
    return { verbs, coordinates };
  }

  private stroke(): Stroke | undefined {
    const cap = this.entry(this.strings) as Stroke['cap'] | undefined;
    if (!cap) return undefined;
    const stroke = { width: this.next(), cap, join: this.string() as Stroke['join'] };
    if (this.whole() === 0) return stroke;
    return { ...stroke, dash: { on: this.next(), off: this.next(), phase: this.next() } };
  }

  private color(tag: number): Color {
    if (tag === Tag.Color) return [this.next(), this.next(), this.next(), this.next()];
    return tag === Tag.Black ? BLACK : WHITE;
  }

  private text(): ShapedText {
    const text = this.string();
    const isLeftOut = this.whole() === 1;
    const { x, y } = this.box();
    return { text, isLeftOut, x, y, runs: this.several(() => this.run()) };
  }

  private run(): GlyphRun {
    return {
      face: this.faces[this.whole()],
      size: this.next(),
      glyphs: this.several(() => ({
        glyph: this.whole(),
        x: this.next(),
        y: this.next(),
        text: this.string(),
      })),
    };
  }
}
