import type { GrobType } from '../grobs/grob-type.ts';
import type { Grob } from '../grobs/grob.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import {
  type Acknowledger,
  type Acknowledgers,
  type Engraver,
  type Listener,
  PHASES,
  type Phase,
} from './engraver.ts';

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
  private readonly all: Subscription[] = [];
  private readonly ofItems = new Map<GrobType, Subscription[]>();
  private readonly ofSpanners = new Map<GrobType, Subscription[]>();

  constructor(private readonly asleep: ReadonlySet<Engraver>) {}

  add(engraver: Engraver, acknowledgers: Acknowledgers = {}): void {
    for (const name in acknowledgers) {
      const grobInterface = name as GrobInterface;
      const acknowledge = acknowledgers[grobInterface];
      if (acknowledge) this.all.push({ engraver, grobInterface, acknowledge });
    }
  }

  forget(): void {
    this.ofItems.clear();
    this.ofSpanners.clear();
  }

  tell({ grob, maker }: Announcement): void {
    const matching =
      (grob.isSpanner ? this.ofSpanners : this.ofItems).get(grob.type) ?? this.find(grob);
    for (let i = 0; i < matching.length; i++) {
      const { engraver, acknowledge } = matching[i];
      if (engraver !== maker) acknowledge(grob, maker);
    }
  }

  private find(grob: Grob): Subscription[] {
    const matching = this.all.filter(
      ({ engraver, grobInterface }) => grob.has(grobInterface) && !this.asleep.has(engraver),
    );
    (grob.isSpanner ? this.ofSpanners : this.ofItems).set(grob.type, matching);
    return matching;
  }
}

/** Engravers' methods, bound: to look one up on so many classes in turn would be slow. */
export type Steps = readonly (() => void)[];

export function runSteps(steps: Steps): void {
  for (let i = 0; i < steps.length; i++) steps[i]();
}

/** The engravers of one context, sorted by what they take part in. */
export class EngraverGroup {
  readonly engravers: Engraver[] = [];
  /** The steps of those that are awake. */
  readonly steps: Record<Phase, (() => void)[]> = {
    startTimestep: [],
    preProcessMusic: [],
    processMusic: [],
    processAcknowledged: [],
    stopTimestep: [],
  };
  /** The first `pendingCount` have not been acknowledged here yet. */
  private readonly pending: Announcement[] = [];
  private pendingCount = 0;
  private listeners: (readonly [eventClass: string, listen: Listener])[] = [];
  private readonly listenersByClass = new Map<string, Listener[]>();
  private readonly asleep = new Set<Engraver>();
  private readonly starts = new Subscriptions(this.asleep);
  private readonly ends = new Subscriptions(this.asleep);

  get hasPending(): boolean {
    return this.pendingCount > 0;
  }

  add(engraver: Engraver): void {
    this.engravers.push(engraver);
    if (engraver.sleepsUntilHeard) this.asleep.add(engraver);
    else this.addSteps(engraver);
    const listeners: Readonly<Record<string, Listener>> = engraver.listeners?.() ?? {};
    for (const name in listeners) {
      const listen = listeners[name];
      this.listeners.push([
        name,
        engraver.sleepsUntilHeard ? this.waking(engraver, listen) : listen,
      ]);
    }
    this.starts.add(engraver, engraver.acknowledgers?.());
    this.ends.add(engraver, engraver.endAcknowledgers?.());
  }

  announce(announcement: Announcement): void {
    this.pending[this.pendingCount++] = announcement;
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
      runSteps(this.steps.processAcknowledged);
      if (this.pendingCount === 0) return;
      // An acknowledger may announce more, which this loop then reaches too.
      for (let i = 0; i < this.pendingCount; i++) {
        const announcement = this.pending[i];
        (announcement.isEnd ? this.ends : this.starts).tell(announcement);
      }
      this.pendingCount = 0;
    }
  }

  private addSteps(engraver: Engraver): void {
    for (const phase of PHASES) {
      const step = engraver[phase];
      if (step) this.steps[phase].push(step.bind(engraver));
    }
  }

  private waking(engraver: Engraver, listen: Listener): Listener {
    return (event) => {
      if (this.asleep.delete(engraver)) {
        for (const phase of PHASES) this.steps[phase] = [];
        for (const each of this.engravers) if (!this.asleep.has(each)) this.addSteps(each);
        this.starts.forget();
        this.ends.forget();
      }
      listen(event);
    };
  }
}
