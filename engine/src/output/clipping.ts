import { Interval } from '../base/index.ts';
import type { Page, SystemColumn } from '../layout/index.ts';
import { Moment } from '../music/index.ts';
import { Pair, type Scm, toArray } from '../scheme/index.ts';
import { cropped } from './cropping.ts';
import type { Picture } from './picture.ts';

/** A bar number and a moment in that bar. */
interface Place {
  readonly bar: number;
  readonly moment: Moment;
}

function placeOf(value: Scm | undefined): Place | undefined {
  if (!(value instanceof Pair) || typeof value.car !== 'number') return undefined;
  return value.cdr instanceof Moment ? { bar: value.car, moment: value.cdr } : undefined;
}

function compare(a: Place, b: Place): number {
  return a.bar - b.bar || a.moment.compare(b.moment);
}

function label({ bar, moment }: Place): string {
  return `${bar}.${moment.main.num}.${moment.main.den}`;
}

/** The stretch of a system between two places, if any of its music lies there. */
function stretchOf(columns: readonly SystemColumn[], from: Place, to: Place): Interval | undefined {
  const within = columns.filter(({ location, isMusical }) => {
    const place = placeOf(location);
    if (!place || compare(from, place) > 0) return false;
    // The bar line at its end still belongs to it, but the notes there do not.
    return isMusical ? compare(place, to) < 0 : compare(place, to) <= 0;
  });
  if (within.length < 2) return undefined;
  const [first, last] = [within[0], within[within.length - 1]];
  return new Interval(
    first === columns[0] ? -Infinity : first.reach.lo,
    last === columns.at(-1) ? Infinity : last.reach.hi,
  );
}

/** The pieces of the regions that `clip-regions` names, by what is added to the file's name. */
export function clippings(pages: readonly Page[]): Map<string, Picture> {
  const pictures = new Map<string, Picture>();
  const counts = new Map<string, number>();
  // As in GNU LilyPond, the pieces of a region are numbered from its last.
  for (const page of pages.toReversed()) {
    for (const { system, stencil, x } of page.lines().toReversed()) {
      for (const region of toArray(system?.clipping?.regions)) {
        const [from, to] = region instanceof Pair ? [region.car, region.cdr].map(placeOf) : [];
        const stretch = from && to && stretchOf(system?.clipping?.columns ?? [], from, to);
        if (!stretch) continue;
        const name = `-from-${label(from)}-to-${label(to)}-clip`;
        const count = counts.get(name) ?? 0;
        counts.set(name, count + 1);
        const piece = stencil.withExtents(stretch.shifted(x).intersection(stencil.x), stencil.y);
        pictures.set(count > 0 ? `${name}-${count}` : name, cropped(piece, page));
      }
    }
  }
  return pictures;
}
