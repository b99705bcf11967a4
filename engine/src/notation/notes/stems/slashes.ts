import {
  DOWN,
  type Direction,
  Interval,
  type Point,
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
import { O, P } from './words.ts';

/** From one slash to the next where there is no beam, in staff spaces. */
const SLASH_SPACING = 0.81;
/** Slashes are steeper beside a downward flag; the nominal slope serves before a beam is placed. */
const SLOPE = { plain: 0.25, besideFlag: 0.4, nominal: 0.35 };
/** In staff spaces. */
const WIDTH = { plain: 1.5, crowded: 1 };
/** From a whole note to the nearest slash, in staff spaces. */
const WHOLE_NOTE_DISTANCE = 1.5;

function stemOf(tremolo: Grob): Grob {
  return tremolo.get(O.stem) ?? tremolo;
}

function isFlagged(stem: Grob, direction: Direction): boolean {
  return stemLog(stem) > 2 && !stem.get(O.beam) && stemDirection(stem) === direction;
}

/** Under a beam or an upward flag there is room only for short, square slashes. */
function isCrowded(tremolo: Grob): boolean {
  return stemOf(tremolo).get(O.beam) !== undefined || isFlagged(stemOf(tremolo), UP);
}

function spacingOf(tremolo: Grob): number {
  const beam = stemOf(tremolo).get(O.beam);
  if (beam) return beamTranslation(beam);
  return SLASH_SPACING * staffSpace(tremolo) * tremolo.number(P.lengthFraction);
}

function slopeOf(tremolo: Grob): number {
  const stem = stemOf(tremolo);
  const beam = stem.get(O.beam);
  if (!beam) return isFlagged(stem, DOWN) ? SLOPE.besideFlag : SLOPE.plain;
  const { lo, hi } = beam.get(P.quantizedPositions) ?? Interval.ZERO;
  const stems = beam.list(O.normalStems);
  const xs = Interval.around(stems.map((each) => each.relative(beam.system, X)));
  return xs.length ? (hi - lo) / xs.length : 0;
}

/** A whole note has no stem to follow, so its slashes keep away from the other voices. */
function directionOf(tremolo: Grob): Direction {
  const stem = stemOf(tremolo);
  const collision = stem.xParent?.xParent;
  if (stemLog(stem) > 0 || !collision?.has('note-collision-interface')) return stemDirection(stem);
  const own = headPositions(stem);
  const all = collision
    .list(O.elements)
    .reduce((span, each) => span.union(headPositions(each)), own);
  if (all.lo < own.lo && all.hi > own.hi) {
    tremolo.warn('Whole-note tremolo may collide with simultaneous notes.');
  } else if (all !== own) return all.lo < own.lo ? UP : DOWN;
  return stemDirection(stem);
}

function slash(tremolo: Grob, slope: number): Stencil {
  const space = staffSpace(tremolo);
  const width = (tremolo.get(P.beamWidth) ?? WIDTH.crowded) * space;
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
  return slashes(tremolo, SLOPE.nominal).y.length;
}

/** The least length of an unbeamed stem that carries the tremolo, in staff positions. */
export function tremoloStemLength(tremolo: Grob, stem: Grob): number {
  const plain = 2 + (2 * tremoloHeight(tremolo)) / staffSpace(stem);
  const log = stemLog(stem);
  if (log <= 2) return plain;
  return plain + spacingOf(tremolo) * (2 * log - 3 + (stemDirection(stem) > 0 ? 1 : 0));
}

/** The first slash stands one step inside the stem's tip, its beams or its flags. */
function offsetFor(tremolo: Grob, stemHeight: () => Interval): number {
  const stem = stemOf(tremolo);
  const direction = tremolo.get(P.direction) ?? UP;
  const height = stemLog(stem) > 0 ? stemHeight() : Interval.EMPTY;
  if (height.isEmpty) {
    const head = (headPositions(stem).or(Interval.ZERO).at(direction) * staffSpace(tremolo)) / 2;
    return head + direction * WHOLE_NOTE_DISTANCE;
  }
  let steps = stem.get(O.beam) ? beamsAtStem(stem) : Math.max(1, stemLog(stem) - 1);
  if (isFlagged(stem, UP)) steps += 0.5;
  const beam = stem.get(O.beam);
  const inset = steps * spacingOf(tremolo) + (beam ? beamThickness(beam) / 2 : 0);
  return height.at(direction) - direction * inset;
}

export const STEM_TREMOLO: GrobType = defineGrob({
  name: 'StemTremolo',
  description: 'The slashes through the stem of a repeated note.',
  kind: 'item',
  interfaces: ['self-alignment-interface', 'stem-tremolo-interface'],
  defaults: () => ({
    beamThickness: 0.48,
    beamWidth: pureCallback('ly:stem-tremolo::calc-width', P.beamWidth, (tremolo) =>
      isCrowded(tremolo) ? WIDTH.crowded : WIDTH.plain,
    ),
    crossStaff: pureCallback(
      'ly:stem-tremolo::calc-cross-staff',
      P.crossStaff,
      (tremolo) => tremolo.get(O.stem)?.get(P.crossStaff) ?? false,
    ),
    direction: pureCallback('ly:stem-tremolo::calc-direction', P.direction, directionOf),
    parentAlignmentX: 0,
    shape: pureCallback('ly:stem-tremolo::calc-shape', P.shape, (tremolo) =>
      isCrowded(tremolo) ? 'rectangle' : 'beam-like',
    ),
    slope: callback('ly:stem-tremolo::calc-slope', P.slope, slopeOf),
    stencil: callback('ly:stem-tremolo::print', P.stencil, (tremolo) =>
      slashes(tremolo, tremolo.get(P.slope) ?? SLOPE.plain),
    ),
    XExtent: pureCallback(
      'ly:stem-tremolo::width',
      P.XExtent,
      (tremolo) => slashes(tremolo, SLOPE.nominal).x,
    ),
    XOffset: alignedOnXParent,
    YExtent: callback(
      'ly:stem-tremolo::height',
      P.YExtent,
      (tremolo) => tremolo.get(P.stencil)?.y,
      (tremolo) => slashes(tremolo, SLOPE.nominal).y,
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
