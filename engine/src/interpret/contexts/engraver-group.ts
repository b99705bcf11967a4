import { type Engraver, type Listener, PHASES, type Phase } from './engraver.ts';
import { Roster, Steps } from './roster.ts';
import { type Announcement, Subscriptions } from './subscriptions.ts';

/** The engravers of one context, sorted by what they take part in. */
export class EngraverGroup {
  readonly roster: Roster = new Roster();
  readonly engravers: readonly Engraver[] = this.roster.engravers;
  private readonly steps: Record<Phase, Steps> = {
    startTimestep: new Steps(),
    preProcessMusic: new Steps(),
    processMusic: new Steps(),
    processAcknowledged: new Steps(),
    stopTimestep: new Steps(),
  };
  /** Of this moment: the first `toldCount` have been acknowledged here, and `count` are valid. */
  private readonly announcements: Announcement[] = [];
  private count = 0;
  private toldCount = 0;
  private listeners: { readonly eventClass: string; readonly listen: Listener }[] = [];
  private readonly listenersByClass = new Map<
    string,
    { classes: readonly string[]; found: Listener[] }
  >();
  private readonly starts = new Subscriptions(this.roster);
  private readonly ends = new Subscriptions(this.roster);

  get hasPending(): boolean {
    return this.toldCount < this.count;
  }

  add(engraver: Engraver, maySleep: boolean): void {
    const { roster } = this;
    const member = roster.add(engraver, maySleep);
    for (const phase of PHASES) {
      const mustFallAsleep = phase === 'stopTimestep' && !roster.isAwake[member];
      if (engraver[phase] || mustFallAsleep) this.steps[phase].add(member, engraver[phase]);
    }
    const listeners: Readonly<Record<string, Listener>> | undefined = engraver.listeners?.();
    for (const eventClass in listeners) {
      this.listeners.push({ eventClass, listen: roster.waking(member, listeners[eventClass]) });
    }
    this.starts.add(member, engraver.acknowledgers?.());
    this.ends.add(member, engraver.endAcknowledgers?.());
  }

  announce(announcement: Announcement): void {
    this.announcements[this.count++] = announcement;
  }

  startTimestep(isGrace: boolean): void {
    if (isGrace) this.roster.wakeForGrace();
    this.roster.run(this.steps.startTimestep);
  }

  preProcessMusic(): void {
    this.roster.run(this.steps.preProcessMusic);
  }

  processMusic(): void {
    this.roster.run(this.steps.processMusic);
  }

  /** What is announced in this step waits for the next moment. */
  stopTimestep(): void {
    this.roster.runLast(this.steps.stopTimestep);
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
      this.roster.run(this.steps.processAcknowledged);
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
