import type { Engraver, Listener } from './engraver.ts';

/** A method of each of some engravers, found once: to look it up on so many classes would be slow. */
export class Steps {
  /** The engravers' places in their roster. */
  readonly members: number[] = [];
  readonly methods: ((() => void) | undefined)[] = [];

  add(member: number, method: (() => void) | undefined): void {
    this.members.push(member);
    this.methods.push(method);
  }
}

/**
 * The engravers of a context, and which of them are awake. Most have nothing to do at most moments,
 * so a sleeper is passed over by its number alone, without a look at the engraver.
 */
export class Roster {
  readonly engravers: Engraver[] = [];
  readonly isAwake: boolean[] = [];
  stepsTaken: number = 0;
  private readonly sleepsUntil: Engraver['sleepsUntil'][] = [];
  private readonly isBusy: ((() => boolean) | undefined)[] = [];
  private readonly graceSleepers: number[] = [];

  /** Gives its place. */
  add(engraver: Engraver, maySleep: boolean): number {
    const member = this.engravers.push(engraver) - 1;
    const until = maySleep ? engraver.sleepsUntil : undefined;
    this.sleepsUntil.push(until);
    this.isAwake.push(until === undefined);
    this.isBusy.push(engraver.isBusy);
    if (until === 'event or grace') this.graceSleepers.push(member);
    return member;
  }

  wakesForGrobs(member: number): boolean {
    return this.sleepsUntil[member] === 'event or grob';
  }

  wakeForGrace(): void {
    for (const member of this.graceSleepers) this.isAwake[member] = true;
  }

  waking(member: number, listen: Listener): Listener {
    if (this.sleepsUntil[member] === undefined) return listen;
    return (event) => {
      this.isAwake[member] = true;
      listen(event);
    };
  }

  run({ members, methods }: Steps): void {
    const { isAwake } = this;
    for (let i = 0; i < members.length; i++) {
      if (!isAwake[members[i]]) continue;
      this.stepsTaken++;
      methods[i]?.call(this.engravers[members[i]]);
    }
  }

  /** The last step of a moment, after which a sleeper that is not busy sleeps again. */
  runLast({ members, methods }: Steps): void {
    const { isAwake } = this;
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (!isAwake[member]) continue;
      const engraver = this.engravers[member];
      this.stepsTaken++;
      methods[i]?.call(engraver);
      if (this.sleepsUntil[member] === undefined) continue;
      isAwake[member] = this.isBusy[member]?.call(engraver) ?? false;
    }
  }
}
