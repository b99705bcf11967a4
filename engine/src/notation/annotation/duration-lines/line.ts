import {
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  UP,
  X,
  Y,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, boxStencil, polygonStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  P,
  callback,
  defineGrob,
  wholeBound,
} from '../../../interpret/index.ts';
import {
  boundWidth,
  setSpacingRods,
  staffSpace,
  styledLine,
  verticalGroupOf,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { type Scm, T, alist, entry, lookup } from '../../../scheme/index.ts';
import {
  LEVEL_BOUNDS,
  boundDetails,
  isSeenOnNextLine,
  killZeroSpannedTime,
} from '../../expression/line-spanners/index.ts';
import { columnAccidentals } from '../../notes/note-columns/index.ts';
import { O } from './words.ts';

function infoAt(line: Grob, side: Direction): Scm | undefined {
  return line.get(side < 0 ? P.leftBoundInfo : P.rightBoundInfo);
}

/** Paddings and hooks have one size on every staff; the line and its arrow grow with the staff. */
function paddingAt(line: Grob, side: Direction): number {
  return entry(infoAt(line, side), 'padding', T.number) ?? 0;
}

function headsOf(bound: Grob): readonly Grob[] {
  return bound.has('note-column-interface') ? bound.list(O.noteHeads) : [bound];
}

/** From the system's left edge. */
function startOf(line: Grob, bound: Grob): number {
  const frame = line.system ?? line;
  const skipsDots = lookup(infoAt(line, LEFT), 'start-at-dot') === true;
  const dots = skipsDots ? headsOf(bound).flatMap((head) => head.get(O.dot) ?? []) : [];
  const afterDots = Math.max(...dots.map((dot) => dot.extent(frame, X).hi));
  const gap = entry(line.get(P.details), 'extra-dot-padding', T.number) ?? 0;
  return Math.max(boundWidth(bound, frame).hi, afterDots + gap) + paddingAt(line, LEFT);
}

function endOf(line: Grob, bound: Grob): number {
  const frame = line.system ?? line;
  const avoids = (option: string): boolean =>
    bound.has('note-column-interface') && lookup(infoAt(line, RIGHT), option) === true;
  const obstacles = [
    avoids('end-on-accidental') ? columnAccidentals(bound) : undefined,
    lookup(infoAt(line, RIGHT), 'end-on-break-align-group') === true && !bound.breakStatus
      ? line.get(O.signsBeforeEnd)?.get(O.breakAlignment)
      : undefined,
    ...(avoids('end-on-arpeggio') ? bound.list(O.conditionalElements) : []).filter((item) =>
      item.has('arpeggio-interface'),
    ),
  ];
  const edges = obstacles.map((item) => item?.extent(frame, X).lo ?? Infinity);
  return Math.min(boundWidth(bound, frame).lo, ...edges) - paddingAt(line, RIGHT);
}

/** Every piece keeps the height of the note, the chord or the rest that the whole starts from. */
function levelOf(line: Grob): number {
  const bound = wholeBound(line, LEFT);
  if (!bound || bound.rank >= 0) return 0;
  const staff = verticalGroupOf(bound);
  const levels = Interval.around(headsOf(bound).map((head) => head.relative(staff, Y)));
  return levels.or(Interval.ZERO).center;
}

function hook(line: Grob, end: number, thickness: number): Stencil {
  const details = line.get(P.details);
  const width = entry(details, 'hook-thickness', T.number) ?? thickness;
  const direction = entry(details, 'hook-direction', T.number) ?? UP;
  const height = thickness + (entry(details, 'hook-height', T.number) ?? 0);
  const blot = line.layout.number('blot-diameter');
  return boxStencil(interval(end - width, end), Interval.between(0, direction * height), blot);
}

function print(line: Grob): Stencil | undefined {
  const [left, right] = [line.bound(LEFT), line.bound(RIGHT)];
  const style = line.get(P.style) ?? 'beam';
  if (!left || !right || style === 'none') return undefined;
  const space = staffSpace(line);
  // Thicker staff lines do not thicken it.
  const unit = line.layout.number('line-thickness');
  const thickness = line.number(P.thickness) * unit * space;
  // The end of the piece is no line break.
  const endDetails = isSeenOnNextLine(line)
    ? infoAt(line, RIGHT)
    : lookup(line.get(P.boundDetails), 'right');
  const ending = entry(endDetails, 'end-style', T.symbol);
  const arrowLength = ending === 'arrow' ? line.number(P.arrowLength) * space : 0;
  const [start, tip] = [startOf(line, left), endOf(line, right)];
  const end = Math.max(start, tip - arrowLength);
  const parts = [
    style === 'beam'
      ? boxStencil(
          interval(start, end),
          Interval.ZERO.widened(thickness / 2),
          line.layout.number('blot-diameter'),
        )
      : styledLine(line, point(start, 0), point(end, 0), thickness),
  ];
  if (ending === 'hook' && style === 'beam') parts.push(hook(line, end, thickness));
  if (arrowLength > 0) {
    const half = (line.number(P.arrowWidth) * space) / 2;
    parts.push(
      polygonStencil([point(end, half), point(end + arrowLength, 0), point(end, -half)], unit),
    );
  }
  return Stencil.combine(parts).moved(-line.relative(line.system, X), levelOf(line));
}

export const DURATION_LINE: GrobType = defineGrob({
  name: 'DurationLine',
  description: 'A line that shows how long a note is held.',
  kind: 'spanner',
  interfaces: [
    'duration-line-interface',
    'font-interface',
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'unbreakable-spanner-interface',
  ],
  defaults: () => ({
    afterLineBreaking: killZeroSpannedTime,
    arrowLength: 2,
    arrowWidth: 1.5,
    boundDetails: boundDetails({
      right: {
        'attach-dir': LEFT,
        'end-on-accidental': true,
        'end-on-arpeggio': true,
        'end-on-break-align-group': false,
        padding: 0.4,
        'end-style': false,
      },
      'right-broken': { padding: 0.4, 'end-style': false },
      'left-broken': { padding: 0.5 },
      left: { 'attach-dir': RIGHT, padding: -0.3, 'start-at-dot': false },
    }),
    breakable: true,
    details: alist({
      'hook-height': 0.34,
      'hook-thickness': false,
      'hook-direction': UP,
      'extra-dot-padding': 0.5,
    }),
    leftBoundInfo: LEVEL_BOUNDS.left,
    minimumLength: 2,
    minimumLengthAfterBreak: 6,
    rightBoundInfo: LEVEL_BOUNDS.right,
    springsAndRods: setSpacingRods,
    stencil: callback('duration-line::print', P.stencil, print),
    style: 'beam',
    thickness: 4,
    toBarline: false,
    verticalSkylines: verticalSkylinesFromStencil,
    YOffset: 0,
    zigzagLength: 1,
    zigzagWidth: 1,
  }),
});
