import {
  type Direction,
  Interval,
  type Point,
  SIDES,
  UP,
  X,
  Y,
  point,
} from '../../../base/index.ts';
import { Stencil, polygonStencil } from '../../../drawing/index.ts';
import {
  type Engraver,
  type Grob,
  type GrobType,
  type StreamEvent,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { alignedOnXParent, staffSpace } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { beamStencil, beamThickness, beamTranslation, beamsAtStem } from './beaming.ts';
import { headPositions, stemDirection, stemLog } from './heads.ts';
import { CUTS, type Cut, SLASH_FIGURES, cutFor } from './slash-cuts.ts';
import { O, P } from './words.ts';

function stemOf(tremolo: Grob): Grob {
  return tremolo.get(O.stem) ?? tremolo;
}

function cutOf(tremolo: Grob): Cut {
  return cutFor(stemOf(tremolo));
}

function spacingOf(tremolo: Grob): number {
  const beam = stemOf(tremolo).get(O.beam);
  if (beam) return beamTranslation(beam);
  return SLASH_FIGURES.spacing * staffSpace(tremolo) * tremolo.number(P.lengthFraction);
}

/** Slashes run parallel to their beam. */
function slopeOf(tremolo: Grob): number {
  const stem = stemOf(tremolo);
  const beam = stem.get(O.beam);
  if (!beam) return cutOf(tremolo).slope;
  const { lo, hi } = beam.get(P.quantizedPositions) ?? Interval.ZERO;
  const stems = beam.list(O.normalStems);
  const xs = Interval.around(stems.map((each) => each.relative(beam.system, X)));
  return xs.length ? (hi - lo) / xs.length : 0;
}

/** A whole note has no stem to follow, so its slashes go to the side that no other voice is on. */
function directionOf(tremolo: Grob): Direction {
  const stem = stemOf(tremolo);
  const collision = stem.xParent?.xParent;
  const isAmongVoices = stemLog(stem) <= 0 && collision?.has('note-collision-interface');
  const others = isAmongVoices ? (collision?.list(O.elements).map(headPositions) ?? []) : [];
  const own = headPositions(stem);
  const free = SIDES.filter(
    (way) => !others.some((each) => way * each.at(way) > way * own.at(way)),
  );
  if (free.length === 0) tremolo.warn('Whole-note tremolo may collide with simultaneous notes.');
  return free.length === 1 ? free[0] : stemDirection(stem);
}

function slash(tremolo: Grob, slope: number): Stencil {
  const space = staffSpace(tremolo);
  const width = (tremolo.get(P.beamWidth) ?? CUTS.underBeam.width) * space;
  const thickness = tremolo.numberOrDefault(P.beamThickness) * space;
  const blot = tremolo.sheet.blot;
  if (tremolo.get(P.shape) !== 'rectangle') {
    return beamStencil(new Interval(0, width), new Interval(0, slope * width), thickness, blot);
  }
  const [cos, sin] = [1 / Math.hypot(1, slope), slope / Math.hypot(1, slope)];
  const [length, depth] = [width - blot, thickness - blot];
  const corner = (u: number, v: number): Point => point(u * cos - v * sin, u * sin + v * cos);
  return polygonStencil(
    [corner(0, 0), corner(length, 0), corner(length, depth), corner(0, depth)],
    blot,
  );
}

/** The slashes, from the one nearest to the stem's tip; on a whole note, from the nearest to it. */
function slashes(tremolo: Grob, slope: number): Stencil {
  const one = slash(tremolo, slope).aligned(X, 0).aligned(Y, 0);
  const direction = tremolo.get(P.direction) ?? UP;
  const step = spacingOf(tremolo) * (stemLog(stemOf(tremolo)) > 0 ? -direction : direction);
  const count = tremolo.number(P.flagCount);
  return Stencil.combine(Array.from({ length: count }, (_, i) => one.moved(0, i * step)));
}

export function tremoloHeight(tremolo: Grob): number {
  return slashes(tremolo, SLASH_FIGURES.nominalSlope).y.length;
}

/** How many steps from one slash to the next the flags of a stem take up at its tip. */
function flagSteps(stem: Grob): number {
  const flags = stemLog(stem) - 2;
  return flags > 0 ? flags + (stemDirection(stem) > 0 ? SLASH_FIGURES.flagTail : 0) : 0;
}

/** The least length of an unbeamed stem, in staff positions: the slashes, a bare space, the flags. */
export function tremoloStemLength(tremolo: Grob, stem: Grob): number {
  const plain = 2 + (2 * tremoloHeight(tremolo)) / staffSpace(stem);
  const flags = flagSteps(stem);
  return flags > 0 ? plain + spacingOf(tremolo) * (2 * flags + 1) : plain;
}

/** Slashes go on where the beams or flags stop, as if they were more of them. */
function insetOf(tremolo: Grob): number {
  const stem = stemOf(tremolo);
  const beam = stem.get(O.beam);
  if (beam) return beamsAtStem(stem) * spacingOf(tremolo) + beamThickness(beam) / 2;
  return (flagSteps(stem) + 1) * spacingOf(tremolo);
}

/** The height of the first slash: within the tip of the stem, or beyond a head that has none. */
function offsetFor(tremolo: Grob, stemHeight: () => Interval): number {
  const stem = stemOf(tremolo);
  const direction = tremolo.get(P.direction) ?? UP;
  const height = stemLog(stem) > 0 ? stemHeight() : Interval.EMPTY;
  if (!height.isEmpty) return height.at(direction) - direction * insetOf(tremolo);
  const head = (headPositions(stem).or(Interval.ZERO).at(direction) * staffSpace(tremolo)) / 2;
  return head + direction * SLASH_FIGURES.fromWholeNote;
}

export const STEM_TREMOLO: GrobType = defineGrob({
  name: 'StemTremolo',
  description: 'The slashes through the stem of a repeated note.',
  kind: 'item',
  interfaces: ['self-alignment-interface', 'stem-tremolo-interface'],
  defaults: () => ({
    beamThickness: 0.48,
    beamWidth: pureCallback(
      'ly:stem-tremolo::calc-width',
      P.beamWidth,
      (tremolo) => cutOf(tremolo).width,
    ),
    crossStaff: pureCallback(
      'ly:stem-tremolo::calc-cross-staff',
      P.crossStaff,
      (tremolo) => tremolo.get(O.stem)?.get(P.crossStaff) ?? false,
    ),
    direction: pureCallback('ly:stem-tremolo::calc-direction', P.direction, directionOf),
    parentAlignmentX: 0,
    shape: pureCallback('ly:stem-tremolo::calc-shape', P.shape, (tremolo) => cutOf(tremolo).shape),
    slope: callback('ly:stem-tremolo::calc-slope', P.slope, slopeOf),
    stencil: callback('ly:stem-tremolo::print', P.stencil, (tremolo) =>
      slashes(tremolo, tremolo.get(P.slope) ?? CUTS.bare.slope),
    ),
    XExtent: pureCallback(
      'ly:stem-tremolo::width',
      P.XExtent,
      (tremolo) => slashes(tremolo, SLASH_FIGURES.nominalSlope).x,
    ),
    XOffset: alignedOnXParent,
    YExtent: callback(
      'ly:stem-tremolo::height',
      P.YExtent,
      (tremolo) => tremolo.get(P.stencil)?.y,
      (tremolo) => slashes(tremolo, SLASH_FIGURES.nominalSlope).y,
    ),
    YOffset: callback(
      'ly:stem-tremolo::calc-y-offset',
      P.YOffset,
      (tremolo) => offsetFor(tremolo, () => stemOf(tremolo).extent(stemOf(tremolo), Y)),
      (tremolo, start, end) =>
        offsetFor(tremolo, () => stemOf(tremolo).pureHeight(stemOf(tremolo), start, end)),
    ),
  }),
});

/** Gives the stem the slashes that, with its own flags or beams, show the tremolo's note value. */
export function addStemTremolo(engraver: Engraver, stem: Grob, event: StreamEvent): void {
  const log = Math.floor(Math.log2(event.number(M.tremoloType)));
  const count = log - Math.max(2, stemLog(stem));
  if (count <= 0)
    return engraver.cx.diagnostics.warning('tremolo duration is too long', event.origin);
  const tremolo = engraver.make(STEM_TREMOLO, event);
  tremolo.set(P.flagCount, count);
  tremolo.set(O.stem, stem);
  tremolo.xParent = stem;
  stem.set(O.tremoloFlag, tremolo);
}
