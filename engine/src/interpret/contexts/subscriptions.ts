import { appendTo } from '../../base/index.ts';
import type { Grob } from '../grobs/grob.ts';
import type { Acknowledger, Acknowledgers, Engraver, Listener } from './engraver.ts';

export interface Announcement {
  readonly grob: Grob;
  readonly maker: Engraver;
  readonly isEnd: boolean;
  /** Whether an event with articulations caused it directly. */
  readonly isArticulated: boolean;
}

/** An engraver in its context. Most have nothing to do at most moments, and sleep through them. */
export class Member {
  isAwake: boolean;
  private readonly isBusy: (() => boolean) | undefined;
  private readonly catchUp: ((member: Member) => void) | undefined;

  /** `catchUp` tells it of the grobs of this moment that it has slept through. */
  constructor(
    readonly engraver: Engraver,
    catchUp: (member: Member) => void,
  ) {
    this.catchUp = engraver.sleepsThrough && catchUp;
    this.isAwake = engraver.sleepsUntil === undefined;
    this.isBusy = engraver.isBusy;
  }

  /** What a grob with the interface must be like, for it to wake up. */
  alarmFor(grobInterface: string): Alarm {
    if (this.sleepsThrough(grobInterface)) return 'articulated';
    return this.engraver.sleepsUntil === 'event or grob' ? 'any' : 'none';
  }

  waking(eventClass: string, listen: Listener): Listener {
    if (this.engraver.sleepsUntil === undefined) return listen;
    const isAlwaysWoken = !this.sleepsThrough(eventClass);
    return (event) => {
      if (!this.isAwake && (isAlwaysWoken || event.articulations.length > 0)) this.wake();
      listen(event);
    };
  }

  wake(): void {
    this.isAwake = true;
    this.catchUp?.(this);
  }

  sleepIfIdle(): void {
    this.isAwake = this.isBusy?.call(this.engraver) ?? false;
  }

  private sleepsThrough(name: string): boolean {
    const names: readonly string[] | undefined = this.engraver.sleepsThrough;
    return names?.includes(name) ?? false;
  }
}

type Alarm = 'any' | 'articulated' | 'none';

interface Subscription {
  readonly member: Member;
  readonly order: number;
  readonly alarm: Alarm;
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
      const alarm = member.alarmFor(name);
      appendTo(this.byInterface, name, { member, order: this.count++, alarm, acknowledge });
    }
  }

  tell({ grob, maker, isArticulated }: Announcement): void {
    const matching = this.matching(grob);
    for (let i = 0; i < matching.length; i++) {
      const { member, alarm, acknowledge } = matching[i];
      if (member.engraver === maker) continue;
      if (!member.isAwake) {
        if (alarm === 'none' || (alarm === 'articulated' && !isArticulated)) continue;
        member.wake();
      }
      acknowledge(grob, maker);
    }
  }

  /** Tells one who has just woken up of a grob, if that is one that it slept through. */
  retell({ grob, maker }: Announcement, woken: Member): void {
    if (woken.engraver === maker) return;
    for (const { member, alarm, acknowledge } of this.matching(grob)) {
      if (member === woken && alarm === 'articulated') acknowledge(grob, maker);
    }
  }

  private matching(grob: Grob): readonly Subscription[] {
    const { byKind } = this;
    const kind = 2 * grob.shape.index + (grob.isSpanner ? 1 : 0);
    while (byKind.length <= kind) byKind.push(undefined);
    return (byKind[kind] ??= this.find(grob));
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
