import { Interval, type Point, Y, once, point } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  grobGlyph,
  heightFromStencil,
  lineSpan,
  staffPosition,
  staffPositionOffset,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { headAttachment, headGlyphName, headGlyphSuffix } from './glyphs.ts';

const CENTRE = point(0, 0);

export function stemAttachment(head: Grob): Point {
  return head.get(P.stemAttachment) ?? CENTRE;
}

/** The dots of a head or a rest. */
export function dotCountOf(head: Grob): number {
  return head.get(O.dot)?.get(P.dotCount) ?? 0;
}

/** The log of the duration that was written for a grob; a quarter's if there is none. */
export function writtenLog(grob: Grob): number {
  return grob.event?.get(M.duration)?.log ?? 2;
}

/** For spacing, a head outside the staff reaches back to its first ledger line. */
function ledgerReach(head: Grob): Interval {
  const staff = staffSymbolOf(head);
  if (!staff) return Interval.ZERO;
  const halfSpace = staffSpace(head) / 2;
  const lines = lineSpan(staff);
  const y = staffPosition(head) * halfSpace;
  const own = head.extent(head, Y);
  const down = lines.hi * halfSpace + 1 - (y + own.lo);
  const up = lines.lo * halfSpace - 1 - (y + own.hi);
  return down >= 0 && up <= 0 ? Interval.ZERO : new Interval(Math.min(0, down), Math.max(0, up));
}

export const printHead: Callback<Stencil> = pureCallback('ly:note-head::print', P.stencil, (head) =>
  grobGlyph(head, headGlyphName(head)),
);

export const headDurationLog: Callback<number> = pureCallback(
  'note-head::calc-duration-log',
  P.durationLog,
  (head) => Math.min(2, writtenLog(head)),
);

export const kievanDurationLog: Callback<number> = pureCallback(
  'note-head::calc-kievan-duration-log',
  P.durationLog,
  (head) => Math.min(3, writtenLog(head)),
);

const calcStemAttachment: Callback<Point> = pureCallback(
  'ly:note-head::calc-stem-attachment',
  P.stemAttachment,
  headAttachment,
);

/** The stem arranges all its heads at once, so each head's own offset is zero. */
const stemShift: Callback<number> = callback('ly:note-head::stem-x-shift', P.XOffset, (head) => {
  head.get(O.stem)?.get(P.positioningDone);
  return 0;
});

export const headGlyph: Callback<string> = pureCallback(
  'note-head::calc-glyph-name',
  P.glyphName,
  headGlyphSuffix,
);

export const HEAD_INTERFACES: readonly GrobInterface[] = [
  'bend-interface',
  'font-interface',
  'gregorian-ligature-interface',
  'ledgered-interface',
  'ligature-head-interface',
  'mensural-ligature-interface',
  'note-head-interface',
  'rhythmic-grob-interface',
  'rhythmic-head-interface',
  'staff-symbol-referencer-interface',
  'vaticana-ligature-interface',
];

export const headDefaults: () => GrobDefaults = once(() => ({
  durationLog: headDurationLog,
  extraSpacingHeight: pureCallback(
    'ly:note-head::include-ledger-line-height',
    P.extraSpacingHeight,
    ledgerReach,
  ),
  flexaWidth: 2,
  glyphName: headGlyph,
  ligatureFlexa: false,
  parenthesisFriends: ['accidental-grob', 'dot'],
  stemAttachment: calcStemAttachment,
  stencil: printHead,
  XOffset: stemShift,
  YExtent: heightFromStencil,
  YOffset: staffPositionOffset,
}));

export const NOTE_HEAD: GrobType = defineGrob({
  name: 'NoteHead',
  description: 'The head of a note.',
  kind: 'item',
  interfaces: HEAD_INTERFACES,
  defaults: headDefaults,
});
