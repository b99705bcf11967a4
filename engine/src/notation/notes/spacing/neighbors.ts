import { Interval, RIGHT, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Callback,
  Engraver,
  type EngraverType,
  type Grob,
  LAST_COLUMN,
  O,
  P,
  callback,
  defineEngraver,
  pureCallback,
} from '../../../interpret/index.ts';
import { isNonMusical, staffSymbolOf, verticalGroupOf } from '../../../layout/index.ts';

/** How far a bar line keeps notes off beyond its ends, where no span bar goes on. */
const BAR_LINE_REACH = new Interval(-1.01, 1.01);
const CLEF_REACH = new Interval(-0.1, 0.1);

/** The items of one staff between two of its bar lines, clefs or signatures. */
class Passage {
  readonly items: Grob[] = [];
  private height: Interval | undefined = undefined;

  /** Their joint height, measured from the vertical group that holds them. */
  heightIn(group: Grob): Interval {
    const including = (all: Interval, item: Grob | undefined): Interval => {
      if (!item?.isLive || item.commonAncestor(group, Y) !== group) return all;
      if (item.get(P.crossStaff) && !item.has('stem-interface')) return all;
      const height = item.pureHeight(group, 0, LAST_COLUMN);
      // A flag may have come after its moment.
      return including(height.isEmpty ? all : all.union(height), item.get(O.flag));
    };
    return (this.height ??= this.items.reduce(including, Interval.EMPTY));
  }
}

function passagesBeside(): Map<Grob, readonly Passage[]> {
  return new Map();
}

class PureFromNeighborEngraver extends Engraver {
  private passage = new Passage();
  private items: Grob[] = [];
  private dividers: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'item-interface': (item) => {
        if (item.has('pure-from-neighbor-interface')) this.dividers.push(item);
        else if (!item.has('axis-group-interface') && !item.has('spacing-interface')) {
          this.items.push(item);
        }
      },
    };
  }

  override stopTimestep(): void {
    if (this.dividers.length > 0) {
      const both = [this.passage, new Passage()];
      const passages = this.context.interpretation.sheet.use(passagesBeside);
      for (const divider of this.dividers) passages.set(divider, both);
      this.passage = both[1];
      this.dividers = [];
      this.items = this.items.filter((item) => !isNonMusical(item));
    }
    for (const item of this.items) this.passage.items.push(item);
    this.items = [];
  }
}

export const PURE_FROM_NEIGHBOR_ENGRAVER: EngraverType = defineEngraver(
  'Pure_from_neighbor_engraver',
  'Lets clefs, signatures and bar lines keep off notes that lie above or below them.',
  PureFromNeighborEngraver,
  { Staff: 50, Lyrics: 80, ChordNames: 80 },
);

/** How far a height reaches past the item's own at each end. */
function excess(item: Grob, height: Interval): Interval {
  const own = item.pureHeight(item, 0, LAST_COLUMN);
  if (height.isEmpty) return Interval.ZERO;
  if (own.isEmpty) return height;
  return new Interval(Math.min(0, height.lo - own.lo), Math.max(0, height.hi - own.hi));
}

/** A symbol that is only repeated for a new line has no neighbours. */
function neighborsHeight(item: Grob): Interval {
  const whole = item.original ?? item;
  const group = verticalGroupOf(item);
  const passages = whole.isLive ? item.sheet.use(passagesBeside).get(whole) : undefined;
  if (!group || !passages) return Interval.EMPTY;
  const height = passages[0].heightIn(group).union(passages[1].heightIn(group));
  return height.shifted(-item.pureY(group, 0, LAST_COLUMN));
}

function towardNeighbors(item: Grob): Interval {
  return excess(item, neighborsHeight(item));
}

function towardStaff(item: Grob): Interval {
  const staff = staffSymbolOf(item);
  const common = staff && item.commonAncestor(staff, Y);
  if (!staff || !common) return Interval.ZERO;
  const height = staff.pureHeight(common, 0, LAST_COLUMN);
  return excess(item, height.shifted(-item.pureY(common, 0, LAST_COLUMN)));
}

/** The middle of its neighbours, from which spacing reaches out. It has no height on the page. */
export const neighborPureHeight: Callback<Interval> = callback(
  'pure-from-neighbor-interface::pure-height',
  P.YExtent,
  () => Interval.EMPTY,
  (item) => {
    const height = neighborsHeight(item);
    return height.isEmpty ? height : Interval.ZERO.shifted(height.center);
  },
);

export const neighborSpacingHeight: Callback<Interval> = pureCallback(
  'pure-from-neighbor-interface::extra-spacing-height',
  P.extraSpacingHeight,
  towardNeighbors,
);

export const neighborHeightAtLineStart: Callback<Interval> = pureCallback(
  'pure-from-neighbor-interface::extra-spacing-height-at-beginning-of-line',
  P.extraSpacingHeight,
  (item) => (item.breakStatus === RIGHT ? towardNeighbors(item) : CLEF_REACH),
);

export const neighborHeightWithStaff: Callback<Interval> = pureCallback(
  'pure-from-neighbor-interface::extra-spacing-height-including-staff',
  P.extraSpacingHeight,
  (item) => towardNeighbors(item).union(towardStaff(item)),
);

export const heightIncludingStaff: Callback<Interval> = pureCallback(
  'item::extra-spacing-height-including-staff',
  P.extraSpacingHeight,
  towardStaff,
);

export const neighborHeightWithSpanBar: Callback<Interval> = pureCallback(
  'pure-from-neighbor-interface::account-for-span-bar',
  P.extraSpacingHeight,
  (bar) => {
    const whole = towardNeighbors(bar);
    const near = whole.intersection(BAR_LINE_REACH);
    const spans = bar.get(P.hasSpanBar);
    if (!spans) return near;
    const below = spans.car !== false && bar.get(P.allowSpanBar);
    return new Interval((below ? whole : near).lo, (spans.cdr === false ? near : whole).hi);
  },
);
