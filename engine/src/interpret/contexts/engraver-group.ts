import type { GrobType } from '../grobs/grob-type.ts';
import type { Grob } from '../grobs/grob.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import { type Acknowledger, type Engraver, type Listener, PHASES, type Phase } from './engraver.ts';

export interface Announcement {
  readonly grob: Grob;
  readonly maker: Engraver;
  readonly isEnd: boolean;
}

interface Subscription {
  readonly engraver: Engraver;
  readonly grobInterface: GrobInterface;
  readonly acknowledge: Acknowledger;
}

/** The acknowledgers of one context, found once for each type of grob. */
class Subscriptions {
  readonly all: Subscription[] = [];
  private readonly ofItems = new Map<GrobType, Subscription[]>();
  private readonly ofSpanners = new Map<GrobType, Subscription[]>();

  add(engraver: Engraver, acknowledgers: object | undefined): void {
    for (const [grobInterface, acknowledge] of Object.entries(acknowledgers ?? {})) {
      this.all.push({ engraver, grobInterface: grobInterface as GrobInterface, acknowledge });
    }
  }

  tell({ grob, maker }: Announcement): void {
    const known = grob.isSpanner ? this.ofSpanners : this.ofItems;
    let matching = known.get(grob.type);
    if (!matching) {
      matching = this.all.filter(({ grobInterface }) => grob.has(grobInterface));
      known.set(grob.type, matching);
    }
    for (const { engraver, acknowledge } of matching) {
      if (engraver !== maker) acknowledge(grob, maker);
    }
  }
}

/** The engravers of one context, sorted by what they take part in. */
export class EngraverGroup {
  readonly engravers: Engraver[] = [];
  /** Announcements that have not been acknowledged here yet. */
  pending: Announcement[] = [];
  readonly byPhase: Record<Phase, Engraver[]> = {
    startTimestep: [],
    preProcessMusic: [],
    processMusic: [],
    processAcknowledged: [],
    stopTimestep: [],
  };
  private listeners: (readonly [eventClass: string, listen: Listener])[] = [];
  private readonly listenersByClass = new Map<string, Listener[]>();
  private readonly starts = new Subscriptions();
  private readonly ends = new Subscriptions();

  add(engraver: Engraver): void {
    this.engravers.push(engraver);
    for (const phase of PHASES) if (engraver[phase]) this.byPhase[phase].push(engraver);
    this.listeners.push(...Object.entries(engraver.listeners?.() ?? {}));
    this.starts.add(engraver, engraver.acknowledgers?.());
    this.ends.add(engraver, engraver.endAcknowledgers?.());
  }

  listen(eventClass: string, listener: Listener): void {
    this.listeners = [...this.listeners, [eventClass, listener]];
    this.listenersByClass.clear();
  }

  unlisten(listener: Listener): void {
    this.listeners = this.listeners.filter(([, each]) => each !== listener);
    this.listenersByClass.clear();
  }

  listenersOf(classes: readonly string[]): readonly Listener[] {
    let found = this.listenersByClass.get(classes[0]);
    if (!found) {
      found = this.listeners.filter(([name]) => classes.includes(name)).map(([, listen]) => listen);
      this.listenersByClass.set(classes[0], found);
    }
    return found;
  }

  /** Acknowledges grobs until the engravers make no more. */
  acknowledgeAll(): void {
    for (;;) {
      for (const engraver of this.byPhase.processAcknowledged) engraver.processAcknowledged?.();
      if (this.pending.length === 0) return;
      // An acknowledger may announce more, which this loop then reaches too.
      for (const announcement of this.pending) {
        (announcement.isEnd ? this.ends : this.starts).tell(announcement);
      }
      this.pending = [];
    }
  }
}
