import type { Outline } from '../../fonts/index.ts';
import { flatten } from '../flatten.ts';

const STEPS_PER_CURVE = 16;
/** Segments that overlap by less than this product of distances only touch. */
const TOUCHING = 1e-12;
/** A viewer would show a thinner slice as a hairline. */
const THINNEST_SLICE = 1e-3;
/** So many segments are looked at for one step of the program. */
const SEGMENTS_PER_STEP = 50;

function contoursOf({ verbs, coordinates }: Outline): Outline[] {
  let at = 0;
  return (verbs.match(/M[^M]*/gu) ?? []).map((own) => {
    const open = own.replaceAll('Z', '');
    const length = 2 * open.replaceAll('C', 'CCC').length;
    return { verbs: `${open}Z`, coordinates: coordinates.slice(at, (at += length)) };
  });
}

function reversed({ verbs, coordinates }: Outline): Outline {
  return {
    verbs: `M${[...verbs.slice(1, -1)].reverse().join('')}Z`,
    coordinates: coordinates.map((_, i) => coordinates[coordinates.length - 2 - i + 2 * (i % 2)]),
  };
}

function isAnticlockwise(ends: readonly number[]): boolean {
  let area = 0;
  for (let i = 0; i < ends.length; i += 4)
    area += ends[i] * ends[i + 3] - ends[i + 2] * ends[i + 1];
  return area > 0;
}

/** How often a ray from a point to the right meets some segments. */
function crossings(ends: readonly number[], x: number, y: number): number {
  let count = 0;
  for (let i = 0; i < ends.length; i += 4) {
    const along = (y - ends[i + 1]) / (ends[i + 3] - ends[i + 1]);
    const spans = ends[i + 1] > y !== ends[i + 3] > y;
    if (spans && ends[i] + along * (ends[i + 2] - ends[i]) > x) count++;
  }
  return count;
}

/** A segment that is not level, from its lower end. */
interface Edge {
  readonly low: number;
  readonly high: number;
  xAt(y: number): number;
}

function edgesOf(ends: readonly number[]): Edge[] {
  const edges: Edge[] = [];
  for (let i = 0; i < ends.length; i += 4) {
    const [x0, y0, x1, y1] = ends.slice(i, i + 4);
    const xAt = (y: number): number => x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
    if (y0 !== y1) edges.push({ low: Math.min(y0, y1), high: Math.max(y0, y1), xAt });
  }
  return edges.sort((a, b) => a.low - b.low);
}

/** The heights at which two edges cross. */
function crossingHeights(edges: readonly Edge[], spend: (steps: number) => void): number[] {
  const heights: number[] = [];
  edges.forEach((edge, i) => {
    let j = i + 1;
    for (; j < edges.length && edges[j].low < edge.high; j++) {
      const [low, high] = [edges[j].low, Math.min(edge.high, edges[j].high)];
      const [below, above] = [low, high].map((y) => edge.xAt(y) - edges[j].xAt(y));
      if (below * above < -TOUCHING) heights.push(low + ((high - low) * below) / (below - above));
    }
    spend((j - i) / SEGMENTS_PER_STEP);
  });
  return heights;
}

/** The inside as level slices, in each of which it lies between every other pair of edges. */
function sliced(
  edges: readonly Edge[],
  cuts: readonly number[],
  spend: (steps: number) => void,
): Outline {
  const all = [...cuts, ...edges.flatMap(({ low, high }) => [low, high])];
  const heights = [...new Set(all)].sort((a, b) => a - b);
  const coordinates: number[] = [];
  heights.slice(1).forEach((top, i) => {
    const [bottom, middle] = [heights[i], (heights[i] + top) / 2];
    if (top - bottom < THINNEST_SLICE) return;
    const met = edges.filter(({ low, high }) => low < middle && middle < high);
    spend(met.length + edges.length / SEGMENTS_PER_STEP);
    met.sort((a, b) => a.xAt(middle) - b.xAt(middle));
    for (let k = 0; k + 1 < met.length; k += 2) {
      const [left, right] = [met[k], met[k + 1]];
      coordinates.push(left.xAt(bottom), bottom, right.xAt(bottom), bottom);
      coordinates.push(right.xAt(top), top, left.xAt(top), top);
    }
  });
  return { verbs: 'MLLLZ'.repeat(coordinates.length / 8), coordinates };
}

/** Whether a level segment passes through an edge. */
function crossesLevel(
  ends: readonly number[],
  edges: readonly Edge[],
  spend: (steps: number) => void,
): boolean {
  for (let i = 0; i < ends.length; i += 4) {
    const [x0, y, x1, y1] = ends.slice(i, i + 4);
    if (y !== y1) continue;
    spend(edges.length / SEGMENTS_PER_STEP);
    const passes = ({ low, high, xAt }: Edge): boolean =>
      low < y && y < high && (xAt(y) - x0) * (xAt(y) - x1) < -TOUCHING;
    if (edges.some(passes)) return true;
  }
  return false;
}

/**
 * Ink is filled by the winding rule, so each contour is made to run against the one around it.
 * That is the even-odd rule for contours that do not cross. Those that do are cut into slices.
 */
export function woundByEvenOdd(outline: Outline, spend: (steps: number) => void): Outline {
  const contours = contoursOf(outline);
  const segments = contours.map((contour) => flatten(contour, STEPS_PER_CURVE));
  spend(outline.verbs.length * (1 + contours.length / SEGMENTS_PER_STEP));
  const edges = edgesOf(segments.flat());
  const cuts = crossingHeights(edges, spend);
  if (cuts.length > 0 || crossesLevel(segments.flat(), edges, spend))
    return sliced(edges, cuts, spend);
  const wound = contours.map((contour, i) => {
    const [x, y] = contour.coordinates;
    const around = segments.reduce(
      (sum, ends, j) => sum + (j === i ? 0 : crossings(ends, x, y)),
      0,
    );
    return isAnticlockwise(segments[i]) === (around % 2 === 0) ? contour : reversed(contour);
  });
  return {
    verbs: wound.map(({ verbs }) => verbs).join(''),
    coordinates: wound.flatMap(({ coordinates }) => coordinates),
  };
}
