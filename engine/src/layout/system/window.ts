import { type Direction, appendTo } from '../../base/index.ts';
import {
  type Grob,
  type LineSpan,
  O,
  type OtherLines,
  P,
  type Question,
  type Sheet,
} from '../../interpret/index.ts';
import type { Cut } from './cut.ts';
import type { LineGrobs, SystemMaker } from './make-system.ts';

/** Is told of all that a system learns of its sheet beyond its own line. */
export interface Lookout extends Pick<OtherLines, 'reach' | 'noteAnswer'> {
  touch(line: number): void;
  /** The line's grobs are copied for the system, which may then read all that they can. */
  draft(line: number): void;
}

function afterLineBreaking([system]: LineGrobs): void {
  system.get(P.afterLineBreaking);
  for (const grob of system.list(O.allElements)) grob.get(P.afterLineBreaking);
}

/** The systems that can see each other: one with the drafts that it asks for, or all of a score. */
export class Window implements OtherLines {
  private readonly made = new Map<number, LineGrobs>();
  private readonly forms = new Map<number, Map<Grob, Grob>>();

  constructor(
    private readonly cut: Cut,
    private readonly maker: SystemMaker,
    private readonly lookout?: Lookout,
  ) {}

  /** Makes all the systems out of the sheet's own grobs, where Scheme expects to find them. */
  openAll(): void {
    const { sheet, lines } = this.cut;
    const all = lines.map((_, line) => this.make(line, sheet));
    const pieces = new Map<Grob, Grob[]>();
    for (const grob of all.flat()) {
      if (grob.isSpanner && grob.copiedFrom) appendTo(pieces, grob.copiedFrom, grob);
    }
    for (const [whole, each] of pieces) whole.pieces = each;
    for (const grobs of all) afterLineBreaking(grobs);
  }

  open(line: number): LineGrobs {
    let grobs = this.made.get(line);
    if (!grobs) {
      const { sheet, residents } = this.cut;
      if (this.made.size > 0) sheet.counters.draftedLines++;
      afterLineBreaking((grobs = this.make(line, sheet.forSystem(residents[line]))));
    }
    return grobs;
  }

  lineOf(grob: Grob): number {
    this.reach(grob);
    return this.cut.lineOf(grob);
  }

  spanOf(spanner: Grob): LineSpan | undefined {
    this.reach(spanner);
    return this.cut.spanOf(spanner);
  }

  goesOn(spanner: Grob, line: number, side: Direction): boolean {
    const span = this.cut.spanOf(spanner);
    return span !== undefined && line !== (side < 0 ? span.first : span.last);
  }

  reach(grob: Grob): void {
    this.lookout?.reach(grob);
  }

  noteAnswer(
    question: Question<unknown>,
    grob: Grob,
    start: number,
    end: number,
    answer: unknown,
  ): void {
    this.lookout?.noteAnswer(question, grob, start, end, answer);
  }

  ranksOf(line: number): readonly [number, number] {
    this.lookout?.touch(line);
    const { start, end } = this.cut.lines[line];
    return [start.rank, end.rank];
  }

  formOn(grob: Grob, line: number): Grob | undefined {
    let forms = this.forms.get(line);
    if (!forms) {
      this.lookout?.draft(line);
      const sourceOf = (form: Grob): Grob =>
        (form.isSpanner && form.copiedFrom) || form.sheet.sourceOf(form);
      forms = new Map(this.open(line).map((form) => [sourceOf(form), form]));
      this.forms.set(line, forms);
    }
    return forms.get(grob);
  }

  private make(line: number, sheet: Sheet): LineGrobs {
    sheet.lines = this;
    const grobs = sheet.cx.profile.time('system making', () => this.maker.make(line, sheet));
    this.made.set(line, grobs);
    return grobs;
  }
}
