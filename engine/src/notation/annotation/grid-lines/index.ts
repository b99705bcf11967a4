import { CENTER, Interval, Y, interval } from '../../../base/index.ts';
import { type Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type Grob,
  type Notation,
  O,
  P,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { alignedOnXParent } from '../../../layout/index.ts';
import { C, WORDS } from './words.ts';

function width(line: Grob): Interval {
  return interval(0, line.number(P.thickness) * line.layout.number('line-thickness'));
}

function print(line: Grob): Stencil | undefined {
  const points = line.list(O.elements);
  const common = line.common(Y, points);
  // A point's extent may be turned inside out, to pull the line's ends in from the staves.
  const height = points
    .reduce((all, point) => all.union(point.extent(common, Y)), Interval.EMPTY)
    .shifted(-line.relative(common, Y));
  return height.isEmpty ? undefined : boxStencil(width(line), height);
}

const GRID_POINT = defineGrob({
  name: 'GridPoint',
  description: 'The place where a grid line meets a staff.',
  kind: 'item',
  interfaces: ['grid-point-interface'],
  defaults: () => ({ XExtent: Interval.ZERO, YExtent: Interval.ZERO }),
});

const GRID_LINE = defineGrob({
  name: 'GridLine',
  description: 'A vertical line between staves that marks a beat.',
  kind: 'item',
  interfaces: ['grid-line-interface', 'self-alignment-interface'],
  defaults: () => ({
    layer: 0,
    parentAlignmentX: CENTER,
    selfAlignmentX: CENTER,
    stencil: callback('ly:grid-line-interface::print', P.stencil, print),
    XExtent: callback('ly:grid-line-interface::width', P.XExtent, width),
    XOffset: alignedOnXParent,
  }),
});

class GridPointEngraver extends Engraver {
  override processMusic(): void {
    const step = this.get(C.gridInterval)?.main;
    if (step && !step.isZero && this.now.main.over(step).den === 1) this.make(GRID_POINT);
  }
}

class GridLineEngraver extends Engraver {
  private points: Grob[] = [];
  private line: Grob | undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'grid-point-interface': (point) => {
        if (this.points.push(point) === 2) this.line = this.make(GRID_LINE);
      },
    };
  }

  override stopTimestep(): void {
    if (this.line) {
      this.line.xParent = this.points[0];
      this.line.set(O.elements, this.points);
    }
    this.points = [];
    this.line = undefined;
  }
}

export const GRID_LINES: Notation = {
  name: 'grid-lines',
  words: WORDS,
  grobs: [GRID_POINT, GRID_LINE],
  engravers: [
    defineEngraver(
      'Grid_point_engraver',
      'Marks each `gridInterval` on its staff.',
      GridPointEngraver,
    ),
    defineEngraver(
      'Grid_line_span_engraver',
      'Joins the grid points of one moment.',
      GridLineEngraver,
    ),
  ],
};
