import {
  type Compilation,
  type Counters,
  type Direction,
  IntervalPool,
  Slot,
  spoil,
} from '../../base/index.ts';
import type { Key, OutputDefinition } from '../../music/index.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import type { GrobType } from './grob-type.ts';
import type { Grob } from './grob.ts';
import { Shape } from './shape.ts';

export interface PropertyWatch {
  onComputed?: (grob: Grob, key: Key<unknown>, value: unknown) => void;
}

/** For the options that check or count what callbacks compute. */
export const PROPERTY_WATCH: Slot<PropertyWatch> = new Slot(() => ({}), 'setting');

/** The index of a grob that is not among those of a sheet. */
export const ASIDE = -1;

/** Some lines of a score, by their numbers. It is empty if `last` is less than `first`. */
export interface LineSpan {
  readonly first: number;
  readonly last: number;
}

/** All that a system may ask about the other lines of its score. The grobs given are the sheet's. */
export interface OtherLines {
  /** The line that a grob lies on; -1 if it is on none, or is broken into pieces. */
  lineOf(grob: Grob): number;
  /** The lines on which a spanner has a piece, if it is broken. */
  spanOf(spanner: Grob): LineSpan | undefined;
  /** The ranks of the columns at the two ends of a line. */
  ranksOf(line: number): readonly [start: number, end: number];
  /** A grob's copy or piece on a line. Another line is drafted for the asker, which is costly. */
  formOn(grob: Grob, line: number): Grob | undefined;
  /** Whether a broken spanner has a piece on the line before or after this one. */
  goesOn(spanner: Grob, line: number, side: Direction): boolean;
  /** Says that the system is about to read a grob of the sheet. */
  reach(grob: Grob): void;
  /** Says that the system has had this answer, and depends on nothing else of the grob's whole. */
  noteAnswer(
    question: Question<unknown>,
    grob: Grob,
    start: number,
    end: number,
    answer: unknown,
  ): void;
}

/** Something about a grob of the sheet, between two columns. It must be no closure. */
export type Question<Answer> = (grob: Grob, start: number, end: number) => Answer;

/**
 * All the grobs of one score, on one endless line. Each system has a sheet of its own too, for its
 * copies of them, so that nothing that it works out is kept when it has been drawn.
 */
export class Sheet {
  /** Every grob, broken copies too, in the order in which they were made. */
  readonly grobs: Grob[] = [];
  /**
   * By rank. Each moment has a non-musical column (clefs, bar lines), then a musical one. A system's
   * sheet has only the ranks of its line.
   */
  readonly columns: Grob[] = [];
  /** The `System` grob of the endless line. Its pieces are the systems. */
  root: Grob | undefined = undefined;
  /** The sheet of the whole score: itself, unless it is a system's. */
  readonly whole: Sheet;
  /** Set on a sheet that holds a system. */
  lines: OtherLines | undefined = undefined;
  readonly watch: PropertyWatch;
  readonly counters: Counters;
  /** For the extents that grobs keep. */
  readonly intervals: IntervalPool;
  /** The layout's `staff-space`, `line-thickness` and `blot-diameter`. */
  readonly staffSpace: number;
  readonly lineThickness: number;
  readonly blot: number;
  private readonly shapes = new Map<GrobType, Shape>();
  private readonly state: Map<unknown, unknown>;
  private readonly tables = new Map<GrobTable<unknown>, Map<Grob, unknown>>();

  constructor(
    readonly cx: Compilation,
    /** Its lengths are in staff spaces of the book's global staff size. */
    readonly layout: OutputDefinition,
    whole?: Sheet,
    /** By the index of a shape, how many grobs of it are expected. */
    private readonly expected: readonly number[] = [],
  ) {
    this.whole = whole ?? this;
    this.watch = cx.use(PROPERTY_WATCH);
    this.counters = cx.counters;
    this.intervals = whole?.intervals ?? new IntervalPool();
    this.state = whole?.state ?? new Map();
    this.staffSpace = whole?.staffSpace ?? layout.number('staff-space', 1);
    this.lineThickness = whole?.lineThickness ?? layout.number('line-thickness', 0.1);
    this.blot = whole?.blot ?? layout.number('blot-diameter');
  }

  /** An empty sheet for the copies of one system's grobs. */
  forSystem(grobs: readonly Grob[]): Sheet {
    const counts = new Array<number>(this.shapes.size).fill(0);
    for (const { shape } of grobs) counts[shape.index]++;
    return new Sheet(this.cx, this.layout, this, counts);
  }

  /** Gives a new grob its `index`: the next one, unless it is made `ASIDE` or for a reserved place. */
  enter(grob: Grob, place: number = this.grobs.length): number {
    if (this.whole !== this) {
      this.counters.systemGrobs++;
      return ASIDE;
    }
    if (place === ASIDE) return place;
    this.counters.grobs++;
    this.grobs[place] = grob;
    return place;
  }

  /** Keeps a place in the order of drawing for a grob that may come later. A dead one holds it. */
  reserve(holder: Grob): number {
    return this.grobs.push(holder) - 1;
  }

  shapeOf(type: GrobType): Shape {
    let shape = this.shapes.get(type);
    if (!shape) {
      const model = this.whole.shapes.get(type);
      shape = model
        ? new Shape(type, model.index, model, this.expected[model.index])
        : new Shape(type, this.shapes.size);
      this.shapes.set(type, shape);
    }
    return shape;
  }

  /** Whether any grob of the score has the interface. */
  holds(grobInterface: GrobInterface): boolean {
    for (const type of this.whole.shapes.keys())
      if (type.interfaces.has(grobInterface)) return true;
    return false;
  }

  /**
   * What `make` gives for this score; it is called once. All systems share it, so once lines are
   * broken it may only remember what any of them would find. For grobs, see `GrobTable`. It may tell
   * of the whole score, so a system that uses it is not kept between edits.
   */
  use<T>(make: (sheet: Sheet) => T): T {
    if (this.lines) spoil(this.cx);
    return this.cache(make);
  }

  /** The same for what depends on no grob but those that it is asked about. */
  cache<T>(make: (sheet: Sheet) => T): T {
    const known = this.state.get(make);
    if (known !== undefined) return known as T;
    const made = make(this.whole);
    this.state.set(make, made);
    return made;
  }

  /** The grob of the whole sheet that one of this sheet stands in for, or else that grob itself. */
  sourceOf(grob: Grob): Grob {
    return grob.index === ASIDE ? grob : this.whole.grobs[grob.index];
  }

  /** What the tables hold for its grobs. */
  *tableEntries(): Generator<readonly [GrobTable<unknown>, Grob, unknown]> {
    for (const [table, entries] of this.tables) {
      for (const [grob, value] of entries) yield [table, grob, value];
    }
  }

  entriesOf<Value>(table: GrobTable<Value>): Map<Grob, Value> | undefined {
    return this.tables.get(table) as Map<Grob, Value> | undefined;
  }

  record<Value>(table: GrobTable<Value>, grob: Grob, value: Value): void {
    if (Object.isFrozen(this))
      throw new TypeError(`a table of a frozen ${grob.name} is written to`);
    this.tables.set(table, (this.entriesOf(table) ?? new Map()).set(grob, value));
  }

  /** From now on, to change any of its grobs throws. This is slow, and serves as a check. */
  freeze(): void {
    for (const each of [this, this.grobs, this.columns, ...this.grobs]) Object.freeze(each);
    for (const shape of this.shapes.values()) shape.freeze();
  }
}

/** A value for each grob that is no property. Like one, it passes to the grob's copy in a system. */
export class GrobTable<Value> {
  get(grob: Grob): Value | undefined {
    const { sheet } = grob;
    return (
      sheet.entriesOf(this)?.get(grob) ?? sheet.whole.entriesOf(this)?.get(sheet.sourceOf(grob))
    );
  }

  set(grob: Grob, value: Value): Value {
    grob.sheet.record(this, grob, value);
    return value;
  }
}
