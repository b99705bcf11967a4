import { Interval } from '../../../base/index.ts';
import { Callback, type Grob, P } from '../../../interpret/index.ts';
import { lineThickness, staffSpace } from '../../../layout/index.ts';
import { M, type Music, musicFunction, overrideProperty } from '../../../music/index.ts';
import { type Definition, type Procedure, T, primitive } from '../../../scheme/index.ts';
import { beamThickness } from '../stems/index.ts';
import { quantedPositions } from './positions.ts';

/** In staff spaces. */
const TOLERANCE = 0.001;

/** Places a beam as usual, and warns with whatever the check finds wrong. */
function checked(check: (beam: Grob, found: Interval) => string | undefined): Callback<Interval> {
  return new Callback('beam::check-positions', P.positions, (beam) => {
    const found = quantedPositions(beam);
    const fault = check(beam, found);
    if (fault) beam.warn(`${fault}, found (${found.lo.toFixed(2)}, ${found.hi.toFixed(2)})`);
    return found;
  });
}

/** Each end is a staff line, and how it meets it: hanging (-1), straddling (0) or sitting (1). */
function checkQuants(left: Interval, right: Interval): Callback<Interval> {
  return checked((beam, found) => {
    const sit = (beamThickness(beam) - lineThickness(beam)) / 2 / staffSpace(beam);
    const wanted = new Interval(left.lo + left.hi * sit, right.lo + right.hi * sit);
    const error = Math.max(Math.abs(wanted.lo - found.lo), Math.abs(wanted.hi - found.hi));
    if (error <= TOLERANCE) return undefined;
    return `Error in beam quanting.  Expected (${wanted.lo.toFixed(2)}, ${wanted.hi.toFixed(2)})`;
  });
}

/** The comparison is applied to the beam's rise and zero. */
function checkSlope(compare: Procedure): Callback<Interval> {
  return checked((beam, { lo, hi }) =>
    compare.apply(beam.cx, [hi - lo, 0]) === false
      ? `Error in beam quanting.  Expected a slope ${compare.name} 0`
      : undefined,
  );
}

function forNextBeam(positions: Callback<Interval>): Music {
  const override = overrideProperty('Bottom', 'Beam', P.positions, positions);
  override.get(M.element)?.set(M.once, true).set(M.popFirst, undefined);
  return override;
}

export const BEAM_ASSERTIONS: readonly Definition[] = [
  primitive('check-quant-callbacks', [T.interval, T.interval], T.procedure, (_cx, left, right) =>
    checkQuants(left, right),
  ),
  primitive('check-slope-callbacks', [T.procedure], T.procedure, (_cx, compare) =>
    checkSlope(compare),
  ),
  musicFunction(
    'assertBeamQuant',
    'Warns unless the ends of the next beam meet the staff lines as stated.',
    [T.interval, T.interval],
    (_cx, left, right) => forNextBeam(checkQuants(left, right)),
  ),
  musicFunction(
    'assertBeamSlope',
    'Warns unless the slope of the next beam compares with zero as stated.',
    [T.procedure],
    (_cx, compare) => forNextBeam(checkSlope(compare)),
  ),
];
