import { Interval } from '../../../base/index.ts';
import {
  type Callback,
  type Grob,
  O,
  callback,
  pieceCount,
  siblingsOf,
} from '../../../interpret/index.ts';
import { lineThickness, staffRadius, staffSpace } from '../../../layout/index.ts';
import {
  beamCount,
  beamThickness,
  beamTranslation,
  headPositions,
  stemDirection,
} from '../stems/index.ts';
import { aimOf } from './aim.ts';
import { choosePositions } from './choice.ts';
import { type BeamProblem, beamProblem } from './problem.ts';
import { P } from './words.ts';

/** Over whole notes or rests alone, level beams hang from a line near the heads; below the staff they straddle it. */
function stemlessPositions(beam: Grob): Interval {
  const stems = beam.list(O.stems);
  const heads = stems.reduce((all, stem) => all.union(headPositions(stem)), Interval.EMPTY);
  const direction = beam.get(P.direction) ?? stemDirection(stems[0]);
  const depth = (beamCount(beam) * beamTranslation(beam)) / staffSpace(beam);
  const line = Math.trunc(heads.or(Interval.ZERO).at(direction) / 2 + direction * depth);
  const hang = (beamThickness(beam) - lineThickness(beam)) / 2 / staffSpace(beam);
  const y = line < -staffRadius(beam) ? line : line - hang;
  return new Interval(y, y);
}

/** The best positions; near the given ones, if there are any. */
function solve(problem: BeamProblem, near?: Interval): Interval {
  const { beam, stems } = problem;
  if (stems.length === 0) return near ?? stemlessPositions(beam);
  const rise = near ? near.hi - near.lo : 0;
  const aim = near ? { left: near.lo, rise, melody: rise } : aimOf(problem);
  if (beam.get(P.skipQuanting)) return new Interval(aim.left, aim.left + aim.rise);
  return choosePositions(problem, aim);
}

export function quantedPositions(beam: Grob, near?: Interval): Interval {
  return solve(beamProblem(beam), near);
}

/** This piece's part of the line that the whole beam would take if it were not broken. */
export function partOfWhole(beam: Grob): Interval {
  const pieces = siblingsOf(beam).filter((piece) => piece.isLive);
  if (pieces.length < 2) return quantedPositions(beam);
  const problem = beamProblem(beam, pieces);
  const { lo, hi } = solve(problem);
  const widthOf = (piece: Grob): number => piece.get(P.XPositions)?.length ?? 0;
  const start = pieces.slice(0, pieces.indexOf(beam)).reduce((x, piece) => x + widthOf(piece), 0);
  const heightAt = (x: number): number => lo + ((hi - lo) * x) / problem.width;
  return new Interval(heightAt(start), heightAt(start + widthOf(beam)));
}

/** The slope of the whole beam, at the height that suits this piece. */
function withSlopeOfWhole(beam: Grob): Interval {
  const own = quantedPositions(beam);
  if (pieceCount(beam) < 2) return own;
  const whole = partOfWhole(beam);
  const half = (whole.hi - whole.lo) / 2;
  return quantedPositions(beam, new Interval(own.center - half, own.center + half));
}

export const placeIndividually: Callback<Interval> = callback(
  'beam::place-broken-parts-individually',
  P.positions,
  (beam) => quantedPositions(beam),
);

export const BROKEN_BEAM_POSITIONS: readonly Callback<Interval>[] = [
  callback('beam::align-with-broken-parts', P.positions, partOfWhole),
  callback('beam::slope-like-broken-parts', P.positions, withSlopeOfWhole),
];
