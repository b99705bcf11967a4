import {
  CENTER,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  UP,
  X,
  Y,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  callback,
  defineEngraver,
  defineGrob,
  goesOn,
} from '../../../interpret/index.ts';
import { grobMarkup, styledLine, yAlignedSide } from '../../../layout/index.ts';
import { cons, sym } from '../../../scheme/index.ts';
import { roomBetweenSigns } from '../../frame/break-alignment/index.ts';
import { SoleSpan } from '../../expression/line-spanners/index.ts';

/** Between the text and the line on each side of it, in staff spaces. */
const TEXT_CLEARANCE = 0.6;

function print(spanner: Grob): Stencil {
  const room = roomBetweenSigns(spanner);
  const shorten = spanner.get(P.shortenPair) ?? Interval.ZERO;
  const span = interval(room.lo + shorten.lo, room.hi - shorten.hi);
  const text = spanner.get(P.text);
  const label = (text === undefined ? Stencil.EMPTY : grobMarkup(spanner, text))
    .aligned(X, CENTER)
    .aligned(Y, CENTER)
    .moved(room.center, 0);
  if (spanner.get(P.bracketVisibility) === false) return label;
  const gap = label.x.widened(TEXT_CLEARANCE).or(Interval.ZERO.shifted(span.center));
  const connected = spanner.get(P.connectToNeighbor);
  const arms = SIDES.flatMap((side) => {
    const isOpen = (side === LEFT ? connected?.car : connected?.cdr) === true;
    const drop = (spanner.get(P.edgeHeight)?.at(side) ?? 0) * spanner.numberOrDefault(P.direction);
    const flare = isOpen ? 0 : side * (spanner.get(P.bracketFlare)?.at(side) ?? 0);
    const corner = point(span.at(side) - flare, 0);
    const line = styledLine(spanner, corner, point(gap.at(side), 0));
    return isOpen ? [line] : [line, styledLine(spanner, corner, point(span.at(side), -drop))];
  });
  return Stencil.combine([label, ...arms]);
}

export const MeasureSpanner: GrobType = defineGrob({
  name: 'MeasureSpanner',
  description: 'A bracket with a text, over whole measures.',
  kind: 'spanner',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'line-interface',
    'measure-spanner-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    connectToNeighbor: callback(
      'ly:measure-spanner::calc-connect-to-neighbors',
      P.connectToNeighbor,
      (spanner) => cons(goesOn(spanner, LEFT), goesOn(spanner, RIGHT)),
    ),
    direction: UP,
    edgeHeight: interval(0.7, 0.7),
    outsideStaffPriority: 750,
    selfAlignmentX: CENTER,
    sideAxis: Y,
    spacingPair: cons(sym('staff-bar'), sym('staff-bar')),
    staffPadding: 0.5,
    stencil: callback('ly:measure-spanner::print', P.stencil, print),
    YOffset: yAlignedSide,
  }),
});

class SpannerEngraver extends Engraver {
  private readonly span = new SoleSpan(this, 'measure spanner');

  override listeners(): Listeners {
    return { 'measure-spanner-event': this.span.hear };
  }

  override processMusic(): void {
    this.span.takeStop()?.setBound(RIGHT, this.commandColumn);
    this.span.takeStart(MeasureSpanner)?.setBound(LEFT, this.commandColumn);
    this.span.clear();
  }

  override finalize(): void {
    this.span.abandon();
  }
}

export const SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Measure_spanner_engraver',
  'Draws brackets over whole measures.',
  SpannerEngraver,
);
