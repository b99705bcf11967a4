import { appendTo } from '../../base/index.ts';
import type { Grob } from '../grobs/grob.ts';
import { ASIDE } from '../grobs/sheet.ts';
import type { Acknowledger, Acknowledgers, Engraver } from './engraver.ts';
import type { Roster } from './roster.ts';

export interface Announcement {
  readonly grob: Grob;
  readonly maker: Engraver;
  readonly isEnd: boolean;
}

interface Subscription {
  readonly member: number;
  readonly order: number;
  readonly acknowledge: Acknowledger;
}

/** Those who are told of one kind of grob, in order, in the form that is quickest to run through. */
interface Audience {
  /** Places in the roster; `~place` for an engraver that a grob wakes. */
  readonly members: readonly number[];
  readonly acknowledgers: readonly Acknowledger[];
}

/** The acknowledgers of one context, found once for each type of grob. */
export class Subscriptions {
  private readonly byInterface = new Map<string, Subscription[]>();
  private count = 0;
  /** Three to a shape: for its items, its spanners, and its hints that are off the sheet. */
  private readonly byKind: (Audience | undefined)[] = [];

  constructor(private readonly roster: Roster) {}

  add(member: number, acknowledgers: Acknowledgers | undefined): void {
    const table: Readonly<Record<string, Acknowledger | undefined>> | undefined = acknowledgers;
    for (const name in table) {
      const acknowledge = table[name];
      if (!acknowledge) continue;
      appendTo(this.byInterface, name, { member, order: this.count++, acknowledge });
    }
  }

  tell({ grob, maker }: Announcement): void {
    const { members, acknowledgers } = this.audienceOf(grob);
    const { isAwake, engravers } = this.roster;
    grob.sheet.counters.acknowledgements += members.length;
    for (let i = 0; i < members.length; i++) {
      let member = members[i];
      if (member < 0) member = ~member;
      else if (!isAwake[member]) continue;
      if (engravers[member] === maker) continue;
      isAwake[member] = true;
      acknowledgers[i](grob, maker);
    }
  }

  private audienceOf(grob: Grob): Audience {
    const { byKind } = this;
    const kind = 3 * grob.shape.index + (grob.isSpanner ? 1 : grob.index === ASIDE ? 2 : 0);
    while (byKind.length <= kind) byKind.push(undefined);
    return (byKind[kind] ??= this.find(grob));
  }

  private find({ type, isSpanner, index }: Grob): Audience {
    const matching: Subscription[] = [];
    const gather = (name: string): void => {
      const subscriptions = this.byInterface.get(name);
      if (subscriptions) matching.push(...subscriptions);
    };
    const kind = isSpanner ? 'spanner-interface' : 'item-interface';
    const names = index === ASIDE ? type.about.interfaces : [...type.interfaces, kind];
    new Set(names).forEach(gather);
    matching.sort((a, b) => a.order - b.order);
    return {
      members: matching.map(({ member }) => (this.roster.wakesForGrobs(member) ? ~member : member)),
      acknowledgers: matching.map(({ acknowledge }) => acknowledge),
    };
  }
}
