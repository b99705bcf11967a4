import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  Grob,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';

class StaffCollectingEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'staff-symbol-interface': (staff) =>
        this.context.set(C.stavesFound, [staff, ...this.others(staff)]),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'staff-symbol-interface': (staff) => this.context.set(C.stavesFound, this.others(staff)),
    };
  }

  private others(staff: Grob): Grob[] {
    return (this.context.own(C.stavesFound) ?? []).filter((each) => each !== staff);
  }
}

class SpannerTrackingEngraver extends Engraver {
  private readonly sticky: Grob[] = [];
  private readonly byHost = new Map<Grob, { grob: Grob; maker: Engraver }[]>();

  override acknowledgers(): Acknowledgers {
    return {
      'sticky-grob-interface': (grob, maker) => {
        if (!grob.isSpanner) return;
        this.sticky.push(grob);
        const host = grob.get(O.stickyHost);
        if (host) this.byHost.set(host, [...(this.byHost.get(host) ?? []), { grob, maker }]);
      },
    };
  }

  /** What sticks to a spanner ends with it. */
  override endAcknowledgers(): Acknowledgers {
    return {
      'spanner-interface': (ended) => {
        const stuck = this.byHost.get(ended) ?? [];
        this.byHost.delete(ended);
        for (const { grob, maker } of stuck) maker.end(grob);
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
    { Score: 40, Staff: 90 },
  ),
  {
    ...defineEngraver(
      'Spanner_tracking_engraver',
      'Gives a spanner that sticks to another the bounds of its host.',
      SpannerTrackingEngraver,
      { Score: 80 },
    ),
    runsLast: true,
  },
];
