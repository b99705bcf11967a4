// What a stem asks of its beam: where it would like it, and how near it can bear it. Each rule gives
// a least height for the middle of the outermost beam, counted the way that the stem points.
import { furthestOf } from '../../../base/index.ts';
import { type Callback, type Grob, GrobTable, P, callback } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { beamCount, beamThickness, beamTranslation, isKnee } from './beaming.ts';
import { stemDetail } from './details.ts';
import { headPositions, stemDirection } from './heads.ts';
import { tremoloHeight } from './slashes.ts';
import { O } from './words.ts';

/** All stems on one side reckon with the most beams there, so that equal notes get a level beam. */
interface Stack {
  readonly count: number;
  readonly thickness: number;
  readonly pitch: number;
  /** From the outer edge of its first beam to the inner edge of its last. */
  readonly depth: number;
}

interface BeamedStem {
  readonly stem: Grob;
  readonly stack: Stack;
  /** The height of a beam whose outer edge went through the nearest head. */
  readonly onHead: number;
  /** The length that its tremolo takes up. */
  readonly slashes: number;
  readonly seeksStaff: boolean;
}

const STACKS = new GrobTable<readonly Stack[]>();

function stackOf(beam: Grob, direction: number): Stack {
  let stacks = STACKS.get(beam);
  if (!stacks) {
    beam.get(P.beaming);
    const [thickness, pitch] = [beamThickness(beam), beamTranslation(beam)];
    stacks = [beamCount(beam, -1), beamCount(beam, 1)].map((count) => {
      return { count, thickness, pitch, depth: thickness + (count - 1) * pitch };
    });
    STACKS.set(beam, stacks);
  }
  return stacks[direction < 0 ? 0 : 1];
}

/** A length from the stem's `details`, for its number of beams and its size. */
function tabled(name: string, { stem, stack }: BeamedStem): number {
  const unit = staffSpace(stem) * stem.number(P.lengthFraction);
  return (stemDetail(stem, name, stack.count - 1) ?? 0) * unit;
}

const likedHeight = furthestOf<BeamedStem>({
  'a stem has the usual length for its number of beams': (at) =>
    at.onHead + tabled('beamed-lengths', at),

  'some bare stem shows between the head and the beams or slashes': (at) =>
    at.onHead + (tabled('beamed-minimum-free-lengths', at) + at.stack.depth + at.slashes),

  'from far outside the staff, the outer beam reaches the middle line': ({ seeksStaff }) =>
    seeksStaff ? 0 : undefined,

  'and the inner beam reaches the line before that': ({ seeksStaff, stack, stem }) =>
    seeksStaff ? stack.depth - stack.thickness - staffSpace(stem) : undefined,
});

const bearableHeight = furthestOf<BeamedStem>({
  'the inner beam never closes in on the head': (at) =>
    at.onHead + tabled('beamed-extreme-minimum-free-lengths', at) + at.stack.depth,

  'the slashes always fit between them': ({ onHead, slashes, stack }) =>
    onHead + slashes + stack.depth,
});

export const calcStemInfo: Callback<readonly number[]> = callback(
  'ly:stem::calc-stem-info',
  P.stemInfo,
  (stem) => {
    const beam = stem.get(O.beam);
    if (!beam) return undefined;
    const way = stemDirection(stem) || 1;
    const stack = stackOf(beam, way);
    const tremolo = stem.get(O.tremoloFlag);
    const at: BeamedStem = {
      stem,
      stack,
      onHead: (way * headPositions(stem).at(way) * staffSpace(stem)) / 2 - stack.thickness / 2,
      slashes: tremolo ? tremoloHeight(tremolo) + stack.pitch : 0,
      seeksStaff: !stem.get(P.noStemExtend) && !isKnee(beam),
    };
    return [way * (likedHeight(at) - beam.number(P.shorten)), way * bearableHeight(at)];
  },
);
