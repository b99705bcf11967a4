import { Interval, type Point } from '../../base/index.ts';
import type { Outline } from '../../fonts/index.ts';
import type { Color, Stroke } from '../ink.ts';
import { Pen, arcCurves } from '../paths.ts';
import { Stencil } from '../stencil.ts';
import { Transform } from '../transform.ts';
import { woundByEvenOdd } from './even-odd.ts';
import { inverted, transformed, withoutShift } from './matrices.ts';
import { type Dictionary, Unsupported, type Value } from './objects.ts';

interface GraphicsState {
  readonly transform: Transform;
  readonly stroke: Stroke;
  readonly color: Color | undefined;
  readonly space?: Value;
  readonly font?: Dictionary;
  /** Set while a glyph is only measured. */
  readonly isUnseen?: boolean;
  /** Paint shows only where it is inside all of these. */
  readonly regions: readonly Outline[];
  /** The steps of the current path, with their points already transformed. */
  readonly path: Step | undefined;
}

interface Step {
  readonly before: Step | undefined;
  readonly draw: (pen: Pen) => Pen;
  readonly position: Point;
  readonly start: Point;
}

/** Wider than any page, in staff spaces or in points. */
const FAR = 2000;
const WHOLE_PAGE: Outline = {
  verbs: 'MLLLZ',
  coordinates: [-FAR, -FAR, FAR, -FAR, FAR, FAR, -FAR, FAR],
};
/** The share of its size by which an image may pass a clipping path, as by rounding. */
const CLIP_SLACK = 0.02;
/** In the same units as the page. A line of no width is the thinnest that can be shown. */
const THINNEST_PEN = 0.01;

function extentsOf({ coordinates }: Outline): Interval[] {
  return [0, 1].map((axis) =>
    coordinates.reduce(
      (all, each, i) => (i % 2 === axis ? all.including(each) : all),
      Interval.EMPTY,
    ),
  );
}

/** PostScript's graphics state, and what has been painted with it. */
export class Canvas {
  state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private readonly painted: Stencil[] = [];

  constructor(penWidth: number) {
    const stroke: Stroke = { width: penWidth, cap: 'butt', join: 'miter' };
    this.state = {
      transform: Transform.IDENTITY,
      stroke,
      color: undefined,
      regions: [],
      path: undefined,
    };
  }

  get stencil(): Stencil {
    return Stencil.combine(this.painted);
  }

  /** In the coordinates of the program. */
  get currentPoint(): Point {
    return this.untransformed(this.state.path?.position ?? { x: 0, y: 0 });
  }

  /** The corners of a box around all that paint can reach, in the coordinates of the program. */
  get clipCorners(): Point[] {
    return this.cornersOf(this.state.regions.at(-1) ?? WHOLE_PAGE);
  }

  /** Left, bottom, right and top of the path, in the coordinates of the program. */
  get pathBox(): number[] {
    const corners = this.cornersOf(this.pen().outline);
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      Interval.around(corners.map((at) => at[axis])),
    );
    return [x.lo, y.lo, x.hi, y.hi];
  }

  private cornersOf(outline: Outline): Point[] {
    const [x, y] = extentsOf(outline);
    return [x.lo, x.hi].flatMap((u) => [y.lo, y.hi].map((v) => this.untransformed({ x: u, y: v })));
  }

  private untransformed(position: Point): Point {
    const { xx, yx, xy, yy, x, y } = this.state.transform;
    const [u, v] = [position.x - x, position.y - y];
    const determinant = xx * yy - xy * yx;
    return { x: (yy * u - xy * v) / determinant, y: (xx * v - yx * u) / determinant };
  }

  change(changes: Partial<GraphicsState>): void {
    this.state = { ...this.state, ...changes };
  }

  changeStroke(changes: Partial<Stroke>): void {
    this.change({ stroke: { ...this.state.stroke, ...changes } });
  }

  /** Gives the level to which `restore` can return. */
  save(): number {
    return this.saved.push(this.state) - 1;
  }

  restore(level: number = this.saved.length - 1): void {
    this.state = this.saved.splice(level).at(0) ?? this.state;
  }

  /** Adds an outline, which `place` takes to the coordinates of the program. */
  trace({ verbs, coordinates }: Outline, place: Transform = Transform.IDENTITY): void {
    let at = 0;
    const next = (): number[] => {
      const { x, y } = place.apply(coordinates[at++], coordinates[at++]);
      return [x, y];
    };
    for (const verb of verbs) {
      if (verb === 'C') this.extend(verb, [...next(), ...next(), ...next()], false);
      else if (verb === 'M' || verb === 'L') this.extend(verb, next(), false);
      else this.close();
    }
  }

  /** Makes the inside of the path what the even-odd rule says it is. */
  windByEvenOdd(spend: (steps: number) => void): void {
    this.replacePath(woundByEvenOdd(this.pen().outline, spend));
  }

  traceClip(): void {
    this.replacePath(this.state.regions.at(-1) ?? WHOLE_PAGE);
  }

  /** An image is shown whole, whatever the clipping path. */
  show(image: Stencil): void {
    if (this.state.isUnseen) return;
    this.painted.push(image);
    const isWithin = (room: Interval, axis: number): boolean => {
      const own = axis ? image.y : image.x;
      const allowed = room.widened(CLIP_SLACK * own.length);
      return allowed.lo <= own.lo && own.hi <= allowed.hi;
    };
    const isBox = ({ verbs }: Outline): boolean => /^ML{3,4}Z?M?$/u.test(verbs);
    if (!this.state.regions.every((region) => isBox(region) && extentsOf(region).every(isWithin)))
      throw new Unsupported('a PostScript image that is clipped');
  }

  private replacePath(outline: Outline, place?: Transform): void {
    const { transform } = this.state;
    this.change({ path: undefined, transform: Transform.IDENTITY });
    this.trace(outline, place);
    this.change({ transform });
  }

  /** Adds a move, a line or a curve, given the coordinates of its points. */
  extend(verb: 'M' | 'L' | 'C', coordinates: readonly number[], isRelative: boolean): void {
    const from = isRelative ? this.currentPoint : { x: 0, y: 0 };
    const at = (i: number): Point =>
      this.state.transform.apply(from.x + coordinates[2 * i], from.y + coordinates[2 * i + 1]);
    const first = at(0);
    if (verb === 'M') this.addStep((pen) => pen.moveTo(first), first, first);
    else if (verb === 'L') this.addStep((pen) => pen.lineTo(first), first);
    else {
      const [second, end] = [at(1), at(2)];
      this.addStep((pen) => pen.curveTo(first, second, end), end);
    }
  }

  arc([x, y, radius, from, to]: readonly number[], sense: number): void {
    const sweep = sense * (to - from);
    const turn = sweep < 0 ? ((sweep % 360) + 360) % 360 : sweep;
    const curves = arcCurves({ x, y }, { x: radius, y: radius }, from, from + sense * turn);
    this.extend(this.state.path ? 'L' : 'M', [curves[0].p0.x, curves[0].p0.y], false);
    for (const { p1, p2, p3 } of curves) {
      this.extend('C', [p1.x, p1.y, p2.x, p2.y, p3.x, p3.y], false);
    }
  }

  rectangle(box: readonly number[], isFilled: boolean): void {
    this.save();
    this.traceRectangle(box);
    this.paint(isFilled);
    this.restore();
  }

  clip(): void {
    this.change({ regions: [...this.state.regions, this.pen().outline] });
  }

  clipToRectangle(box: readonly number[]): void {
    this.traceRectangle(box);
    this.clip();
    this.change({ path: undefined });
  }

  private traceRectangle([x, y, width, height]: readonly number[]): void {
    this.change({ path: undefined });
    this.extend('M', [x, y], false);
    this.extend('L', [x + width, y], false);
    this.extend('L', [x + width, y + height], false);
    this.extend('L', [x, y + height], false);
    this.close();
  }

  close(): void {
    if (this.state.path) this.addStep((pen) => pen.close(), this.state.path.start);
  }

  paint(isFilled: boolean): void {
    const { regions, stroke, color, path } = this.state;
    const ink = isFilled ? this.pen().stencil({ ...stroke, width: 0 }, true) : this.stroked();
    const shown = regions.reduce(
      (inner, region) => inner.wrapped((child) => ({ kind: 'clipped', region, child })),
      color ? ink.colored(color) : ink,
    );
    // Nothing lies inside an empty path.
    const isSeen = !this.state.isUnseen && regions.every(({ verbs }) => verbs !== '');
    if (isSeen && path) this.painted.push(shown);
    this.change({ path: undefined });
  }

  /** The pen is round in the coordinates of the program, so an uneven map stretches it. */
  private stroked(): Stencil {
    const { stroke, transform } = this.state;
    const size = transform.magnification;
    const dash = stroke.dash && {
      on: stroke.dash.on * size,
      off: stroke.dash.off * size,
      phase: stroke.dash.phase * size,
    };
    const sized = { ...stroke, dash, width: stroke.width * size || THINNEST_PEN };
    const stretch = withoutShift(transform).scaled(1 / size, 1 / size);
    if (size === 0 || stretch.isConformal) return this.pen().stencil(sized, false);
    this.replacePath(this.pen().outline, inverted(stretch));
    return transformed(this.pen().stencil(sized, false), stretch);
  }

  private pen(): Pen {
    const steps: Step[] = [];
    for (let step = this.state.path; step; step = step.before) steps.push(step);
    return steps.reduceRight((sofar, step) => step.draw(sofar), new Pen());
  }

  private addStep(draw: Step['draw'], position: Point, start?: Point): void {
    const before = this.state.path;
    this.change({ path: { before, draw, position, start: start ?? before?.start ?? position } });
  }
}
