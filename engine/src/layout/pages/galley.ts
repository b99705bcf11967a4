import { type Block, joinUnbreakable, paddingAfter, spaceAfter, startsWithText } from './blocks.ts';
import type { PageFormat } from './page-format.ts';

/** A page of rigid blocks still gives this much, so that its force is finite. */
const LEAST_GIVE = 0.1;

/** Running totals, so that the sum over any run of blocks takes constant time. */
class Totals {
  private readonly sums = [0];

  add(value: number): void {
    this.sums.push(this.sums[this.sums.length - 1] + value);
  }

  over(first: number, last: number): number {
    return this.sums[last + 1] - this.sums[first];
  }
}

/** Blocks in one long column, measured for being cut into pages. Runs include both their ends. */
export class Galley {
  readonly blocks: readonly Block[];
  /** What each block adds to the depth of the tightly packed column. */
  private readonly advances = new Totals();
  /** What the space before each block would like to add to that. */
  private readonly slacks = new Totals();
  private readonly gives = new Totals();
  private readonly systems = new Totals();
  private readonly notesAtFoot = new Totals();
  private readonly notesBeside = new Totals();

  constructor(
    readonly format: PageFormat,
    blocks: readonly Block[],
    /** Whether its last page is the last of the book part. */
    readonly endsPart: boolean = true,
  ) {
    this.blocks = joinUnbreakable(blocks);
    let previousAdvance = 0;
    this.blocks.forEach((block, i) => {
      const upper = i > 0 ? this.blocks[i - 1] : undefined;
      const advance = upper ? advanceTo(upper, block) : heightOf(block);
      this.advances.add(advance);
      this.slacks.add(upper ? slackBetween(upper, block, previousAdvance) : 0);
      previousAdvance = advance;
      this.gives.add(block.give);
      this.systems.add(block.systems);
      this.notesAtFoot.add(block.atFoot);
      this.notesBeside.add(block.beside);
    });
  }

  systemsIn(first: number, last: number): number {
    return this.systems.over(first, last);
  }

  /** The least height of a run with its notes. */
  tightHeight(first: number, last: number): number {
    const atFoot = this.notesAtFoot.over(first, last);
    const notes = atFoot > 0 ? atFoot + this.format.notes.overhead : 0;
    const rows = heightOf(this.blocks[first]) + this.advances.over(first + 1, last);
    return rows + notes + this.notesBeside.over(first, last);
  }

  /** What the spaces within a run add to its least height when no force acts. */
  slack(first: number, last: number): number {
    return this.slacks.over(first + 1, last);
  }

  /** What is left for a run of the room between a header and a footer. */
  roomFor(first: number, last: number, room: number): number {
    const [top, bottom] = [this.blocks[first], this.blocks[last]];
    const above = this.format.space(startsWithText(top) ? 'top-markup' : 'top-system');
    const below = this.format.space('last-bottom');
    const rise = Math.max(top.opening.hi, top.body.hi);
    const drop = -Math.min(bottom.opening.lo, bottom.body.lo);
    return (
      room -
      Math.max(0, above.padding ?? 0, (above.minimum ?? -Infinity) - rise) -
      Math.max(0, below.padding ?? 0, (below.minimum ?? -Infinity) - drop)
    );
  }

  /** How much a run is stretched to fill a page; minus infinity if it does not fit. */
  force(first: number, last: number, room: number): number {
    this.format.cx.counters.pageCandidates++;
    const spare = this.roomFor(first, last, room) - this.tightHeight(first, last);
    if (spare <= 0) return -Infinity;
    return (spare - this.slack(first, last)) / Math.max(LEAST_GIVE, this.gives.over(first, last));
  }
}

function heightOf({ opening, body }: Block): number {
  return Math.max(opening.hi, body.hi) - Math.min(opening.lo, body.lo);
}

/** From the lowest point of one block to that of the next. */
function advanceTo(upper: Block, lower: Block): number {
  const touching = Math.max(lower.opening.hi - upper.opening.lo, lower.body.hi - upper.body.lo);
  const least = lower.staves.hi - upper.staves.lo + (spaceAfter(upper, lower).minimum ?? 0);
  const distance = Math.max(touching + paddingAfter(upper, lower), least);
  const lowest = ({ opening, body }: Block): number => Math.min(opening.lo, body.lo);
  return distance + lowest(upper) - lowest(lower);
}

function slackBetween(upper: Block, lower: Block, advance: number): number {
  const packed = advance + upper.staves.lo - lower.staves.hi;
  return Math.max(0, (spaceAfter(upper, lower).basic ?? 0) - packed);
}
