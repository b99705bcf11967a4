// Sums up all that a system starts from, so that an unchanged line can be known in a later run.
import { type Compilation, Digest, LEFT, RIGHT, appendTo, dialectOf } from '../../base/index.ts';
import { ASIDE, Grob, type GrobTable, type Sheet } from '../../interpret/index.ts';
import { ContextDefinition, type Key, type OutputDefinition } from '../../music/index.ts';
import type { Cut } from '../system/cut.ts';
import { firstAtLeast } from '../vertical/ranks.ts';

const NOT_ON_LINE = -1;

/** All outside a sheet that its systems may read without a witness. Contexts have done their work. */
export function settingOf(cx: Compilation, layout: OutputDefinition): number {
  const digest = cx.digest().add(cx.options).text(dialectOf(cx)).add(cx.host.isSafe);
  for (let each: OutputDefinition | undefined = layout; each; each = each.parent) {
    for (const [name, { value }] of each.scope.variables) {
      if (!(value instanceof ContextDefinition)) digest.text(name).add(value);
    }
  }
  return digest.sum;
}

export interface LineKey {
  readonly digest: Digest;
  /** Its grobs on the sheet, in an order that is the same for any line with this digest. */
  readonly grobs: readonly Grob[];
  /** Grobs that its own hold other than by links, and so may read though they are not copied. */
  readonly held: ReadonlySet<Grob>;
}

/** A grob counts by its place among those of the line. */
class LineDigest extends Digest {
  readonly held = new Set<Grob>();

  constructor(
    sheet: Sheet,
    private readonly places: Int32Array,
    private readonly firstRank: number,
  ) {
    super(sheet.cx.digestMemo);
  }

  /** As in a system, an item at a break is stood for by whichever of its copies is on the line. */
  placeOf(grob: Grob | undefined): number {
    if (!grob || grob.index === ASIDE) return NOT_ON_LINE;
    const { places } = this;
    const place = places[grob.index];
    if (place !== NOT_ON_LINE || grob.isSpanner) return place;
    const { pieces } = grob.copiedFrom ?? grob;
    return pieces.length > 0 ? Math.max(places[pieces[0].index], places[pieces[1].index]) : place;
  }

  link(grob: Grob | undefined): this {
    return this.whole(this.placeOf(grob));
  }

  links(grobs: readonly Grob[]): void {
    for (const grob of grobs) {
      const place = this.placeOf(grob);
      if (place !== NOT_ON_LINE) this.whole(place);
    }
    this.whole(NOT_ON_LINE);
  }

  protected override object(value: object): this {
    if (!(value instanceof Grob)) return super.object(value);
    this.localCount++;
    const place = this.placeOf(value);
    const isOwn =
      place !== NOT_ON_LINE && (this.places[value.index] === place || !value.copiedFrom);
    if (isOwn && !value.isSpanner) return this.whole(place).whole(value.breakStatus);
    this.held.add(value);
    const { lo, hi } = value.ranks;
    this.identity(value.type).whole(place).add(value.isLive);
    return value.isLive
      ? this.whole(lo - this.firstRank)
          .whole(hi - this.firstRank)
          .add(value.event)
      : this.add(value.event);
  }
}

export class LineKeys {
  private readonly keys: (LineKey | undefined)[] = [];
  private readonly places: Int32Array;
  private readonly lastRanks: readonly number[];
  private readonly tabled = new Map<Grob, [GrobTable<unknown>, unknown][]>();

  constructor(
    readonly cut: Cut,
    private readonly setting: number,
  ) {
    const { sheet, lines } = cut;
    this.places = new Int32Array(sheet.grobs.length).fill(NOT_ON_LINE);
    this.lastRanks = lines.map(({ end }) => end.rank);
    for (const [table, grob, value] of sheet.tableEntries()) {
      if (cut.lineOf(grob) >= 0) appendTo(this.tabled, grob, [table, value]);
    }
  }

  of(line: number): LineKey | undefined {
    if (line < 0 || line >= this.lastRanks.length) return undefined;
    return (this.keys[line] ??= this.sumUp(line));
  }

  /** The first and the last line that a grob of the sheet touches, be it only at a break. */
  linesOf(grob: Grob): [first: number, last: number] {
    const line = this.cut.lineOf(grob);
    if (line >= 0) return [line, line];
    const { lastRanks } = this;
    const { lo, hi } = (grob.isLive ? grob : (grob.pieces.find(({ isLive }) => isLive) ?? grob))
      .ranks;
    return [
      firstAtLeast(lastRanks, lo),
      Math.min(firstAtLeast(lastRanks, hi + 1), lastRanks.length - 1),
    ];
  }

  private sumUp(line: number): LineKey {
    const { cut, places } = this;
    const { start, end, places: columns } = cut.lines[line];
    const [residents, pieces] = [cut.residents[line], [cut.root, ...cut.crossing[line]]];
    const grobs = residents.concat(pieces);
    const digest = new LineDigest(cut.sheet, places, start.rank);
    grobs.forEach((grob, i) => (places[grob.index] = i));
    digest
      .number(this.setting)
      .whole(residents.length)
      .add(start.rank === 0);
    for (const grob of residents) this.addResident(digest, grob);
    for (const spanner of pieces) this.addPiece(digest, spanner, line);
    for (const column of cut.sheet.columns.slice(start.rank, end.rank + 1)) {
      if (digest.placeOf(column) === NOT_ON_LINE) addGrob(digest, column);
      else digest.link(column);
    }
    for (const [column, x] of columns) digest.link(column).number(x);
    for (const grob of grobs) places[grob.index] = NOT_ON_LINE;
    return { digest, grobs, held: digest.held };
  }

  private addResident(digest: LineDigest, grob: Grob): void {
    addGrob(digest, grob);
    if (grob.isSpanner) digest.link(grob.bound(LEFT)).link(grob.bound(RIGHT));
    if (grob.copiedFrom) addGrob(digest, grob.copiedFrom);
    if (this.tabled.size === 0) return;
    for (const [table, value] of this.tabled.get(grob) ?? []) digest.identity(table).add(value);
  }

  private addPiece(digest: LineDigest, spanner: Grob, line: number): void {
    const { cut } = this;
    const span = cut.spanOf(spanner);
    addGrob(digest, spanner, (grobs) => cut.shareOf(grobs, spanner, line));
    for (const bound of cut.boundsOn(spanner, line)) digest.link(bound);
    digest
      .add(line === span?.first)
      .add(line === span?.last)
      .add(spanner.xParent?.isSpanner);
  }
}

function addGrob(
  digest: LineDigest,
  grob: Grob,
  shareOf?: (grobs: readonly Grob[]) => readonly Grob[],
): void {
  grob.digestOwn(digest);
  digest.link(grob.xParent).link(grob.yParent);
  const { links } = grob.shape;
  grob.forEachOwn((key: Key<unknown>, value) => {
    digest.whole(key.id);
    if (typeof value !== 'object' || !links.includes(key)) digest.add(value);
    else if (value instanceof Grob) digest.link(value);
    else if (Array.isArray(value)) digest.links(shareOf ? shareOf(value) : value);
    else digest.add(value);
  });
}
