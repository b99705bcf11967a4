import { type Engraver, type Listener, PHASES, type Phase } from './engraver.ts';
import { type Announcement, Member, Subscriptions } from './subscriptions.ts';

/** An engraver's method, found once: to look one up on so many classes in turn would be slow. */
interface Step {
  readonly member: Member;
  readonly receiver: Engraver | Member;
  readonly run: () => void;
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
  stepsTaken: number = 0;
  /** Of this moment: the first `toldCount` have been acknowledged here, and `count` are valid. */
  private readonly announcements: Announcement[] = [];
  private count = 0;
  private toldCount = 0;
  private readonly graceSleepers: Member[] = [];
  private listeners: { readonly eventClass: string; readonly listen: Listener }[] = [];
  private readonly listenersByClass = new Map<
    string,
    { classes: readonly string[]; found: Listener[] }
  >();
  private readonly starts = new Subscriptions();
  private readonly ends = new Subscriptions();

  get hasPending(): boolean {
    return this.toldCount < this.count;
  }

  add(engraver: Engraver, maySleep: boolean): void {
    const member = new Member(engraver, maySleep);
    if (member.sleepsUntil === 'event or grace') this.graceSleepers.push(member);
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

  run(steps: readonly Step[]): void {
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (!step.member.isAwake) continue;
      this.stepsTaken++;
      step.run.call(step.receiver);
    }
  }

  announce(announcement: Announcement): void {
    this.announcements[this.count++] = announcement;
  }

  startTimestep(isGrace: boolean): void {
    if (isGrace) for (const member of this.graceSleepers) member.isAwake = true;
    this.run(this.steps.startTimestep);
  }

  /** What is announced in this step waits for the next moment. */
  stopTimestep(): void {
    this.run(this.steps.stopTimestep);
    const { announcements, toldCount } = this;
    this.count -= toldCount;
    this.toldCount = 0;
    for (let i = 0; i < this.count; i++) announcements[i] = announcements[toldCount + i];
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
    // A file may make events that share their first class and not the others.
    const known = this.listenersByClass.get(classes[0]);
    return known?.classes === classes ? known.found : this.findListeners(classes);
  }

  /** Acknowledges grobs until the engravers make no more. */
  acknowledgeAll(): void {
    for (;;) {
      this.run(this.steps.processAcknowledged);
      if (this.toldCount === this.count) return;
      // An acknowledger may announce more, which this loop then reaches too.
      for (; this.toldCount < this.count; this.toldCount++) {
        const announcement = this.announcements[this.toldCount];
        (announcement.isEnd ? this.ends : this.starts).tell(announcement);
      }
    }
  }

  private findListeners(classes: readonly string[]): Listener[] {
    const found = this.listeners
      .filter(({ eventClass }) => classes.includes(eventClass))
      .map(({ listen }) => listen);
    this.listenersByClass.set(classes[0], { classes, found });
    return found;
  }
}
