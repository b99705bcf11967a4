import {
  CENTER,
  Interval,
  LEFT,
  RIGHT,
  Rational,
  UP,
  X,
  Y,
  byDialect,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  P,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { addSupport, styledLine, yAlignedSide } from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import { beatUnitOf } from '../../frame/timing/index.ts';

const ONE_SPACE = 1;

function print(grouping: Grob): Stencil {
  const { system } = grouping;
  const first = grouping.bound(LEFT)?.extentOrPoint(system, X) ?? Interval.ZERO;
  const last = grouping.bound(RIGHT)?.extentOrPoint(system, X) ?? Interval.ZERO;
  const span = interval(first.lo, last.interpolate(CENTER)).shifted(-grouping.relative(system, X));
  const top = grouping.get(P.height) ?? ONE_SPACE;
  const corners =
    grouping.get(P.style) === 'triangle'
      ? [point(span.lo, 0), point(span.center, top), point(span.hi, 0), point(span.lo, 0)]
      : [point(span.lo, 0), point(span.lo, top), point(span.hi, top), point(span.hi, 0)];
  return Stencil.combine(
    corners.slice(1).map((corner, i) => styledLine(grouping, corners[i], corner)),
  );
}

export const MeasureGrouping: GrobType = defineGrob({
  name: 'MeasureGrouping',
  description: 'A conductor’s bracket over a beat of two, or triangle over a beat of three.',
  kind: 'spanner',
  interfaces: ['measure-grouping-interface', 'outside-staff-interface', 'side-position-interface'],
  defaults: () => ({
    direction: UP,
    height: 2,
    padding: 2,
    sideAxis: Y,
    staffPadding: 3,
    stencil: callback('ly:measure-grouping::print', P.stencil, print),
    thickness: 1,
    YOffset: yAlignedSide,
  }),
});

/** Whether a beat gets its sign even if nothing starts on it. */
const marksSilentBeats = byDialect({ '2.24': false, '2.26': true });

class GroupingEngraver extends Engraver {
  private grouping: Grob | undefined;
  /** When the last unit of the beat starts. */
  private lastUnit = Rational.ZERO;

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => this.grouping && addSupport(this.grouping, column),
    };
  }

  override processMusic(): void {
    if (this.now.isGrace) return;
    if (this.now.main.compare(this.lastUnit) >= 0) this.finalize();
    const position = this.get(C.measurePosition)?.main;
    if (!position) return;
    const unit = beatUnitOf(this.context);
    let start = Rational.ZERO;
    for (const units of this.get(C.beatStructure) ?? []) {
      const isGroup = units.toNumber() > 1;
      if (isGroup && !this.grouping && start.equals(position)) this.startGrouping(unit, units);
      if (isGroup && start.compare(position) > 0 && this.get(C.timing) && marksSilentBeats(this.cx))
        return this.context.interpretation.visit(
          new Moment(this.now.main.plus(start.minus(position))),
        );
      start = start.plus(unit.times(units));
    }
  }

  override finalize(): void {
    this.grouping?.setBound(RIGHT, this.musicalColumn);
    this.grouping = undefined;
  }

  private startGrouping(unit: Rational, units: Rational): void {
    this.grouping = this.make(MeasureGrouping);
    this.grouping.setBound(LEFT, this.musicalColumn);
    this.grouping.set(P.style, units.toNumber() === 3 ? 'triangle' : 'bracket');
    this.lastUnit = this.now.main.plus(unit.times(units.minus(Rational.ONE)));
    this.context.interpretation.visit(new Moment(this.lastUnit));
  }
}

export const GROUPING_ENGRAVER: EngraverType = defineEngraver(
  'Measure_grouping_engraver',
  'Shows how the beats of each measure are grouped.',
  GroupingEngraver,
);
