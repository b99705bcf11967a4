import { DOWN, type Direction, Interval, UP, X } from '../../../base/index.ts';
import { type Grob, O, P, grobType } from '../../../interpret/index.ts';
import { staffPosition, staffSpace } from '../../../layout/index.ts';
import { NIL, type Primitive, T, cons, primitive } from '../../../scheme/index.ts';
import { stemAttachment } from '../note-heads/index.ts';

export function stemDirection(stem: Grob): Direction {
  return stem.number(P.direction);
}

export function stemLog(stem: Grob): number {
  return stem.number(P.durationLog);
}

/** A stem of notes that are written with one: halves and shorter. */
export function isNormalStem(stem: Grob): boolean {
  return stem.list(O.noteHeads).length > 0 && stemLog(stem) >= 1;
}

/** Whole notes and rests have a stem too, which is not drawn unless it is a stemlet. */
export function isInvisibleStem(stem: Grob): boolean {
  if (stem.list(O.noteHeads).length > 0) return stemLog(stem) < 1;
  return !stem.get(O.beam) || stem.number(P.stemletLength) <= 0;
}

/** The staff positions from its lowest head to its highest. */
export function headPositions(stem: Grob): Interval {
  let lo = Infinity;
  let hi = -Infinity;
  for (const head of stem.list(O.noteHeads)) {
    const position = staffPosition(head);
    if (position < lo) lo = position;
    if (position > hi) hi = position;
  }
  return new Interval(lo, hi);
}

/** Its lowest or highest head. Of a unison, the first is the lower and the last the higher. */
export function extremalHead(stem: Grob, side: Direction): Grob | undefined {
  const heads = stem.list(O.noteHeads);
  if (heads.length < 2) return heads[0];
  return heads.reduce((best, head) => {
    const rise = staffPosition(head) - staffPosition(best);
    return (side > 0 ? rise >= 0 : rise < 0) ? head : best;
  });
}

/** The head at which the stem starts. */
export function firstHead(stem: Grob): Grob | undefined {
  const direction = stemDirection(stem);
  return direction ? extremalHead(stem, -direction) : undefined;
}

/** The head nearest to the stem's tip. */
export function lastHead(stem: Grob): Grob | undefined {
  const direction = stemDirection(stem);
  return direction ? extremalHead(stem, direction) : undefined;
}

/** The head that reaches furthest back from the stem, to which the others are aligned. Of equals, the first. */
export function supportHead(stem: Grob): Grob | undefined {
  const heads = stem.list(O.noteHeads);
  if (heads.length < 2) return heads[0];
  const back = -(stemDirection(stem) || UP);
  const reach = (head: Grob): number => {
    const width = head.extent(head, X);
    return back * (width.at(back) - width.interpolate(stemAttachment(head).x));
  };
  return heads.reduce(
    (best, head) => (reach(head) > reach(best) ? head : best),
    firstHead(stem) ?? heads[0],
  );
}

/** The height of the head nearest to the tip, above the middle of the staff. */
export function chordStartY(stem: Grob): number {
  const head = lastHead(stem);
  return head ? (staffPosition(head) * staffSpace(stem)) / 2 : 0;
}

/** The number of beams on one side of the stem. */
export function beamCountAt(stem: Grob, side: Direction): number {
  return stem.get(P.beaming)?.at(side)?.length ?? 0;
}

export const EXTREMAL_HEADS: Primitive = primitive(
  'ly:stem::extremal-heads',
  [grobType],
  T.any,
  (_cx, stem) => cons(extremalHead(stem, DOWN) ?? NIL, extremalHead(stem, UP) ?? NIL),
);
