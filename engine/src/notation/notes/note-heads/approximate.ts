import { DOWN, type Direction, UP, point } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  P,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { grobGlyph, musicFontOf } from '../../../layout/index.ts';
import { findMusic, musicFunction, musicType } from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';
import { HEAD_INTERFACES, headDefaults, printHead } from './note-head.ts';
import { M } from './words.ts';

/** The stem meets a corner of the arrow's base, this far from its middle towards its edge. */
const BASE = 0.8;

/** At the root of a stem it points away from the stem; elsewhere, away from the middle of the staff. */
function pointing(head: Grob): Direction {
  const stem = head.get(O.stem);
  const way = stem?.get(P.direction) ?? 0;
  const position = head.number(P.staffPosition);
  const isRoot = stem
    ?.list(O.noteHeads)
    .every((each) => way * each.number(P.staffPosition) >= way * position);
  if (way && isRoot && head.number(P.durationLog) > 0) return -way;
  return position < 0 ? DOWN : UP;
}

/** A font without arrows lends the triangle of its shape notes. */
function print(head: Grob): Stencil | undefined {
  if (head.get(P.style) !== 'arrow') return printHead.compute(head);
  const log = Math.max(0, head.number(P.durationLog));
  const way = head.get(P.direction) === DOWN ? DOWN : UP;
  const name = `noteheads.${way === UP ? 'u' : 'd'}${log}arrow`;
  if (musicFontOf(head).glyph(name)) return grobGlyph(head, name);
  return grobGlyph(head, `noteheads.s${log}do`).scaled(1, way);
}

export const APPROXIMATE_HEAD: GrobType = defineGrob({
  name: 'ApproximatePitchNoteHead',
  description: 'The arrow that stands for a note as high or as low as may be.',
  kind: 'item',
  interfaces: HEAD_INTERFACES,
  defaults: () => ({
    ...headDefaults(),
    direction: pureCallback('approximate-pitch-note-head::calc-direction', P.direction, pointing),
    noLedgers: true,
    stemAttachment: pureCallback(
      'approximate-pitch-note-head::calc-stem-attachment',
      P.stemAttachment,
      (head) =>
        point(head.get(O.stem)?.get(P.direction) ?? UP, -BASE * (head.get(P.direction) ?? UP)),
    ),
    stencil: pureCallback('approximate-pitch-note-head::print', P.stencil, print),
    style: 'arrow',
  }),
});

export const approximatePitch: Definition = musicFunction(
  'approximatePitch',
  'Marks a pitch as one that cannot be known exactly, such as the highest that a singer has.',
  [musicType],
  (_cx, notes) => {
    for (const note of findMusic(notes, (each) => each.name === 'NoteEvent'))
      note.set(M.pitchApproximate, true);
    return notes;
  },
);
