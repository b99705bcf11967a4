import { type Box, Interval, LEFT, type Point, RIGHT, X, Y, point } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { groupExtent, staffSymbolOf } from '../../../layout/index.ts';
import { BeamLine } from '../beams/index.ts';
import { beamCountAt, isKnee, stemDirection } from '../stems/index.ts';
import { isBracketVisible } from './span.ts';
import { P } from './words.ts';

/** Between the number and the beam, or a stem, in staff spaces. */
const DEFAULT_PADDING = 0.5;

/** The middle stem; of two, the one that points the tuplet's way. The number goes at its tip. */
function middleStem(stems: readonly Grob[], number: Grob): Grob {
  const middle = stems.length >> 1;
  if (stems.length % 2 === 1) return stems[middle];
  const before = stems[middle - 1];
  // The number keeps away from a beamlet between the two, which lies on the side of its own note.
  const surplus = beamCountAt(before, RIGHT) - beamCountAt(stems[middle], LEFT);
  if (surplus !== 0) return surplus > 0 ? before : stems[middle];
  return stemDirection(before) === number.get(P.direction) ? before : stems[middle];
}

/** The free stretch on the number's side of the beam, between the stems that come from there. */
function roomAround(reference: Grob, stems: readonly Grob[], frame: Grob): Interval {
  const index = stems.indexOf(reference);
  const isInTheWay = (stem: Grob): boolean => stemDirection(stem) !== stemDirection(reference);
  const before = stems.slice(0, index).findLast(isInTheWay);
  const after = stems.slice(index + 1).find(isInTheWay);
  const edge = (stem: Grob): Interval => stem.xParent?.extent(frame, X) ?? Interval.EMPTY;
  return new Interval(before ? edge(before).hi : -Infinity, after ? edge(after).lo : Infinity);
}

/** Whether the box would lie among the ledger lines of a stem's heads. */
function meetsLedgers(box: Box, stem: Grob, frame: Grob, common: Grob): boolean {
  const staff = staffSymbolOf(stem);
  const column = stem.xParent;
  if (!staff || !column) return false;
  const lines = staff.extent(common, Y);
  const heads = groupExtent(stem.list(O.noteHeads), common, Y);
  const isAmong = [new Interval(lines.hi + 1, heads.hi), new Interval(heads.lo, lines.lo - 1)].some(
    (ledgers) => ledgers.overlaps(box.y),
  );
  return isAmong && column.extent(frame, X).widened(DEFAULT_PADDING).overlaps(box.x);
}

/** Where a number with no bracket stands against a kneed beam, if it has room there. */
export function kneePlace(number: Grob): Point | undefined {
  const bracket = number.get(O.bracket);
  const stems = bracket?.list(O.noteColumns).flatMap((column) => column.get(O.stem) ?? []) ?? [];
  if (!bracket || stems.length === 0 || !number.get(P.kneeToBeam)) return undefined;
  const reference = middleStem(stems, number);
  const beam = reference.get(O.beam);
  if (!beam || !isKnee(beam) || isBracketVisible(bracket)) return undefined;

  const line = new BeamLine(beam, beam.get(P.quantizedPositions) ?? Interval.ZERO);
  const { frame } = line;
  const padding = number.get(P.padding) ?? DEFAULT_PADDING;
  const size = number.get(P.stencil);
  const room = roomAround(reference, stems, frame).widened(-(size?.x.length ?? 0) / 2);
  if (room.isEmpty) return undefined;
  const middle = Interval.around(stems.map((stem) => stem.relative(frame, X))).center;
  const free = room.widened(-padding).or(Interval.ZERO.shifted(room.center));
  const x = Math.min(Math.max(middle, free.lo), free.hi);

  const direction = stemDirection(reference);
  const common = number.common(Y, stems);
  const tip = reference.extentOrPoint(common, Y).at(direction);
  const rise = line.heightAt(x, 0) - line.heightAt(reference.relative(frame, X), 0);
  const clearance = padding + (size?.y.length ?? 0) / 2;
  const y = tip + rise + direction * clearance;
  const box = size?.moved(x, y);
  if (box && meetsLedgers(box, reference, frame, common)) return undefined;
  return point(
    x - (number.xParent?.relative(frame, X) ?? 0),
    y - (number.yParent?.relative(common, Y) ?? 0),
  );
}
