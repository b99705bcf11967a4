import { Interval, LEFT, X, Y, point } from '../../../base/index.ts';
import { Stencil, lineStencil } from '../../../drawing/index.ts';
import { type Callback, type Grob, O, P, callback, goesOn } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { T, entry } from '../../../scheme/index.ts';
import { BeamLine, printBeam } from './drawing.ts';

/** What the beam's `details` may say of the slash, with LilyPond's defaults. In staff spaces. */
const USUAL = {
  'over-beam-height': 0.75,
  'slash-side': LEFT,
  'slash-slope': 2,
  'slash-stem-fraction': 0.3,
  'slash-thickness': 0.1,
};
const USUAL_REACH = new Interval(-0.5, 1);

/** It cuts the corner between an outer stem and the beam, and juts out beyond both. */
function slashOf(beam: Grob): Stencil {
  const details = beam.get(P.details);
  const detail = (name: keyof typeof USUAL): number =>
    entry(details, name, T.number) ?? USUAL[name];
  const side = Math.sign(detail('slash-side')) || LEFT;
  const stem = beam.list(O.normalStems).at(side < 0 ? 0 : -1);
  const positions = beam.get(P.quantizedPositions);
  if (!stem || !positions || goesOn(beam, side)) return Stencil.EMPTY;

  const line = new BeamLine(beam, positions);
  const space = staffSpace(beam);
  const way = stem.number(P.direction);
  const reach = (entry(details, 'slash-X-positions', T.interval) ?? USUAL_REACH).scaled(space);
  const x = stem.relative(line.frame, X);
  const [outer, inner] = [x - side * reach.lo, x - side * reach.hi];
  const frame = beam.common(Y, [stem]);
  const length = stem.extentOrPoint(frame, Y).shifted(-beam.relative(frame, Y));
  const crossing = length.at(way) - way * detail('slash-stem-fraction') * length.length;
  const origin = beam.relative(line.frame, X);
  return lineStencil(
    point(outer - origin, crossing + way * detail('slash-slope') * reach.lo),
    point(inner - origin, line.heightAt(inner, 0) + way * detail('over-beam-height') * space),
    detail('slash-thickness') * space,
  );
}

export const printSlashedBeam: Callback<Stencil> = callback(
  'beam::slashed-stencil',
  P.stencil,
  (beam) => printBeam(beam)?.plus(slashOf(beam)),
);
