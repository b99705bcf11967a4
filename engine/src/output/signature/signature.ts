import { type Ink, Transform } from '../../drawing/index.ts';
import type { Page } from '../../layout/index.ts';
import { type InkOf, type Painter, paint } from '../painter.ts';
import type { MarkBox, Signature, SignatureMark, SignaturePage } from './format.ts';

/** What has been drawn for one grob, or outside all grobs. */
interface Drawn {
  readonly glyphs: string[];
  readonly texts: string[];
  isInked: boolean;
}

interface DrawnMark extends Drawn {
  readonly ink: InkOf<'mark'>;
  readonly at: Transform;
}

function rounded(length: number): number {
  return Math.round(length * 1000) / 1000 + 0;
}

/** Listens to the same calls as the back ends, so that it records what they draw. */
class Recorder implements Painter {
  readonly marks: DrawnMark[] = [];
  readonly page: Drawn = { glyphs: [], texts: [], isInked: false };
  private readonly outer: Drawn[] = [];
  private current: Drawn = this.page;

  enter(ink: InkOf<'mark' | 'attributes'>, at: Transform): void {
    this.outer.push(this.current);
    if (ink.kind !== 'mark') return;
    const mark = { glyphs: [], texts: [], isInked: false, ink, at };
    this.marks.push(mark);
    this.current = mark;
  }

  leave(): void {
    this.current = this.outer.pop() ?? this.page;
  }

  glyph({ name }: { name: string }): void {
    this.current.glyphs.push(name);
    this.current.isInked = true;
  }

  text({ text }: { text: string }): void {
    if (text.trim() === '') return;
    this.current.texts.push(text);
    this.current.isInked = true;
  }

  box(): void {
    this.current.isInked = true;
  }

  shape(): void {
    this.current.isInked = true;
  }
}

function boxOf({ ink: { box }, at }: DrawnMark): MarkBox | null {
  const topLeft = at.apply(box.x.lo, box.y.hi);
  const bottomRight = at.apply(box.x.hi, box.y.lo);
  const edges = [topLeft.x, -topLeft.y, bottomRight.x, -bottomRight.y].map(rounded);
  return edges.every(Number.isFinite) ? [edges[0], edges[1], edges[2], edges[3]] : null;
}

function describeMark(mark: DrawnMark, mainFile: string): SignatureMark {
  const { name, origin, barNumber } = mark.ink.source;
  return {
    grob: name,
    box: boxOf(mark),
    ...(mark.glyphs.length > 0 && { glyphs: mark.glyphs }),
    ...(mark.texts.length > 0 && { text: mark.texts.join(' ') }),
    ...(origin && origin.file.name !== mainFile && { file: origin.file.name }),
    ...(origin && { line: origin.line }),
    ...(barNumber !== undefined && { bar: barNumber }),
  };
}

function record(ink: Ink | undefined): Recorder {
  const recorder = new Recorder();
  paint(ink, recorder, Transform.IDENTITY);
  return recorder;
}

export function signPage({ stencil, width, height }: Page, mainFile: string): SignaturePage {
  const { marks, page } = record(stencil.ink);
  const systems = new Map<object | undefined, SignatureMark[]>();
  for (const mark of marks.filter(({ isInked }) => isInked)) {
    const { system } = mark.ink.source;
    if (!systems.has(system)) systems.set(system, []);
    systems.get(system)?.push(describeMark(mark, mainFile));
  }
  return {
    size: [rounded(width), rounded(height)],
    text: page.texts.join(' '),
    systems: [...systems.values()],
  };
}

/** JSON with one mark to a line, so that two signatures can be compared as text. */
export function formatSignature({ format, pages }: Signature): string {
  const list = (items: readonly string[]): string => `[\n${items.join(',\n')}\n]`;
  const formatted = pages.map(({ size, text, systems }) => {
    const marks = systems.map((system) => list(system.map((mark) => JSON.stringify(mark))));
    return `{"size":${JSON.stringify(size)},"text":${JSON.stringify(text)},"systems":${list(marks)}}`;
  });
  return `{"format":${format},"pages":${list(formatted)}}\n`;
}
