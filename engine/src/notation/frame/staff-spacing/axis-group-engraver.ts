import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobInterface,
  type GrobType,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement } from '../../../layout/index.ts';
import { VerticalAxisGroup } from './grobs.ts';
import { C } from './words.ts';

class AxisGroupEngraver extends Engraver {
  /** Within a context that has a group already, there is none. */
  private isActive = false;
  private group: Grob | undefined;
  private arrivals: Grob[] = [];
  private keepAlive: readonly string[] = [];
  private readonly keepsAlive = new Map<GrobType, boolean>();

  override initialize(): void {
    this.isActive = !this.get(C.hasAxisGroup);
    if (this.isActive) this.context.set(C.hasAxisGroup, true);
  }

  override processMusic(): void {
    if (this.isActive && !this.group) {
      this.group = this.make(VerticalAxisGroup);
      this.group.setBound(LEFT, this.commandColumn);
    }
    const interfaces = this.get(C.keepAliveInterfaces) ?? [];
    if (interfaces !== this.keepAlive) this.keepsAlive.clear();
    this.keepAlive = interfaces;
  }

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob) => {
        if (!this.group) return;
        this.arrivals.push(grob);
        if (this.isWorthShowing(grob)) this.group.add(O.itemsWorthLiving, grob);
      },
    };
  }

  override processAcknowledged(): void {
    const { group, arrivals } = this;
    if (!group || arrivals.length === 0) return;
    for (const grob of arrivals) {
      if (grob !== group.yParent && !grob.get(O.axisGroupParentY)) addElement(group, grob);
    }
    this.arrivals = [];
  }

  override finalize(): void {
    this.group?.setBound(RIGHT, this.commandColumn);
  }

  private isWorthShowing(grob: Grob): boolean {
    let answer = this.keepsAlive.get(grob.type);
    if (answer === undefined) {
      answer = false;
      for (const name of this.keepAlive) answer ||= grob.has(name as GrobInterface);
      this.keepsAlive.set(grob.type, answer);
    }
    return answer;
  }
}

export const AXIS_GROUP_ENGRAVER: EngraverType = {
  ...defineEngraver(
    'Axis_group_engraver',
    'Gathers all the grobs of a staff or other line, so that they move up and down together.',
    AxisGroupEngraver,
    {
      OneStaff: 10,
      Staff: 230,
      RhythmicStaff: 110,
      Dynamics: 100,
      Lyrics: 70,
      NoteNames: 10,
      ChordNames: 50,
      ChordGrid: 50,
      FiguredBass: 30,
      FretBoards: 30,
    },
  ),
  runsLast: true,
};
