import { appendTo } from '../../base/index.ts';
import type { Grob } from '../grobs/grob.ts';
import { ASIDE } from '../grobs/sheet.ts';
import type { Acknowledger, Acknowledgers, Engraver, Listener } from './engraver.ts';

export interface Announcement {
  readonly grob: Grob;
  readonly maker: Engraver;
  readonly isEnd: boolean;
}

/** An engraver in its context. Most have nothing to do at most moments, and sleep through them. */
export class Member {
  isAwake: boolean;
  readonly sleepsUntil: Engraver['sleepsUntil'];
  private readonly isBusy: (() => boolean) | undefined;

  constructor(
    readonly engraver: Engraver,
    maySleep: boolean,
  ) {
    this.sleepsUntil = maySleep ? engraver.sleepsUntil : undefined;
    this.isAwake = this.sleepsUntil === undefined;
    this.isBusy = engraver.isBusy;
  }

  waking(listen: Listener): Listener {
    if (this.sleepsUntil === undefined) return listen;
    return (event) => {
      this.isAwake = true;
      listen(event);
    };
  }

  sleepIfIdle(): void {
    this.isAwake = this.isBusy?.call(this.engraver) ?? false;
  }
}

interface Subscription {
  readonly member: Member;
  readonly order: number;
  readonly acknowledge: Acknowledger;
}

/** The acknowledgers of one context, found once for each type of grob. */
export class Subscriptions {
  private readonly byInterface = new Map<string, Subscription[]>();
  private count = 0;
  /** Three to a shape: for its items, its spanners, and its hints that are off the sheet. */
  private readonly byKind: (Subscription[] | undefined)[] = [];

  add(member: Member, acknowledgers: Acknowledgers | undefined): void {
    const table: Readonly<Record<string, Acknowledger | undefined>> | undefined = acknowledgers;
    for (const name in table) {
      const acknowledge = table[name];
      if (!acknowledge) continue;
      appendTo(this.byInterface, name, { member, order: this.count++, acknowledge });
    }
  }

  tell({ grob, maker }: Announcement): void {
    const matching = this.matching(grob);
    grob.sheet.counters.acknowledgements += matching.length;
    for (let i = 0; i < matching.length; i++) {
      const { member, acknowledge } = matching[i];
      if (member.engraver === maker) continue;
      if (member.sleepsUntil === 'event or grob') member.isAwake = true;
      if (member.isAwake) acknowledge(grob, maker);
    }
  }

  private matching(grob: Grob): readonly Subscription[] {
    const { byKind } = this;
    const kind = 3 * grob.shape.index + (grob.isSpanner ? 1 : grob.index === ASIDE ? 2 : 0);
    while (byKind.length <= kind) byKind.push(undefined);
    return (byKind[kind] ??= this.find(grob));
  }

  private find({ type, isSpanner, index }: Grob): Subscription[] {
    const matching: Subscription[] = [];
    const gather = (name: string): void => {
      const subscriptions = this.byInterface.get(name);
      if (subscriptions) matching.push(...subscriptions);
    };
    const kind = isSpanner ? 'spanner-interface' : 'item-interface';
    const names = index === ASIDE ? type.about.interfaces : [...type.interfaces, kind];
    new Set(names).forEach(gather);
    return matching.sort((a, b) => a.order - b.order);
  }
}
