import type { Grob } from '../grobs/grob.ts';
import { type Engraver, type Listener, PHASES, type Phase } from './engraver.ts';
import { Member, Subscriptions } from './subscriptions.ts';

export interface Announcement {
  readonly grob: Grob;
  readonly maker: Engraver;
  readonly isEnd: boolean;
}

/** An engraver's method, found once: to look one up on so many classes in turn would be slow. */
interface Step {
  readonly member: Member;
  readonly receiver: Engraver | Member;
  readonly run: () => void;
}

export function runSteps(steps: readonly Step[]): void {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (step.member.isAwake) step.run.call(step.receiver);
  }
}

/** The engravers of one context, sorted by what they take part in. */
export class EngraverGroup {
  readonly engravers: Engraver[] = [];
  readonly steps: Record<Phase, Step[]> = {
    startTimestep: [],
    preProcessMusic: [],
    processMusic: [],
    processAcknowledged: [],
    stopTimestep: [],
  };
  /** How many of `pending` have not been acknowledged here yet. */
  pendingCount: number = 0;
  private readonly pending: Announcement[] = [];
  private listeners: { readonly eventClass: string; readonly listen: Listener }[] = [];
  private readonly listenersByClass = new Map<string, Listener[]>();
  private readonly starts = new Subscriptions();
  private readonly ends = new Subscriptions();

  add(engraver: Engraver): void {
    const member = new Member(engraver);
    this.engravers.push(engraver);
    for (const phase of PHASES) {
      const run = engraver[phase];
      if (run) this.steps[phase].push({ member, receiver: engraver, run });
    }
    if (!member.isAwake) {
      this.steps.stopTimestep.push({ member, receiver: member, run: member.sleepIfIdle });
    }
    const listeners: Readonly<Record<string, Listener>> | undefined = engraver.listeners?.();
    for (const eventClass in listeners) {
      this.listeners.push({ eventClass, listen: member.waking(listeners[eventClass]) });
    }
    this.starts.add(member, engraver.acknowledgers?.());
    this.ends.add(member, engraver.endAcknowledgers?.());
  }

  announce(announcement: Announcement): void {
    this.pending[this.pendingCount++] = announcement;
  }

  listen(eventClass: string, listen: Listener): void {
    this.listeners = [...this.listeners, { eventClass, listen }];
    this.listenersByClass.clear();
  }

  unlisten(listener: Listener): void {
    this.listeners = this.listeners.filter(({ listen }) => listen !== listener);
    this.listenersByClass.clear();
  }

  listenersOf(classes: readonly string[]): readonly Listener[] {
    return this.listenersByClass.get(classes[0]) ?? this.findListeners(classes);
  }

  /** Acknowledges grobs until the engravers make no more. */
  acknowledgeAll(): void {
    for (;;) {
      runSteps(this.steps.processAcknowledged);
      if (this.pendingCount === 0) return;
      // An acknowledger may announce more, which this loop then reaches too.
      for (let i = 0; i < this.pendingCount; i++) {
        const { grob, maker, isEnd } = this.pending[i];
        (isEnd ? this.ends : this.starts).tell(grob, maker);
      }
      this.pendingCount = 0;
    }
  }

  private findListeners(classes: readonly string[]): Listener[] {
    const found = this.listeners
      .filter(({ eventClass }) => classes.includes(eventClass))
      .map(({ listen }) => listen);
    this.listenersByClass.set(classes[0], found);
    return found;
  }
}
