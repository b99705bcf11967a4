import type { Permission } from '../lines/measures.ts';
import { pageTurnAt } from './blocks.ts';
import type { Item } from './contents.ts';
import { type Opening, type Stretch, numberAfter } from './openings.ts';
import type { PageFormat } from './page-format.ts';
import { ScoreSections, type Section, type Step, sectionsOf } from './sections.ts';

/** A place where the page may be turned: in an item, or at its end. */
export interface Turn {
  readonly item: number;
  /** In a score, the index of the break. */
  readonly at: number;
  readonly permission: Permission;
  readonly endsScore: boolean;
  readonly penalty: number;
}

/** The best way found to come to a turn, as a list from its last opening backward. */
export interface Arrival {
  /** The index of the turn. */
  readonly turn: number;
  readonly demerits: number;
  readonly last?: Leg;
}

interface Leg {
  readonly opening: Opening;
  readonly before: Arrival;
}

export function openingsTo(arrival: Arrival): Leg[] {
  const legs: Leg[] = [];
  for (let { last } = arrival; last; { last } = last.before) legs.push(last);
  return legs.reverse();
}

const BEGINNING: Turn = { item: 0, at: 0, permission: 'force', endsScore: false, penalty: 0 };

function textStep(text: Section): Step {
  return { length: 1, costAfter: () => 0, block: () => text.ideal().blocks()[0] };
}

/** The places at which a part's pages may be turned, with its two ends, and what lies between. */
export class TurnPlaces {
  readonly all: readonly Turn[];
  private readonly scores: readonly (ScoreSections | undefined)[];
  private readonly texts: readonly (readonly Section[])[];

  constructor(
    private readonly format: PageFormat,
    items: readonly Item[],
  ) {
    this.scores = items.map((item) =>
      item.kind === 'score' ? new ScoreSections(format, item) : undefined,
    );
    this.texts = items.map((item) => (item.kind === 'text' ? sectionsOf(format, item) : []));
    const ends = items.flatMap((item, i) => this.turnsIn(item, i));
    this.all = [BEGINNING, ...ends.filter((turn, i) => turn.permission || i === ends.length - 1)];
  }

  /** The page on which the music goes on after a turn. */
  sideAfter({ last }: Arrival): Pick<Stretch, 'number' | 'choosesSide'> {
    const { firstNumber, paper } = this.format;
    if (last) return { number: numberAfter(last.opening), choosesSide: false };
    return { number: firstNumber, choosesSide: paper.flag('auto-first-page-number') };
  }

  stretch(before: Arrival, end: number, isIndivisible: boolean): Stretch {
    const { format, all } = this;
    const endsPart = end === all.length - 1;
    const within = all[end].endsScore ? 'blank-after-score-page-penalty' : 'blank-page-penalty';
    return {
      format,
      sections: () => this.between(all[before.turn], all[end]),
      ...this.sideAfter(before),
      isIndivisible,
      endsPart,
      blankPenalty: format.paper.number(endsPart ? 'blank-last-page-penalty' : within),
    };
  }

  arrival(before: Arrival, opening: Opening, turn: number): Arrival {
    const turning = this.all[turn].penalty * this.format.pageWeight;
    const demerits = before.demerits + opening.demerits + turning;
    return { turn, demerits, last: { opening, before } };
  }

  /** What can come next at each place from one turn up to another. */
  *stepsBetween(first: number, last: number): Generator<Step[]> {
    const [start, end] = [this.all[first], this.all[last]];
    for (let item = start.item; item <= end.item; item++) {
      const score = this.scores[item];
      const to = item === end.item ? end.at : (score?.last ?? 1);
      for (let at = item === start.item ? start.at : 0; at < to; at++)
        yield score?.stepsFrom(at) ?? this.texts[item].map(textStep);
    }
  }

  private between(start: Turn, end: Turn): Section[] {
    return this.scores.slice(start.item, end.item + 1).flatMap((score, offset) => {
      const index = start.item + offset;
      const from = offset === 0 ? start.at : 0;
      if (!score) return from === 0 ? this.texts[index] : [];
      const to = index === end.item ? end.at : score.last;
      return from < to ? score.between(from, to) : [];
    });
  }

  /** No opening is likely to start here any more. */
  leave({ item, at }: Turn): void {
    this.scores[item]?.forget(at);
  }

  private turnsIn(item: Item, index: number): Turn[] {
    if (item.kind === 'text')
      return [{ ...BEGINNING, item: index, at: 1, permission: item.pageBreak && item.pageTurn }];
    const { breaks } = item.breaker;
    return (this.scores[index]?.lineEnds ?? []).map((at) => {
      const endsScore = at === breaks.length - 1;
      const { page, turn } = breaks[at];
      const permission = endsScore ? page.permission && turn.permission : pageTurnAt(breaks[at]);
      return { item: index, at, permission, endsScore, penalty: turn.penalty };
    });
  }
}
