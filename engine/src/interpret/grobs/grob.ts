import {
  type Axis,
  type Digest,
  type Direction,
  Interval,
  LEFT,
  type Location,
  RIGHT,
  X,
  spoil,
} from '../../base/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import type { StreamEvent } from '../event.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import { O } from '../properties/grob-links.ts';
import { P } from '../properties/grob-properties.ts';
import { GrobProperties } from './grob-properties.ts';
import type { GrobType } from './grob-type.ts';
import type { Shape } from './shape.ts';
import type { Sheet } from './sheet.ts';

export type Cause = StreamEvent | Grob | undefined;

/** The last column of an estimate that is for the whole score. */
export const LAST_COLUMN: number = 2 ** 31 - 1;

const NO_PIECES: readonly Grob[] = [];

function nearestShared(one: Grob, other: Grob, axis: Axis): Grob | undefined {
  const isX = axis === X;
  for (let ours: Grob | undefined = one; ours; ours = isX ? ours.xParent : ours.yParent) {
    let theirs: Grob | undefined = other;
    while (theirs && theirs !== ours) theirs = isX ? theirs.xParent : theirs.yParent;
    if (theirs) return theirs;
  }
  return undefined;
}

/**
 * A graphical object. An *item* stands in one column; a *spanner* runs between two items. Its
 * place on each axis is an offset from its parent on that axis.
 */
export class Grob extends GrobProperties {
  xParent: Grob | undefined;
  yParent: Grob | undefined;
  private xOffset: number | undefined;
  private yOffset: number | undefined;
  readonly isSpanner: boolean;
  /** A column's or a system's place in its score; -1 for other grobs. */
  rank: number;
  /** Its system, once lines are broken. A system is its own. */
  system: Grob | undefined;
  readonly type: GrobType;
  readonly sheet: Sheet;
  readonly shape: Shape;
  /**
   * An item's copies for the end and for the start of a line. A spanner has its pieces here only
   * where all systems are made at once, for Scheme; built-in code asks `siblingsOf` a piece.
   */
  pieces: readonly Grob[];
  /** `LEFT` for an item's copy at the end of a line, `RIGHT` for the one at the start. */
  breakStatus: Direction;
  private estimatedHeight: Interval | undefined;
  cause: Cause;
  /** The `original`, for the code that makes systems. To read it is not noted. */
  copiedFrom: Grob | undefined;
  private leftBound: Grob | undefined;
  private rightBound: Grob | undefined;
  /** Its place among the sheet's grobs, or that of the one that it stands for in a system. */
  index: number;

  /** Fields lie in memory in this order, so those that are read most come first. */
  constructor(
    shape: Shape,
    sheet: Sheet,
    defaults: readonly unknown[],
    isSpanner: boolean,
    cause: Cause,
    place?: number,
  ) {
    super(shape, defaults);
    this.xParent = undefined;
    this.yParent = undefined;
    this.xOffset = undefined;
    this.yOffset = undefined;
    this.isSpanner = isSpanner;
    this.rank = -1;
    this.system = undefined;
    this.type = shape.type;
    this.sheet = sheet;
    this.shape = shape;
    this.pieces = NO_PIECES;
    this.breakStatus = 0;
    this.estimatedHeight = undefined;
    this.cause = cause;
    this.copiedFrom = undefined;
    this.leftBound = undefined;
    this.rightBound = undefined;
    this.index = sheet.enter(this, place);
  }

  get name(): string {
    return this.type.name;
  }

  get layout(): OutputDefinition {
    return this.sheet.layout;
  }

  has(grobInterface: GrobInterface): boolean {
    if (this.type.interfaces.has(grobInterface)) return true;
    return grobInterface === (this.isSpanner ? 'spanner-interface' : 'item-interface');
  }

  /** The event that caused it, directly or through other grobs. */
  get event(): StreamEvent | undefined {
    const { cause } = this;
    return cause instanceof Grob ? cause.event : cause;
  }

  get origin(): Location | undefined {
    return this.event?.origin;
  }

  warn(message: string): void {
    this.cx.diagnostics.warning(message, this.origin);
  }

  describe(): string {
    return `#<Grob ${this.name} >`;
  }

  /** Takes it out of the score: it loses its properties, its parents and its bounds. */
  suicide(): void {
    this.clearProperties();
    this.xParent = this.yParent = undefined;
    this.xOffset = this.yOffset = this.estimatedHeight = undefined;
  }

  /** A copy for one side of a break or for one system, with all that is known so far. */
  copy(sheet: Sheet = this.sheet): Grob {
    const { defaults, isSpanner, cause } = this;
    const shape = sheet === this.sheet ? this.shape : sheet.shapeOf(this.type);
    const copy = new Grob(shape, sheet, defaults, isSpanner, cause);
    shape.copyRow(this.shape, this.row, copy.row);
    copy.holdsCallbacks = this.holdsCallbacks;
    copy.copiedFrom = this;
    copy.xParent = this.xParent;
    copy.yParent = this.yParent;
    copy.xOffset = this.xOffset;
    copy.yOffset = this.yOffset;
    copy.rank = this.rank;
    return copy;
  }

  /** A copy that takes its place in a system. Its parents, bounds and links are still the sheet's. */
  standIn(sheet: Sheet): Grob {
    const copy = this.copy(sheet);
    copy.index = this.index;
    copy.copiedFrom = this.copiedFrom;
    copy.breakStatus = this.breakStatus;
    copy.estimatedHeight = this.estimatedHeight;
    return copy;
  }

  /**
   * The grob of the sheet that this is a broken copy of. A system may read it, but not change it,
   * and then depends on all the lines that it touches.
   */
  get original(): Grob | undefined {
    const { copiedFrom } = this;
    if (copiedFrom) this.sheet.lines?.reach(copiedFrom);
    return copiedFrom;
  }

  /** The grob of the sheet that it stands in for, or else itself. A system that asks is not kept. */
  get source(): Grob {
    if (this.sheet.lines) spoil(this.cx);
    return this.sheet.sourceOf(this);
  }

  digestInto(digest: Digest): void {
    digest.identity(this);
  }

  /** All that its copy in a system starts with, but for its parents and bounds. */
  digestOwn(digest: Digest): void {
    digest.identity(this.type).add(this.defaults).add(this.cause);
    digest.add(this.xOffset).add(this.yOffset).add(this.estimatedHeight);
    digest.whole(this.breakStatus).add(this.isSpanner);
  }

  parent(axis: Axis): Grob | undefined {
    return axis === X ? this.xParent : this.yParent;
  }

  setParent(axis: Axis, parent: Grob | undefined): void {
    if (axis === X) this.xParent = parent;
    else this.yParent = parent;
  }

  /** The offset from its parent. While it is being computed, it counts as zero. */
  offset(axis: Axis): number {
    const known = axis === X ? this.xOffset : this.yOffset;
    if (known !== undefined) return known;
    if (axis === X) this.xOffset = 0;
    else this.yOffset = 0;
    this.translate(axis, this.number(axis === X ? P.XOffset : P.YOffset));
    return (axis === X ? this.xOffset : this.yOffset) ?? 0;
  }

  /** Adds to the offset. If that has not been computed yet, it now never will be. */
  translate(axis: Axis, amount: number): void {
    const step = Number.isFinite(amount) ? amount : 0;
    if (axis === X) this.xOffset = (this.xOffset ?? 0) + step;
    else this.yOffset = (this.yOffset ?? 0) + step;
  }

  /** Its coordinate relative to an ancestor on that axis. */
  relative(ancestor: Grob | undefined, axis: Axis): number {
    if (ancestor === this) return 0;
    const offset = (axis === X ? this.xOffset : this.yOffset) ?? this.offset(axis);
    const parent = axis === X ? this.xParent : this.yParent;
    return parent && parent !== ancestor ? offset + parent.relative(ancestor, axis) : offset;
  }

  extent(ancestor: Grob | undefined, axis: Axis): Interval {
    const own = this.get(axis === X ? P.XExtent : P.YExtent) ?? Interval.EMPTY;
    const key = axis === X ? P.minimumXExtent : P.minimumYExtent;
    // Hardly any grob has one, and this is asked very often.
    const mayHaveLeast = this.columns[key.id] !== undefined || this.defaults[key.id] !== undefined;
    const least = mayHaveLeast ? this.get(key) : undefined;
    const whole = least ? own.union(least) : own;
    return ancestor === this ? whole : whole.shifted(this.relative(ancestor, axis));
  }

  /** Its extent, or the point where it stands if it has none. */
  extentOrPoint(ancestor: Grob | undefined, axis: Axis): Interval {
    const extent = this.extent(ancestor, axis);
    return extent.isEmpty ? Interval.ZERO.shifted(this.relative(ancestor, axis)) : extent;
  }

  /** An estimate of `relative` on the Y axis. */
  pureY(ancestor: Grob | undefined, start: number, end: number): number {
    if (ancestor === this) return 0;
    let offset = this.yOffset;
    if (offset === undefined) {
      this.yOffset = 0;
      offset = this.pure(P.YOffset, start, end) ?? 0;
      this.yOffset = undefined;
    }
    return this.yParent ? offset + this.yParent.pureY(ancestor, start, end) : offset;
  }

  /** An estimate of `extent` on the Y axis. An item's own height is estimated only once. */
  pureHeight(ancestor: Grob | undefined, start: number, end: number): Interval {
    let height = this.estimatedHeight;
    if (!height) {
      height = this.pure(P.YExtent, start, end) ?? Interval.EMPTY;
      const least = this.get(P.minimumYExtent);
      if (least && !height.isEmpty) height = height.union(least);
      if (!this.isSpanner) this.setPureHeight(height);
    }
    return height.isEmpty ? height : height.shifted(this.pureY(ancestor, start, end));
  }

  /** Fixes an item's own estimated height, for one that is estimated together with others. */
  setPureHeight(height: Interval): void {
    this.estimatedHeight = this.sheet.intervals.shared(height);
  }

  /** The nearest grob that is an ancestor of both, or one of them. */
  commonAncestor(other: Grob, axis: Axis): Grob | undefined {
    return nearestShared(this, other, axis);
  }

  /** The nearest ancestor shared with all the others; dead and missing ones do not count. */
  common(axis: Axis, others: readonly (Grob | undefined)[]): Grob {
    let common: Grob | undefined;
    for (const other of others) {
      if (!other || (common && (axis === X ? other.xParent : other.yParent) === common)) continue;
      common = nearestShared(common ?? this, other, axis) ?? common;
    }
    return common ?? this;
  }

  /** The nearest of itself and its ancestors that has the interface. */
  ancestorWith(grobInterface: GrobInterface, axis: Axis): Grob | undefined {
    return this.has(grobInterface) ? this : this.parent(axis)?.ancestorWith(grobInterface, axis);
  }

  /** An item's paper column. */
  get column(): Grob | undefined {
    if (this.isSpanner) return undefined;
    if (this.rank >= 0) return this;
    let above = this.xParent;
    while (above && !above.isSpanner && above.rank < 0) above = above.xParent;
    return above?.isSpanner ? undefined : above;
  }

  /** The ranks of the first and the last column that it touches. */
  get ranks(): Interval {
    const first = (this.leftBound ?? this).column?.rank ?? 0;
    return new Interval(first, (this.rightBound ?? this).column?.rank ?? first);
  }

  /** An item's copy at the end (`LEFT`) or start (`RIGHT`) of a line; for 0, the unbroken item. */
  brokenCopy(status: Direction): Grob | undefined {
    const whole = this.original ?? this;
    return status === 0 ? whole : whole.pieces[status < 0 ? 0 : 1];
  }

  /** Whichever form of it would be seen on a line between two columns. */
  formOnLine(start: number, end: number): Grob | undefined {
    if (this.isSpanner) return this;
    const rank = this.column?.rank;
    const status = this.pieces.length === 0 ? 0 : rank === start ? RIGHT : rank === end ? LEFT : 0;
    const form = status === 0 ? this : this.brokenCopy(status);
    return form?.isLive ? form : undefined;
  }

  bound(side: Direction): Grob | undefined {
    return side < 0 ? this.leftBound : this.rightBound;
  }

  /** Ends a spanner at an item. The left bound becomes its X parent, unless that is a spanner. */
  setBound(side: Direction, item: Grob | undefined): void {
    if (!item || item.isSpanner) return;
    if (side > 0) this.rightBound = item;
    else {
      this.leftBound = item;
      if (!this.xParent?.isSpanner && !this.has('system-interface')) this.xParent = item;
    }
    if (item.rank >= 0) item.add(O.boundedByMe, this);
  }

  /** Replaces its bounds, and nothing else. */
  moveBounds(left: Grob | undefined, right: Grob | undefined): void {
    this.leftBound = left;
    this.rightBound = right;
  }

  /** Makes the item the left bound if there is none, and otherwise the right one. */
  extendTo(item: Grob): void {
    this.setBound(this.leftBound ? RIGHT : LEFT, item);
  }
}
