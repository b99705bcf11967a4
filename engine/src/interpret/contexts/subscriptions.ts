import { appendTo } from '../../base/index.ts';
import type { Grob } from '../grobs/grob.ts';
import type { Acknowledger, Acknowledgers, Engraver, Listener } from './engraver.ts';

/** An engraver in its context. Most have nothing to do at most moments, and sleep through them. */
export class Member {
  isAwake: boolean;
  /** Whether it is told of grobs even in its sleep, and woken by them. */
  readonly isLightSleeper: boolean;
  private readonly isBusy: (() => boolean) | undefined;

  constructor(readonly engraver: Engraver) {
    this.isAwake = engraver.sleepsUntil === undefined;
    this.isLightSleeper = engraver.sleepsUntil === 'event or grob';
    this.isBusy = engraver.isBusy;
  }

  waking(listen: Listener): Listener {
    if (this.isAwake) return listen;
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
  /** Two to a shape: for its items and for its spanners. */
  private readonly byKind: (Subscription[] | undefined)[] = [];

  add(member: Member, acknowledgers: Acknowledgers | undefined): void {
    const table: Readonly<Record<string, Acknowledger | undefined>> | undefined = acknowledgers;
    for (const name in table) {
      const acknowledge = table[name];
      if (!acknowledge) continue;
      appendTo(this.byInterface, name, { member, order: this.count++, acknowledge });
    }
  }

  tell(grob: Grob, maker: Engraver): void {
    const { byKind } = this;
    const kind = 2 * grob.shape.index + (grob.isSpanner ? 1 : 0);
    while (byKind.length <= kind) byKind.push(undefined);
    const matching = (byKind[kind] ??= this.find(grob));
    for (let i = 0; i < matching.length; i++) {
      const { member, acknowledge } = matching[i];
      if (member.engraver === maker || !(member.isAwake || member.isLightSleeper)) continue;
      member.isAwake = true;
      acknowledge(grob, maker);
    }
  }

  private find({ type, isSpanner }: Grob): Subscription[] {
    const matching: Subscription[] = [];
    const gather = (name: string): void => {
      const subscriptions = this.byInterface.get(name);
      if (subscriptions) matching.push(...subscriptions);
    };
    type.interfaces.forEach(gather);
    const kind = isSpanner ? 'spanner-interface' : 'item-interface';
    if (!type.interfaces.has(kind)) gather(kind);
    return matching.sort((a, b) => a.order - b.order);
  }
}
