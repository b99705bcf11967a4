import { DOWN, LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  action,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  normalizedEndpoints,
  setSpacingRods,
  staffSymbolOf,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { isNormalStem } from '../stems/index.ts';
import { beamDirection } from './direction.ts';
import { fitStems, printBeam } from './drawing.ts';
import { defaultDetails } from './figures.ts';
import { placeIndividually } from './positions.ts';
import { keepClearOfBeam } from './rests.ts';
import { accidentalsOf, alignRanks, beamSegments, beamXPositions } from './segments.ts';
import { beamShortening } from './shortening.ts';
import { P } from './words.ts';

/** Puts a stem under the beam, which takes the place of its flag. */
export function addStem(beam: Grob, stem: Grob): void {
  beam.add(O.stems, stem);
  stem.set(O.beam, beam);
  if (!beam.bound(LEFT)) beam.setBound(LEFT, stem);
  beam.setBound(RIGHT, stem);
  stem.get(O.flag)?.suicide();
  stem.set(O.flag, undefined);
  for (const rest of stem.list(O.rests)) keepClearOfBeam(rest);
}

function isCrossStaff(beam: Grob): boolean {
  const staff = staffSymbolOf(beam);
  return beam.list(O.stems).some((stem) => staffSymbolOf(stem) !== staff);
}

function makeRoomForAccidentals(beam: Grob): void {
  const last = beam.get(P.gapCount) ? beam.list(O.stems).at(-1) : undefined;
  if (last && accidentalsOf(last).length > 0) setSpacingRods.compute(beam);
}

export const BEAM: GrobType = defineGrob({
  name: 'Beam',
  description: 'The beams that join the stems of short notes, or of a tremolo.',
  kind: 'spanner',
  interfaces: [
    'beam-interface',
    'staff-symbol-referencer-interface',
    'unbreakable-spanner-interface',
  ],
  defaults: () => ({
    accidentalPadding: 1,
    autoKneeGap: 5.5,
    beamSegments: callback('ly:beam::calc-beam-segments', P.beamSegments, beamSegments),
    beamThickness: 0.48,
    beamedStemShorten: [1, 0.5, 0.25],
    beaming: callback('ly:beam::calc-beaming', P.beaming, alignRanks),
    clipEdges: true,
    collisionInterfaces: [
      'beam-interface',
      'clef-interface',
      'clef-modifier-interface',
      'flag-interface',
      'inline-accidental-interface',
      'key-signature-interface',
      'note-head-interface',
      'stem-interface',
      'time-signature-interface',
    ],
    crossStaff: pureCallback('ly:beam::calc-cross-staff', P.crossStaff, isCrossStaff),
    damping: 1,
    details: defaultDetails(),
    direction: pureCallback('ly:beam::calc-direction', P.direction, beamDirection),
    fontFamily: 'roman',
    gap: 0.8,
    minimumLength: 6,
    neutralDirection: DOWN,
    normalStems: pureCallback('ly:beam::calc-normal-stems', O.normalStems, (beam) =>
      beam.list(O.stems).filter(isNormalStem),
    ),
    normalizedEndpoints,
    positions: placeIndividually,
    quantizedPositions: callback('ly:beam::set-stem-lengths', P.quantizedPositions, fitStems),
    shorten: callback('ly:beam::calc-stem-shorten', P.shorten, beamShortening),
    springsAndRods: action('ly:beam::tremolo-springs-and-rods', makeRoomForAccidentals),
    stencil: callback('ly:beam::print', P.stencil, printBeam),
    transparent: pureCallback('beam::inherit-transparent', P.transparent, (beam) =>
      beam.xParent?.get(P.transparent),
    ),
    verticalSkylines: verticalSkylinesFromStencil,
    XPositions: callback('ly:beam::calc-x-positions', P.XPositions, beamXPositions),
  }),
});
