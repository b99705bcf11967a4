import { FILE_SEES_GROBS, type Grob, P, type Sheet } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import type { Line } from '../lines/line-breaker.ts';
import type { Measures } from '../lines/measures.ts';
import { placeColumns } from '../lines/place-columns.ts';
import { Cut } from './cut.ts';
import { type Draft, ShapedDraft } from './finish.ts';
import { SystemMaker } from './make-system.ts';
import { type Lookout, Window } from './window.ts';

/** A score that is ready for breaking. */
export interface SpacedScore {
  readonly measures: Measures;
  /** All the scores of a part learn their lines before any is broken, for those in other threads. */
  expect?(lines: readonly Line[]): void;
  breakInto(lines: readonly Line[]): BrokenScore;
}

export interface LineFacts {
  /** The bar in which it starts. */
  readonly bar: number;
  readonly labels: readonly string[];
}

/** A score with the lines that have been chosen for it. */
export interface BrokenScore {
  readonly lines: readonly LineFacts[];
  /** Shapes one line. It reads the sheet, and depends on no other line's being finished. */
  finish(line: number): Draft;
}

export class BrokenSheet implements BrokenScore {
  readonly lines: readonly LineFacts[];
  readonly cut: Cut;
  /** Its procedures may reach from one system into another, so all are made at once. */
  readonly isInOrder: boolean;
  private readonly maker: SystemMaker;
  private all: Window | undefined = undefined;

  constructor(
    private readonly sheet: Sheet,
    { breaks }: Measures,
    lines: readonly Line[],
  ) {
    const { profile } = sheet.cx;
    this.lines = lines.map(({ from, to }) =>
      factsOf(
        sheet.columns.slice(
          breaks[from].rank,
          to === breaks.length - 1 ? undefined : breaks[to].rank,
        ),
      ),
    );
    const columns = profile.time('line breaking', () => placeColumns(sheet, lines));
    this.cut = profile.time('system making', () => new Cut(sheet, columns));
    this.maker = new SystemMaker(this.cut);
    this.isInOrder = sheet.cx.use(FILE_SEES_GROBS).isTrue;
    if (this.isInOrder) sheet.counters.scoresInOrder++;
    else if (sheet.cx.flag('finish-in-reverse')) sheet.freeze();
  }

  finish(line: number, lookout?: Lookout): Draft {
    return this.sheet.cx.profile.time('shaping', () => new ShapedDraft(this.open(line, lookout)));
  }

  /** The `System` grob of a line, with all its grobs linked. */
  private open(line: number, lookout: Lookout | undefined): Grob {
    if (this.isInOrder && !this.all) (this.all = new Window(this.cut, this.maker)).openAll();
    return (this.all ?? new Window(this.cut, this.maker, lookout)).open(line)[0];
  }
}

/** A label at a line break belongs to the line that starts there. */
function factsOf(columns: readonly Grob[]): LineFacts {
  return {
    bar: as(T.number, columns[0].get(P.rhythmicLocation)?.car) ?? 1,
    labels: columns.flatMap((column) => as(T.symbols, column.get(P.labels)) ?? []),
  };
}

export class SpacedSheet implements SpacedScore {
  constructor(
    private readonly sheet: Sheet,
    readonly measures: Measures,
  ) {}

  breakInto(lines: readonly Line[]): BrokenSheet {
    return new BrokenSheet(this.sheet, this.measures, lines);
  }
}
