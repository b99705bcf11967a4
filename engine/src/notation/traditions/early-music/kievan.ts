import { Interval, UP, X } from '../../../base/index.ts';
import { type Callback, type Grob, O, P, callback, push } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import {
  BOTTOM,
  type PropertyOperation,
  command,
  overridePath,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';
import { alterationGlyphTable } from '../../notes/accidentals/index.ts';
import { kievanDurationLog } from '../../notes/note-heads/index.ts';
import { headPositions } from '../../notes/stems/index.ts';

/** From a head to the end of the stem that is part of its glyph, in staff spaces. */
const STEM_REACH = { up: 1.85, down: -1.75 };

const stemOffset: Callback<number> = callback('stem::kievan-offset-callback', P.XOffset, (stem) => {
  const head = stem.list(O.noteHeads).at(0);
  return head ? head.extentOrPoint(head, X).center : 0;
});

function beamEnds(beam: Grob): Interval {
  const stems = beam.list(O.stems);
  const direction = beam.get(P.direction) ?? UP;
  const reach = direction === UP ? STEM_REACH.up : STEM_REACH.down;
  const heightAt = (stem: Grob | undefined): number =>
    (stem ? headPositions(stem).or(Interval.ZERO).at(direction) / 2 : 0) + reach;
  return new Interval(heightAt(stems.at(0)), heightAt(stems.at(-1)));
}

const beamPositions = callback('beam::get-kievan-positions', P.positions, beamEnds);
const finalBeamPositions = callback(
  'beam::get-kievan-quantized-positions',
  P.quantizedPositions,
  (beam) => {
    const { lo, hi } = beam.get(P.positions) ?? Interval.ZERO;
    return new Interval(lo * staffSpace(beam), hi * staffSpace(beam));
  },
);

/** The heads of Kievan notation include their stems and flags. */
export function kievanOverrides(): PropertyOperation[] {
  return [
    push('NoteHead', P.style, 'kievan'),
    push('NoteHead', P.durationLog, kievanDurationLog),
    push('Stem', P.XOffset, stemOffset),
    push('Stem', P.stencil, false),
    push('Stem', P.length, 0),
    push('Flag', P.stencil, false),
    push('Rest', P.style, 'mensural'),
    push('Dots', P.style, 'kievan'),
    push('Slur', P.stencil, false),
    push('Beam', P.positions, beamPositions),
    push('Beam', P.quantizedPositions, finalBeamPositions),
  ];
}

function voiceOverrides(): Extract<PropertyOperation, { kind: 'push' }>[] {
  const glyphs = alterationGlyphTable('alteration-kievan-glyph-name-alist');
  return [...kievanOverrides(), push('Accidental', P.alterationGlyphNameAlist, glyphs)].filter(
    (operation) => operation.kind === 'push',
  );
}

export const KIEVAN_DEFINITIONS: readonly Definition[] = [
  stemOffset,
  beamPositions,
  finalBeamPositions,
  command('kievanOn', () =>
    sequential(
      voiceOverrides().map(({ grob, path, value }) => overridePath(BOTTOM, grob, path, value)),
    ),
  ),
  command('kievanOff', () =>
    sequential(voiceOverrides().map(({ grob, path }) => revertProperty(BOTTOM, grob, ...path))),
  ),
];
