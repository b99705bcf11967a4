import {
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  START,
  STOP,
  X,
  Y,
  interval,
} from '../../../base/index.ts';
import { type Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  goesOn,
} from '../../../interpret/index.ts';
import { command, musicFunction, spanEvent } from '../../../music/index.ts';
import { type Definition, T } from '../../../scheme/index.ts';
import { breakAlignExtent, breakAlignGroup } from '../break-alignment/index.ts';
import { M, P } from './words.ts';

/** A highlight reaches a bar line. Where there is none, it keeps clear of clefs and signatures. */
function edge(highlight: Grob, side: Direction): number {
  const column = highlight.bound(side);
  if (!column) return 0;
  // At a line break, it runs under all that stands there.
  if (goesOn(highlight, side)) return column.extentOrPoint(highlight.system, X).at(side);
  const bar = breakAlignGroup(column, 'staff-bar')?.extent(highlight.system, X);
  if (bar) return bar.hi;
  const signs = breakAlignExtent(column, ['break-alignment']);
  const padding = highlight.get(P.boundPrefatoryPaddings)?.at(side) ?? 0;
  const padded = signs.at(-side) - (signs.length > 0 ? side * padding : 0);
  // The padding gives way, so that the first and the last note stay covered.
  const notes = highlight.sheet.columns.at(column.rank - side);
  const reach = notes?.system === highlight.system && notes?.extent(highlight.system, X);
  return reach && !reach.isEmpty ? side * Math.max(side * padded, side * reach.at(side)) : padded;
}

function width(highlight: Grob): Interval {
  const shorten = highlight.get(P.shortenPair) ?? Interval.ZERO;
  const span = interval(edge(highlight, LEFT) + shorten.lo, edge(highlight, RIGHT) - shorten.hi);
  return span.shifted(-highlight.relative(highlight.system, X));
}

/** That of its staves, so a `Y-offset` moves it off them. */
function height(highlight: Grob): Interval {
  const isBeside = (staff: Grob): boolean => staff.ranks.intersection(highlight.ranks).length > 0;
  const staves = highlight.list(O.elements).filter((staff) => staff.isLive && isBeside(staff));
  const common = highlight.common(Y, staves);
  const covered = (staff: Grob): Interval =>
    (staff.get(P.widenedExtent) ?? Interval.EMPTY).shifted(staff.relative(common, Y));
  return staves.reduce((union, staff) => union.union(covered(staff)), Interval.EMPTY);
}

function print(highlight: Grob): Stencil {
  return boxStencil(highlight.extent(highlight, X), highlight.extent(highlight, Y));
}

export const StaffHighlight: GrobType = defineGrob({
  name: 'StaffHighlight',
  description: 'A coloured ground behind a passage.',
  kind: 'spanner',
  interfaces: ['staff-highlight-interface'],
  defaults: () => ({
    boundPrefatoryPaddings: interval(0.5, 0.5),
    color: callback('staff-highlight::calc-color', P.color, (grob) => grob.event?.get(M.color)),
    layer: -1,
    shortenPair: Interval.ZERO,
    stencil: callback('staff-highlight::print', P.stencil, print),
    XExtent: callback('staff-highlight::width', P.XExtent, width),
    YExtent: callback('staff-highlight::height', P.YExtent, height),
  }),
});

class HighlightEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private highlight: Grob | undefined;
  private start: StreamEvent | undefined;
  private stop: StreamEvent | undefined;
  private readonly staves = new Set<Grob>();

  override listeners(): Listeners {
    return {
      'staff-highlight-event': (event) => {
        if (event.get(M.spanDirection) === START) this.start = this.first(this.start, event);
        else this.stop = event;
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'staff-symbol-interface': (staff) => {
        this.staves.add(staff);
        this.highlight?.add(O.elements, staff);
      },
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'staff-symbol-interface': (staff) => void this.staves.delete(staff) };
  }

  override processMusic(): void {
    if (this.stop && !this.highlight) {
      this.cx.diagnostics.warning('no staff highlight to end', this.stop.origin);
    }
    if (this.start || this.stop) this.finalize();
    if (!this.start) return;
    this.highlight = this.make(StaffHighlight, this.start);
    this.highlight.setBound(LEFT, this.commandColumn);
    this.highlight.set(O.elements, [...this.staves]);
  }

  override stopTimestep(): void {
    this.start = this.stop = undefined;
  }

  override finalize(): void {
    this.highlight?.setBound(RIGHT, this.commandColumn);
    this.highlight = undefined;
  }
}

export const HIGHLIGHT_ENGRAVER: EngraverType = defineEngraver(
  'Staff_highlight_engraver',
  'Colours the ground behind a passage.',
  HighlightEngraver,
  { Staff: 320, RhythmicStaff: 130 },
);

export const HIGHLIGHT_COMMANDS: readonly Definition[] = [
  musicFunction('staffHighlight', 'Starts a highlight of this colour.', [T.color], (_cx, color) =>
    spanEvent('StaffHighlightEvent', START).set(M.color, color),
  ),
  command('stopStaffHighlight', () => spanEvent('StaffHighlightEvent', STOP)),
];
