import { DOWN, Interval, LEFT, RIGHT, UP, Y } from '../../../base/index.ts';
import {
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  callback,
  defineGrob,
  P,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  END_OF_LINE_INVISIBLE,
  alwaysVerticalSkylinesFromStencil,
  heightFromStencil,
  moveToExtremalStaff,
  printText,
  yAlignedSide,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { alignedOnAnchor, alignmentOppositeOfAnchor } from '../../frame/break-alignment/index.ts';

/** A text for the whole system, which stands by a bar line and outside the outermost staff. */
function markType(
  name: string,
  description: string,
  interfaces: readonly GrobInterface[],
  own: () => GrobDefaults,
): GrobType {
  return defineGrob({
    name,
    description,
    kind: 'item',
    interfaces: [
      'break-alignable-interface',
      'font-interface',
      'outside-staff-interface',
      'self-alignment-interface',
      'side-position-interface',
      'text-interface',
      ...interfaces,
    ],
    defaults: () => ({
      afterLineBreaking: moveToExtremalStaff,
      baselineSkip: 2,
      breakAlignSymbols: ['staff-bar', 'key-signature', 'clef'],
      breakVisibility: END_OF_LINE_INVISIBLE,
      direction: UP,
      extraSpacingWidth: Interval.EMPTY,
      nonMusical: true,
      outsideStaffHorizontalPadding: 0.2,
      padding: 0.8,
      selfAlignmentX: alignmentOppositeOfAnchor,
      stencil: printText,
      verticalSkylines: alwaysVerticalSkylinesFromStencil,
      XOffset: alignedOnAnchor,
      YExtent: heightFromStencil,
      YOffset: yAlignedSide,
      ...own(),
    }),
  });
}

export const RehearsalMark: GrobType = markType(
  'RehearsalMark',
  'A rehearsal letter or number.',
  ['accidental-switch-interface', 'mark-interface', 'rehearsal-mark-interface'],
  () => ({ fontSize: 2, outsideStaffPriority: 1500 }),
);

export const SegnoMark: GrobType = markType(
  'SegnoMark',
  'The sign that a player goes back to.',
  ['mark-interface', 'segno-mark-interface'],
  () => ({ fontSize: 2, outsideStaffPriority: 1400 }),
);

export const CodaMark: GrobType = markType(
  'CodaMark',
  'The sign at which a player leaves for the coda.',
  ['coda-mark-interface', 'mark-interface'],
  () => ({
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    fontSize: 2,
    outsideStaffPadding: 0.4,
    outsideStaffPriority: 1400,
    padding: 0.4,
  }),
);

export const SectionLabel: GrobType = markType(
  'SectionLabel',
  'The name of a section, such as “Trio”.',
  ['section-label-interface'],
  () => ({
    breakAlignSymbols: ['left-edge', 'staff-bar'],
    fontSize: 1.5,
    outsideStaffPriority: 1450,
    selfAlignmentX: LEFT,
  }),
);

export const JumpScript: GrobType = markType(
  'JumpScript',
  'An instruction to jump or to stop, such as “D.C.” or “Fine”.',
  ['jump-script-interface'],
  () => ({
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    direction: DOWN,
    fontShape: 'italic',
    outsideStaffPriority: 1350,
    selfAlignmentX: RIGHT,
  }),
);

export const TextMark: GrobType = markType(
  'TextMark',
  'Any text between two notes, for the whole system.',
  ['accidental-switch-interface', 'mark-interface', 'text-mark-interface'],
  () => ({
    breakVisibility: callback(
      'text-mark-interface::calc-break-visibility',
      P.breakVisibility,
      (mark) =>
        mark.event?.get(M.horizontalDirection) === LEFT
          ? BEGIN_OF_LINE_INVISIBLE
          : END_OF_LINE_INVISIBLE,
    ),
    fontSize: 0.5,
    outsideStaffPriority: 1250,
    selfAlignmentX: callback(
      'text-mark-interface::calc-self-alignment-X',
      P.selfAlignmentX,
      (mark) => -(mark.event?.get(M.horizontalDirection) ?? RIGHT),
    ),
    text: callback('text-mark-interface::calc-text', P.text, (mark) => mark.event?.get(M.text)),
  }),
);

export const MetronomeMark: GrobType = markType(
  'MetronomeMark',
  'A tempo, in words or in beats to the minute.',
  ['metronome-mark-interface'],
  () => ({
    baselineSkip: undefined,
    breakAlignSymbols: ['time-signature'],
    flagStyle: 'default',
    nonBreakAlignSymbols: ['paper-column-interface'],
    nonMusical: undefined,
    outsideStaffPriority: 1300,
    selfAlignmentX: LEFT,
    sideAxis: Y,
  }),
);
