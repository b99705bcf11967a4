import { Interval, X, Y } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { lineSpan, staffSpace, staffSymbolOf } from '../../../layout/index.ts';
import { beamThickness, beamsAtStem, headPositions, stemDirection } from '../stems/index.ts';
import { BeamLine } from './drawing.ts';

/** Before it is placed, the nearest beam is taken to be so many positions from the heads. */
const ESTIMATED_STEM = 4;
/** A beam hardly ever passes the middle line by more positions than this. */
const ESTIMATED_OVERSHOOT = 2;

function beamOver(rest: Grob): Grob | undefined {
  const beam = rest.get(O.stem)?.get(O.beam);
  const isFree = rest.get(P.staffPosition) === undefined;
  return isFree && beam?.list(O.normalStems).length ? beam : undefined;
}

function clearance(rest: Grob, stem: Grob): number {
  return staffSpace(rest) * (stem.number(P.stemletLength) + rest.number(P.minimumDistance));
}

/** The height of the rest without a ledger line, which is not known until it is placed. */
function restHeight(rest: Grob): Interval {
  return rest.pure(P.YExtent, 0, 0) ?? Interval.ZERO;
}

/** The rest moves away from the beam by half spaces, and by whole ones within the staff. */
function clearOfBeam(rest: Grob, offset: number = 0): number {
  const stem = rest.get(O.stem);
  const beam = beamOver(rest);
  const positions = beam?.get(P.positions);
  if (!stem || !beam || !positions) return offset;
  const line = new BeamLine(beam, positions);
  const direction = stemDirection(stem);
  const common = rest.common(Y, [beam]);
  const depth = beamThickness(beam) / 2 + (beamsAtStem(stem) - 1) * line.translation;
  const beamY = line.heightAt(stem.relative(line.frame, X), 0) + beam.relative(common, Y);
  const limit = beamY - (rest.yParent?.relative(common, Y) ?? 0) - direction * depth;
  const height = restHeight(rest).shifted(offset);
  const space = staffSpace(rest);
  const overlap = (direction * (height.at(direction) - limit) + clearance(rest, stem)) / space;
  if (overlap <= 0) return offset;
  const steps = Math.ceil(2 * overlap) / 2;
  const staff = staffSymbolOf(rest);
  const lines = staff ? lineSpan(staff).scaled(space / 2) : Interval.EMPTY;
  const moved = height.shifted(-direction * steps * space);
  const isInStaff = lines.contains(moved.lo) || lines.contains(moved.hi);
  return offset - direction * space * (isInStaff ? Math.ceil(steps) : steps);
}

/** Guesses the beam from the notes on each side of the rest. */
function estimatedClearOfBeam(rest: Grob, offset: number = 0): number {
  const stem = rest.get(O.stem);
  const beam = beamOver(rest);
  if (!stem || !beam) return offset;
  const stems = beam.list(O.stems).filter((each) => each === stem || each.list(O.noteHeads).length);
  const index = stems.indexOf(stem);
  const before = stems[index - 1] ?? stems[index + 1];
  const after = stems[index + 1] ?? before;
  const direction = beam.number(P.direction);
  const heads = (headPositions(before).at(direction) + headPositions(after).at(direction)) / 2;
  const reach = Math.max(-ESTIMATED_OVERSHOOT, direction * heads + ESTIMATED_STEM);
  const space = staffSpace(rest);
  const edge = direction * (offset + restHeight(rest).at(direction)) + clearance(rest, stem);
  return offset + direction * space * Math.floor(Math.min(0, reach / 2 - edge / space));
}

export function keepClearOfBeam(rest: Grob): void {
  rest.chain(P.YOffset, clearOfBeam, estimatedClearOfBeam);
}
