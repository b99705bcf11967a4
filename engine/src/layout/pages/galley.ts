import { furthestOf } from '../../base/index.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { type Block, joinUnbreakable, paddingAfter, spaceAfter, startsWithText } from './blocks.ts';
import type { PageFormat } from './page-format.ts';
import { FIGURES } from './rules.ts';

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
      const advance = upper ? advanceTo(upper, block) : ownHeight(block);
      this.advances.add(advance);
      this.slacks.add(upper ? slackBetween(upper, block, previousAdvance) : 0);
      // What a negative padding took from the first block, the space after it would like back.
      previousAdvance = upper ? advance : highest(block) - lowest(block);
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
    const rows = ownHeight(this.blocks[first]) + this.advances.over(first + 1, last);
    return rows + this.notesIn(first, last);
  }

  notesIn(first: number, last: number): number {
    const atFoot = this.notesAtFoot.over(first, last);
    const notes = atFoot > 0 ? atFoot + this.format.notes.overhead : 0;
    return notes + this.notesBeside.over(first, last);
  }

  /** The height that a run needs: a ragged page is not squeezed. */
  heightOf(first: number, last: number): number {
    return this.tightHeight(first, last) + (this.format.isRagged ? this.slack(first, last) : 0);
  }

  /** What the spaces within a run add to its least height when no force acts. */
  private slack(first: number, last: number): number {
    return this.slacks.over(first + 1, last);
  }

  /** What is left for a run of the room between a header and a footer. */
  roomFor(first: number, last: number, room: number): number {
    const [top, bottom] = [this.blocks[first], this.blocks[last]];
    const above = this.format.space(startsWithText(top) ? 'top-markup' : 'top-system');
    const below = this.format.space('last-bottom');
    return (
      room -
      whiteAtEdge({ space: above, ink: highest(top) }) -
      whiteAtEdge({ space: below, ink: -lowest(bottom) })
    );
  }

  /**
   * The room that a run leaves over, or lacks, at its natural distances, against how readily it
   * gives; minus infinity if it does not fit at its closest.
   */
  force(first: number, last: number, room: number): number {
    this.format.cx.counters.pageCandidates++;
    const spare = this.roomFor(first, last, room) - this.tightHeight(first, last);
    if (spare <= 0) return -Infinity;
    return (
      (spare - this.slack(first, last)) / Math.max(FIGURES.leastGive, this.gives.over(first, last))
    );
  }
}

function highest({ opening, body }: Block): number {
  return Math.max(opening.hi, body.hi);
}

function lowest({ opening, body }: Block): number {
  return Math.min(opening.lo, body.lo);
}

/** A negative padding after a title cannot make a block take less room than none. */
export function ownHeight(block: Block): number {
  return Math.max(0, highest(block) - lowest(block));
}

/** The first or last block of a page, whose ink reaches so far from its origin toward the edge. */
interface Edge {
  readonly space: FlexibleSpace;
  readonly ink: number;
}

const whiteAtEdge = furthestOf<Edge>({
  'ink stays out of the header and the footer': () => 0,
  'ink keeps its padding from them': ({ space }) => space.padding,
  'a block keeps its minimum distance from them': ({ space: { minimum }, ink }) =>
    minimum === undefined ? undefined : minimum - ink,
});

interface Pair {
  readonly upper: Block;
  readonly lower: Block;
}

/** Between the origins of two blocks. */
const leastDistance = furthestOf<Pair>({
  'the opening of a line keeps its padding from that above': ({ upper, lower }) =>
    lower.opening.hi - upper.opening.lo + paddingAfter(upper, lower),
  'its music keeps that padding from the music above': ({ upper, lower }) =>
    lower.body.hi - upper.body.lo + paddingAfter(upper, lower),
  'its first staff keeps the minimum distance from the last one above': ({ upper, lower }) =>
    lower.staves.hi - upper.staves.lo + (spaceAfter(upper, lower).minimum ?? 0),
});

/** From the lowest point of one block to that of the next. */
export function advanceTo(upper: Block, lower: Block): number {
  return leastDistance({ upper, lower }) + lowest(upper) - lowest(lower);
}

function slackBetween(upper: Block, lower: Block, advance: number): number {
  const packed = advance + upper.staves.lo - lower.staves.hi;
  return Math.max(0, (spaceAfter(upper, lower).basic ?? 0) - packed);
}
