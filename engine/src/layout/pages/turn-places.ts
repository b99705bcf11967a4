import type { Permission } from '../lines/measures.ts';
import { pageTurnAt } from './blocks.ts';
import type { Item } from './contents.ts';
import type { PageFormat } from './page-format.ts';
import { ScoreSections, type Section, sectionsOf } from './sections.ts';

/** A place where the page may be turned: in an item, or at its end. */
export interface Turn {
  readonly item: number;
  /** In a score, the index of the break. */
  readonly at: number;
  readonly permission: Permission;
  readonly endsScore: boolean;
  readonly penalty: number;
}

const BEGINNING: Turn = { item: 0, at: 0, permission: 'force', endsScore: false, penalty: 0 };

/** The places at which a part's pages may be turned, with its two ends, and what lies between. */
export class TurnPlaces {
  readonly all: readonly Turn[];
  private readonly scores: readonly (ScoreSections | undefined)[];
  private readonly texts: readonly (readonly Section[])[];

  constructor(format: PageFormat, items: readonly Item[]) {
    this.scores = items.map((item) =>
      item.kind === 'score' ? new ScoreSections(format, item) : undefined,
    );
    this.texts = items.map((item) => (item.kind === 'text' ? sectionsOf(format, item) : []));
    const ends = items.flatMap((item, i) => this.turnsIn(item, i));
    this.all = [BEGINNING, ...ends.filter((turn, i) => turn.permission || i === ends.length - 1)];
  }

  between(start: Turn, end: Turn): Section[] {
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
