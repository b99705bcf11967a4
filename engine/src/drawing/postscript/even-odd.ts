import type { Outline } from '../../fonts/index.ts';
import { flatten } from '../flatten.ts';

const STEPS_PER_CURVE = 8;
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

/**
 * Ink is filled by the winding rule, so each contour is made to run against the one around it.
 * That is the even-odd rule for contours that cross neither themselves nor each other.
 */
export function woundByEvenOdd(outline: Outline, spend: (steps: number) => void): Outline {
  const contours = contoursOf(outline);
  const segments = contours.map((contour) => flatten(contour, STEPS_PER_CURVE));
  spend(outline.verbs.length * (1 + contours.length / SEGMENTS_PER_STEP));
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
