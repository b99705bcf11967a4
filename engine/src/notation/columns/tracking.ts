import { LEFT, RIGHT } from '../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  Grob,
  O,
  defineEngraver,
} from '../../interpret/index.ts';

class StaffCollectingEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'staff-symbol-interface': (staff) =>
        this.context.set(C.stavesFound, [staff, ...this.others(staff)]),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'staff-symbol-interface': (staff) => this.context.set(C.stavesFound, this.others(staff)) };
  }

  private others(staff: Grob): Grob[] {
    return (this.context.own(C.stavesFound) ?? []).filter((each) => each !== staff);
  }
}

class SpannerTrackingEngraver extends Engraver {
  private readonly sticky: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'sticky-grob-interface': (grob) => {
        if (grob.isSpanner) this.sticky.push(grob);
      },
    };
  }

  /** Hosts are made before what sticks to them, so one pass reaches a chain of them. */
  override finalize(): void {
    for (const spanner of this.sticky) {
      const host = spanner.get(O.stickyHost) ?? spanner.cause;
      if (!(host instanceof Grob)) continue;
      for (const side of [LEFT, RIGHT]) {
        if (!spanner.bound(side)) spanner.setBound(side, host.bound(side));
      }
    }
  }
}

export const TRACKING_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Staff_collecting_engraver',
    'Lists the staves that are being printed.',
    StaffCollectingEngraver,
  ),
  {
    ...defineEngraver(
      'Spanner_tracking_engraver',
      'Gives a spanner that sticks to another the bounds of its host.',
      SpannerTrackingEngraver,
    ),
    runsLast: true,
  },
];
