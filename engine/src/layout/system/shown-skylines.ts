import { type Axis, type Point, type Skyline, X, Y } from '../../base/index.ts';
import { type Color, type Ink, Stencil, lineStencil } from '../../drawing/index.ts';
import { type Grob, P } from '../../interpret/index.ts';

/** In staff spaces. */
const PEN = 0.1;

/** The colours are GNU LilyPond's: for the lower or left side, and for the upper or right one. */
const VIEWS = [
  {
    wish: P.showVerticalSkylines,
    key: P.verticalSkylines,
    horizon: X,
    lo: [0, 1, 1],
    hi: [1, 0, 1],
  },
  {
    wish: P.showHorizontalSkylines,
    key: P.horizontalSkylines,
    horizon: Y,
    lo: [1, 1, 0],
    hi: [0, 1, 0],
  },
] as const;

/** A piece that has no end is left out. Pieces that touch are joined by a step. */
function outline(skyline: Skyline, horizon: Axis, [red, green, blue]: readonly number[]): Stencil {
  const turned = ({ x, y }: Point): Point => (horizon === X ? { x, y } : { x: y, y: x });
  const lines: Stencil[] = [];
  let last: Point | undefined;
  for (const [from, to] of skyline.segments()) {
    if (![from.x, from.y, to.x, to.y].every(Number.isFinite)) continue;
    if (last?.x === from.x && last.y !== from.y) {
      lines.push(lineStencil(turned(last), turned(from), PEN));
    }
    lines.push(lineStencil(turned(from), turned(to), PEN));
    last = to;
  }
  return Stencil.combine(lines).colored([red, green, blue, 1] satisfies Color);
}

/** The skylines that a grob is asked to show, at its place in the system. They take no room,
 * and are no mark of the grob. */
export function shownSkylines(grob: Grob, system: Grob): Ink | undefined {
  if (!grob.data(P.showVerticalSkylines) && !grob.data(P.showHorizontalSkylines)) return undefined;
  const box = Stencil.combine(
    VIEWS.flatMap(({ wish, key, horizon, lo, hi }) => {
      const pair = grob.get(wish) ? grob.get(key) : undefined;
      return pair ? [outline(pair.lo, horizon, lo), outline(pair.hi, horizon, hi)] : [];
    }),
  );
  if (!box.ink) return undefined;
  const child = box.ink;
  return { kind: 'move', x: grob.relative(system, X), y: grob.relative(system, Y), child };
}
