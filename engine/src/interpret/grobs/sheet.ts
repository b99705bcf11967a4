import { type Compilation, type Counters, IntervalPool, Slot } from '../../base/index.ts';
import type { Key, OutputDefinition } from '../../music/index.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import type { GrobType } from './grob-type.ts';
import type { Grob } from './grob.ts';
import { Shape } from './shape.ts';

export interface PropertyWatch {
  onComputed?: (grob: Grob, key: Key<unknown>, value: unknown) => void;
}

/** For the options that check or count what callbacks compute. */
export const PROPERTY_WATCH: Slot<PropertyWatch> = new Slot(() => ({}));

/** All the grobs of one score: first as one endless line, and later broken into systems. */
export class Sheet {
  /** Every grob, broken copies too, in the order in which they were made. */
  readonly grobs: Grob[] = [];
  /** By rank. Each moment has a non-musical column (clefs, bar lines), then a musical one. */
  readonly columns: Grob[] = [];
  /** The `System` grob of the endless line. Its pieces are the systems. */
  root: Grob | undefined;
  readonly watch: PropertyWatch;
  readonly counters: Counters;
  /** For the extents that grobs keep. */
  readonly intervals: IntervalPool = new IntervalPool();
  /** The layout's `staff-space`, `line-thickness` and `blot-diameter`. */
  readonly staffSpace: number;
  readonly lineThickness: number;
  readonly blot: number;
  private readonly shapes = new Map<GrobType, Shape>();
  private readonly state = new Map<unknown, unknown>();

  constructor(
    readonly cx: Compilation,
    /** Its lengths are in staff spaces of the book's global staff size. */
    readonly layout: OutputDefinition,
  ) {
    this.watch = cx.use(PROPERTY_WATCH);
    this.counters = cx.counters;
    this.staffSpace = layout.number('staff-space', 1);
    this.lineThickness = layout.number('line-thickness', 0.1);
    this.blot = layout.number('blot-diameter');
  }

  shapeOf(type: GrobType): Shape {
    let shape = this.shapes.get(type);
    if (!shape) this.shapes.set(type, (shape = new Shape(type, this.shapes.size)));
    return shape;
  }

  /** Whether any grob that has been made has the interface. */
  holds(grobInterface: GrobInterface): boolean {
    for (const type of this.shapes.keys()) if (type.interfaces.has(grobInterface)) return true;
    return false;
  }

  /** What `make` gives for this score; it is called once. */
  use<T>(make: (sheet: Sheet) => T): T {
    const known = this.state.get(make);
    if (known !== undefined) return known as T;
    const made = make(this);
    this.state.set(make, made);
    return made;
  }
}
