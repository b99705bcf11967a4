import { type Compilation, Interval, X, Y, byDialect } from '../base/index.ts';
import { Stencil, inkExtent } from '../drawing/index.ts';
import type { Page } from '../layout/index.ts';
import { POINTS_PER_MM, type Picture } from './picture.ts';

/** Between pictures that are set one above another, in staff spaces. */
const GAP = 2;

function isBounded({ x, y }: Stencil): boolean {
  return Number.isFinite(x.lo + x.hi + y.lo + y.hi);
}

/** The frame is a whole number of points, as a bounding box must be. */
export function cropped(
  stencil: Stencil,
  { scale, number }: Pick<Page, 'scale' | 'number'>,
): Picture {
  const unit = scale * POINTS_PER_MM;
  const { x, y } = isBounded(stencil) ? stencil : Stencil.POINT;
  const outward = ({ lo, hi }: Interval): Interval => {
    const start = Math.floor(lo * unit + 1e-6);
    return new Interval(start / unit, Math.max(Math.ceil(hi * unit - 1e-6), start + 1) / unit);
  };
  return { ink: stencil.ink, frame: { x: outward(x), y: outward(y) }, scale, number };
}

/** A page's lines, with the left margin at x = 0. */
function linesOf({ lines, leftMargin }: Page): Stencil[] {
  return lines()
    .map(({ stencil }) => stencil.moved(-leftMargin, 0))
    .filter(isBounded);
}

function padded(cx: Compilation, stencil: Stencil, left: number, scale: number): Stencil {
  const padding = cx.option('eps-box-padding');
  const edge = typeof padding === 'number' ? Math.min(left, -padding / scale) : left;
  return stencil.withExtents(stencil.x.including(edge), stencil.y);
}

function column(stencils: readonly Stencil[]): Stencil {
  let top = 0;
  const placed = stencils.filter(isBounded).map((stencil) => {
    const moved = stencil.moved(0, top - stencil.y.hi);
    top = moved.y.lo - GAP;
    return moved;
  });
  return Stencil.combine(placed);
}

const cropsAroundInk = byDialect({ '2.24': false, '2.26': true });

/** With room for ink that lies outside its extents, as it does after a negative space. */
function aroundInk(stencil: Stencil): Stencil {
  const { x, y } = stencil;
  const ink = stencil.withExtents(Interval.ZERO, Interval.ZERO);
  return stencil.withExtents(x.union(inkExtent(ink, X)), y.union(inkExtent(ink, Y)));
}

/** All the lines of all pages, without margins, headers or footers. */
export function croppedMusic(cx: Compilation, pages: readonly Page[]): Picture {
  const contents = pages.map((page) => Stencil.combine(linesOf(page)));
  const all = column(cropsAroundInk(cx) ? contents.map(aroundInk) : contents);
  return cropped(padded(cx, all, all.x.lo, pages[0].scale), pages[0]);
}

/** The titles and the first system. */
export function preview(cx: Compilation, pages: readonly Page[]): Picture {
  const page = pages.find(({ lines }) => lines().some(({ system }) => system)) ?? pages[0];
  const end = page.lines().findIndex(({ system }) => system) + 1 || 1;
  const wantsTitle = cx.flag('include-book-title-preview');
  const lines = page
    .lines()
    .slice(0, end)
    .filter(({ isBookTitle }) => wantsTitle || !isBookTitle);
  return croppedMusic(cx, [{ ...page, lines: () => lines }]);
}

/** Each page cut down to all that is on it. */
export function croppedPages(pages: readonly Page[]): Picture[] {
  return pages.map((page) => cropped(page.contents(), page));
}

/** A picture for each line. All start equally far left, so that their staves line up in a text. */
export function linePictures(cx: Compilation, pages: readonly Page[]): Picture[] {
  const lines = pages.flatMap(linesOf);
  const left = lines.reduce((least, { x }) => Math.min(least, x.lo), Infinity);
  const { scale } = pages[0];
  return lines.map((line, i) => cropped(padded(cx, line, left, scale), { scale, number: i + 1 }));
}

/** Pictures one above another. */
export function tallPicture(pictures: readonly Picture[]): Picture {
  const stencils = pictures.map(({ ink, frame }) => new Stencil(ink, frame.x, frame.y));
  return cropped(column(stencils), pictures[0]);
}
