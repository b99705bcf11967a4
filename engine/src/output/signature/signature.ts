import type { Box } from '../../base/index.ts';
import { type Bitmap, type Color, UNIT_SQUARE, type Ink, Transform } from '../../drawing/index.ts';
import type { MusicGlyph, ShapedText } from '../../fonts/index.ts';
import type { Page } from '../../layout/index.ts';
import { type InkOf, type Painter, type Shape, paint } from '../painter.ts';
import { Drawn } from './drawn.ts';
import type { MarkBox, Signature, SignatureMark, SignaturePage } from './format.ts';
import { Furniture, extentOf } from './furniture.ts';

interface DrawnMark {
  readonly drawn: Drawn;
  readonly ink: InkOf<'mark'>;
  readonly at: Transform;
}

function rounded(length: number): number {
  return Math.round(length * 1000) / 1000 + 0;
}

/** Listens to the same calls as the back ends, so that it records what they draw. */
class Recorder implements Painter {
  readonly marks: DrawnMark[] = [];
  readonly furniture: Furniture = new Furniture();
  private readonly outer: (Drawn | undefined)[] = [];
  private current: Drawn | undefined;

  enter(ink: InkOf<'mark' | 'attributes'>, at: Transform): void {
    this.outer.push(this.current);
    if (ink.kind !== 'mark') return;
    this.current = new Drawn();
    this.marks.push({ drawn: this.current, ink, at });
  }

  leave(): void {
    this.current = this.outer.pop();
  }

  glyph({ name, box }: MusicGlyph, at: Transform, color: Color): void {
    (this.current ?? this.furniture.lineFor(box, at)).addGlyph(name, color);
  }

  text(text: ShapedText, at: Transform, color: Color): void {
    if (text.text.trim() === '') return;
    if (!this.current) this.furniture.texts.push(text.text);
    (this.current ?? this.furniture.lineFor(text, at)).addText(text.text, color);
  }

  box(box: Box, blot: number, at: Transform, color: Color): void {
    (this.current ?? this.furniture.lineFor(box, at)).addBox(box, blot, at, color);
  }

  /** A picture counts as a box of its mean colour. */
  image({ pixels }: Bitmap, at: Transform): void {
    const sums: [number, number, number, number] = [0, 0, 0, 0];
    pixels.forEach((level, i) => (sums[i % 4] += (4 * level) / 255 / pixels.length));
    this.box(UNIT_SQUARE, 0, at, sums);
  }

  shape(shape: Shape, at: Transform, color: Color): void {
    (this.current ?? this.furniture.lineFor(extentOf(shape), at)).addShape(shape, at, color);
  }
}

function finiteBox([left, top, right, bottom]: readonly number[]): MarkBox | null {
  const box = [rounded(left), rounded(top), rounded(right), rounded(bottom)] as const;
  return box.every(Number.isFinite) ? box : null;
}

function boxOf({ ink: { box }, at }: DrawnMark): MarkBox | null {
  const topLeft = at.apply(box.x.lo, box.y.hi);
  const bottomRight = at.apply(box.x.hi, box.y.lo);
  return finiteBox([topLeft.x, -topLeft.y, bottomRight.x, -bottomRight.y]);
}

function describeMark(mark: DrawnMark, mainFile: string): SignatureMark {
  const { name, origin, barNumber, account } = mark.ink.source;
  return {
    grob: name,
    box: boxOf(mark),
    ...mark.drawn.look(),
    ...(origin && origin.file.name !== mainFile && { file: origin.file.name }),
    ...(origin && { line: origin.line }),
    ...(barNumber !== undefined && { bar: barNumber }),
    ...(account && { account }),
  };
}

function record(ink: Ink | undefined): Recorder {
  const recorder = new Recorder();
  paint(ink, recorder, Transform.IDENTITY);
  return recorder;
}

export function signPage({ stencil, width, height }: Page, mainFile: string): SignaturePage {
  const { marks, furniture } = record(stencil.ink);
  const systems = new Map<object | undefined, SignatureMark[]>();
  for (const mark of marks.filter(({ drawn }) => drawn.isInked)) {
    const { system } = mark.ink.source;
    if (!systems.has(system)) systems.set(system, []);
    systems.get(system)?.push(describeMark(mark, mainFile));
  }
  const lines = furniture.lines.map(({ drawn, edges }) => ({
    grob: 'PageText',
    box: finiteBox(edges),
    ...drawn.look(),
  }));
  return {
    size: [rounded(width), rounded(height)],
    text: furniture.texts.join(' '),
    furniture: lines,
    systems: [...systems.values()],
  };
}

/** JSON with one mark to a line, so that two signatures can be compared as text. */
export function formatSignature({ format, pages }: Signature): string {
  const list = (items: readonly string[]): string => `[\n${items.join(',\n')}\n]`;
  const markList = (marks: readonly SignatureMark[]): string =>
    list(marks.map((mark) => JSON.stringify(mark)));
  const formatted = pages.map(({ size, text, furniture, systems }) => {
    const marks = systems.map(markList);
    const outside = furniture?.length ? `"furniture":${markList(furniture)},` : '';
    return `{"size":${JSON.stringify(size)},"text":${JSON.stringify(text)},${outside}"systems":${list(marks)}}`;
  });
  return `{"format":${format},"pages":${list(formatted)}}\n`;
}
