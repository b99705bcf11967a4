import { type Compilation, type Location, appendTo } from '../../base/index.ts';
import {
  FILE_SEES_GROBS,
  type Grob,
  type LineSpan,
  O,
  type OtherLines,
  P,
  type Sheet,
} from '../../interpret/index.ts';
import type { Line } from '../lines/line-breaker.ts';
import { placeColumns } from '../lines/place-columns.ts';
import {
  type SystemPlace,
  type SystemProfile,
  linesToPlace,
  placeLines,
  profileSystem,
} from '../vertical/system-profile.ts';
import { Cut } from './cut.ts';
import { type System, type Wanted, drawSystem } from './draw-system.ts';
import { type LineGrobs, SystemMaker } from './make-system.ts';

function afterLineBreaking([system]: LineGrobs): void {
  system.get(P.afterLineBreaking);
  for (const grob of system.list(O.allElements)) grob.get(P.afterLineBreaking);
}

/** The systems that can see each other: one with the drafts that it asks for, or all of a score. */
class Window implements OtherLines {
  private readonly made = new Map<number, LineGrobs>();
  private readonly forms = new Map<number, Map<Grob, Grob>>();

  constructor(
    private readonly cut: Cut,
    private readonly maker: SystemMaker,
  ) {}

  /** Makes all the systems out of the sheet's own grobs, where Scheme expects to find them. */
  openAll(): void {
    const { sheet, lines } = this.cut;
    const all = lines.map((_, line) => this.make(line, sheet));
    const pieces = new Map<Grob, Grob[]>();
    for (const grob of all.flat()) {
      if (grob.isSpanner && grob.original) appendTo(pieces, grob.original, grob);
    }
    for (const [whole, each] of pieces) whole.pieces = each;
    for (const grobs of all) afterLineBreaking(grobs);
  }

  open(line: number): LineGrobs {
    let grobs = this.made.get(line);
    if (!grobs) {
      const { sheet } = this.cut;
      if (this.made.size > 0) sheet.counters.draftedLines++;
      afterLineBreaking((grobs = this.make(line, sheet.forSystem())));
    }
    return grobs;
  }

  lineOf(grob: Grob): number {
    return this.cut.lineOf(grob);
  }

  spanOf(spanner: Grob): LineSpan | undefined {
    return this.cut.spanOf(spanner);
  }

  ranksOf(line: number): readonly [number, number] {
    const { start, end } = this.cut.lines[line];
    return [start.rank, end.rank];
  }

  formOn(grob: Grob, line: number): Grob | undefined {
    let forms = this.forms.get(line);
    if (!forms) {
      const sourceOf = (form: Grob): Grob => (form.isSpanner && form.original) || form.source;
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

/** A sheet with the lines that have been chosen for it. */
export class BrokenSheet {
  private readonly cut: Cut;
  private readonly maker: SystemMaker;
  /** Its procedures may reach from one system into another, so all are made at once. */
  private readonly isInOrder: boolean;
  private all: Window | undefined = undefined;

  constructor(
    readonly sheet: Sheet,
    lines: readonly Line[],
    /** Where the score stands in its file. */
    readonly origin: Location | undefined,
  ) {
    const { profile } = sheet.cx;
    const columns = profile.time('line breaking', () => placeColumns(sheet, lines));
    this.cut = profile.time('system making', () => new Cut(sheet, columns));
    this.maker = new SystemMaker(this.cut);
    this.isInOrder = sheet.cx.use(FILE_SEES_GROBS).isTrue;
    if (this.isInOrder) sheet.counters.scoresInOrder++;
    else if (sheet.cx.flag('finish-in-reverse')) sheet.freeze();
  }

  /** The `System` grob of a line, with all its grobs linked. */
  open(line: number): Grob {
    if (this.isInOrder && !this.all) (this.all = new Window(this.cut, this.maker)).openAll();
    return (this.all ?? new Window(this.cut, this.maker)).open(line)[0];
  }
}

/** Does a step for each of some systems. Their order is free, as `finish-in-reverse` shows. */
export function inAnyOrder<From, To>(
  cx: Compilation,
  systems: readonly From[],
  step: (each: From) => To,
): To[] {
  return isReversed(cx) ? systems.toReversed().map(step).reverse() : systems.map(step);
}

export function isReversed(cx: Compilation): boolean {
  return cx.flag('finish-in-reverse') && !cx.use(FILE_SEES_GROBS).isTrue;
}

/**
 * A system that is shaped, and waits for its page to say how far apart its staves are: beams, bar
 * lines and braces that cross from one to another cannot be drawn before that.
 */
export class Draft {
  readonly profile: SystemProfile;
  private readonly lines: readonly Grob[];

  constructor(
    readonly system: Grob,
    private readonly origin: Location | undefined,
  ) {
    this.lines = linesToPlace(system);
    this.profile = profileSystem(system, this.lines);
  }

  place(place: SystemPlace): void {
    placeLines(this.lines, place);
  }

  /** The system as plain data. Its grobs are not needed after this. */
  draw(wanted: Wanted): System {
    return this.system.cx.profile.time('drawing', () =>
      drawSystem(this.system, this.origin, wanted),
    );
  }
}

/** Shapes one line of a sheet. It reads the sheet, and depends on no other line's being finished. */
export function finish(sheet: BrokenSheet, line: number): Draft {
  return sheet.sheet.cx.profile.time('shaping', () => new Draft(sheet.open(line), sheet.origin));
}
