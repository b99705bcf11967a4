// To weigh every opening between two turns takes the square of the turns that a page holds. So one
// pass along the part first finds the turns that lie on good ways through it.
import type { Block } from './blocks.ts';
import { advanceTo, ownHeight } from './galley.ts';
import { type Opening, bestOpening, laidOut } from './openings.ts';
import type { PageFormat } from './page-format.ts';
import { miscountOf } from './rules.ts';
import type { Step } from './sections.ts';
import { type Arrival, type TurnPlaces, openingsTo } from './turn-places.ts';

/** The turns that are kept in an opening, times its systems: each costs a search of them all. */
const SYSTEMS_SEARCHED = 96;
const FEWEST_KEPT = 3;

/** The rows that an opening holds so far, as a list from the last backward. */
interface Run {
  /** The index of the turn at which it starts. */
  readonly start: number;
  /** Those of its lines, and of all before it. */
  readonly demerits: number;
  /** With the rows packed tightly: how many more pages it may take, and what its last one holds. */
  readonly pagesLeft: number;
  readonly height: number;
  readonly systems: number;
  readonly last?: { readonly step: Step; readonly block: Block; readonly before: Run };
}

/** An opening that was found, between the indexes of two turns. */
interface Link {
  readonly start: number;
  readonly end: number;
  readonly demerits: number;
}

/** A turn that is worth a closer look, and the first from which an opening is likely to reach it. */
export interface LikelyTurn {
  readonly index: number;
  readonly earliest: number;
}

/** Nothing if the opening cannot hold one more row. */
function longer(format: PageFormat, run: Run, step: Step, demerits: number): Run | undefined {
  const block = step.block();
  const upper = run.last?.block;
  const height = run.height + (upper ? advanceTo(upper, block) : ownHeight(block));
  const systems = run.systems + block.systems;
  const isFull =
    upper?.pageBreak === 'force' ||
    miscountOf({ format, systems }) > 0 ||
    (height > format.printHeight && miscountOf({ format, systems: run.systems }) >= 0);
  const { start, pagesLeft } = run;
  const last = { step, block, before: run };
  if (!upper || !isFull) return { start, demerits, pagesLeft, height, systems, last };
  if (pagesLeft === 0) return undefined;
  return { start, demerits, pagesLeft: 0, height: ownHeight(block), systems: block.systems, last };
}

/**
 * Goes through the part once. At each place it keeps, for each count of rows since a turn, only the
 * best run, whichever turn that starts from. At a turn each of those is tried on pages.
 */
class Survey {
  readonly arrivals: Arrival[] = [{ demerits: 0, turn: 0 }];
  /** In the order of their ends. */
  readonly links: Link[] = [];
  /** By the distance from the present place, and the count of rows. */
  private ahead: (Run | undefined)[][] = [[]];

  constructor(
    private readonly format: PageFormat,
    private readonly places: TurnPlaces,
  ) {
    for (let end = 1; end < places.all.length; end++) {
      this.startAt(end - 1);
      for (const steps of places.stepsBetween(end - 1, end)) this.advance(steps);
      this.arriveAt(end);
    }
  }

  private startAt(start: number): void {
    if (this.places.all[start].permission === 'force') this.ahead = [[]];
    const before = this.arrivals[start];
    const { number, choosesSide } = this.places.sideAfter(before);
    const pagesLeft = choosesSide || number % 2 === 0 ? 1 : 0;
    (this.ahead[0] ??= [])[0] = {
      start,
      demerits: before.demerits,
      pagesLeft,
      height: 0,
      systems: 0,
    };
  }

  private advance(steps: readonly Step[]): void {
    const { ahead, format } = this;
    ahead.shift()?.forEach((run, count) => {
      if (!run) return;
      format.cx.counters.lineBreakSteps += steps.length;
      for (const step of steps) {
        const runs = (ahead[step.length - 1] ??= []);
        const demerits = run.demerits + step.costAfter(run.last?.step);
        const rival = runs[count + 1];
        if (rival && rival.demerits < demerits) continue;
        runs[count + 1] = longer(format, run, step, demerits) ?? rival;
      }
    });
  }

  private arriveAt(end: number): void {
    const { places, arrivals } = this;
    const found: Arrival[] = [];
    const offer = (start: number, opening: Opening | undefined): void => {
      if (!opening) return;
      const arrival = places.arrival(arrivals[start], opening, end);
      this.links.push({ start, end, demerits: arrival.demerits - arrivals[start].demerits });
      found.push(arrival);
    };
    for (const run of this.ahead[0] ?? []) if (run) offer(run.start, this.onPages(run, end));
    if (found.length === 0)
      offer(end - 1, bestOpening(places.stretch(arrivals[end - 1], end, true), 0));
    arrivals.push(found.reduce((best, each) => (each.demerits < best.demerits ? each : best)));
  }

  private onPages(run: Run, end: number): Opening | undefined {
    const before = this.arrivals[run.start];
    const blocks: Block[] = [];
    for (let { last } = run; last; { last } = last.before) blocks.push(last.block);
    blocks.reverse();
    const setting = {
      systems: blocks.reduce((sum, block) => sum + block.systems, 0),
      demerits: run.demerits - before.demerits,
      isStretched: false,
      blocks: () => blocks,
    };
    return laidOut(this.places.stretch(before, end, false), [setting]);
  }
}

/**
 * For each turn, about the demerits of the best way through the part that uses it. Few ways on from
 * a turn are tried, so it is given the best of its own and its neighbours'.
 */
function demeritsThrough({ arrivals, links }: Survey): number[] {
  const onward = arrivals.map((_, i) => (i === arrivals.length - 1 ? 0 : Number.MAX_VALUE));
  for (const { start, end, demerits } of links.toReversed())
    onward[start] = Math.min(onward[start], demerits + onward[end]);
  return arrivals.map(
    ({ demerits }, i) => demerits + Math.min(...onward.slice(Math.max(0, i - 1), i + 2)),
  );
}

/** The turns that end the openings of the best way found, and in each a few of the next best. */
export function likelyTurns(format: PageFormat, places: TurnPlaces): LikelyTurn[] {
  const all = places.all.map((_, index) => ({ index, earliest: 0 }));
  if (all.length <= FEWEST_KEPT + 2) return all.slice(1);
  const survey = new Survey(format, places);
  const through = demeritsThrough(survey);
  const earliest = all.map(({ index }) => index);
  for (const { start, end } of survey.links) earliest[end] = Math.min(earliest[end], start);
  const way = openingsTo(survey.arrivals[all.length - 1]);
  const fullest = way.reduce((most, { opening }) => Math.max(most, opening.systems), 1);
  const count = Math.max(FEWEST_KEPT, SYSTEMS_SEARCHED / fullest);
  const kept = way.flatMap(({ before }, i) => {
    const end = way.at(i + 1)?.before.turn ?? all.length - 1;
    const others = all.slice(before.turn + 1, end).map(({ index }) => index);
    return [end, ...others.sort((a, b) => through[a] - through[b]).slice(0, count)];
  });
  return kept.sort((a, b) => a - b).map((index) => ({ index, earliest: earliest[index] }));
}
