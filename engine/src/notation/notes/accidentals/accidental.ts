import {
  Interval,
  LEFT,
  RIGHT,
  Rational,
  Skyline,
  SkylinePair,
  UP,
  X,
  Y,
  interval,
} from '../../../base/index.ts';
import { Stencil, stencilSkylines } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobType,
  O,
  action,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  grobGlyph,
  showOnlyAtLineStart,
  verticalSkylinesFromStencil,
  xParentPositioning,
  yAlignedSide,
  rotatedStencil,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { alterationGlyphName } from './glyph-names.ts';
import { P } from './words.ts';

/** Between a cancelling natural and the accidental after it, in staff spaces. */
const NATURAL_PADDING = 0.1;
/** The share of a flat's width that is kept free beside its stem. */
const FLAT_STEM_SHARE = 0.375;
/** Stands in for an alteration that has no glyph. */
const UNKNOWN_GLYPH = 'noteheads.s1cross';

function print(accidental: Grob): Stencil {
  // A table may leave an alteration unwritten.
  if (accidental.get(P.glyphName) === '') return Stencil.EMPTY;
  let stencil = grobGlyph(accidental, accidental.get(P.glyphName) ?? UNKNOWN_GLYPH);
  if (accidental.get(P.restoreFirst)) {
    const natural = alterationGlyphName(accidental, Rational.ZERO) ?? 'accidentals.natural';
    stencil = stencil.beside(X, LEFT, grobGlyph(accidental, natural), NATURAL_PADDING);
  }
  if (!accidental.get(P.parenthesized)) return stencil;
  return stencil
    .beside(X, LEFT, grobGlyph(accidental, 'accidentals.leftparen'))
    .beside(X, RIGHT, grobGlyph(accidental, 'accidentals.rightparen'));
}

/** Its outline, except that nothing may nestle right against the stem of a flat. */
function horizontalSkylines(accidental: Grob): SkylinePair {
  const stencil = accidental.get(P.stencil);
  if (!stencil) return SkylinePair.EMPTY;
  const outline = stencilSkylines(rotatedStencil(accidental, stencil), Y);
  const name = accidental.get(P.glyphName);
  const isFlat = name === 'accidentals.flat' || name === 'accidentals.flatflat';
  if (!isFlat || accidental.get(P.parenthesized)) return outline;
  const stem = { x: new Interval(stencil.x.lo, stencil.x.hi * FLAT_STEM_SHARE), y: stencil.y };
  return new SkylinePair(outline.lo, outline.hi.merged(Skyline.ofBoxes([stem], Y, RIGHT)));
}

function reminderTie(accidental: Grob): Grob | undefined {
  return accidental.get(P.forced) ? undefined : accidental.get(O.tie);
}

export function makeReminder(accidental: Grob, tie: Grob | undefined): void {
  accidental.set(O.tie, tie);
  showOnlyAtLineStart(accidental, (self) => reminderTie(self) !== undefined);
}

/** A tied note repeats its accidental only where the tie comes from the line before. */
function removeIfTied(accidental: Grob): void {
  const tie = reminderTie(accidental);
  if (tie && (!tie.original || accidental.get(P.hideTiedAccidentalAfterBreak)))
    accidental.suicide();
}

function height(accidental: Grob): Interval | undefined {
  const isNeverSeen = reminderTie(accidental) && accidental.get(P.hideTiedAccidentalAfterBreak);
  return isNeverSeen ? Interval.EMPTY : accidental.get(P.stencil)?.y;
}

/** What all grobs that print one accidental have in common. */
export function accidentalDefaults(): GrobDefaults {
  return {
    alteration: pureCallback(
      'accidental-interface::calc-alteration',
      P.alteration,
      (accidental) => accidental.event?.get(M.pitch)?.alteration,
    ),
    glyphName: pureCallback('accidental-interface::calc-glyph-name', P.glyphName, (accidental) =>
      alterationGlyphName(accidental, accidental.get(P.alteration) ?? Rational.ZERO),
    ),
    stencil: pureCallback('ly:accidental-interface::print', P.stencil, print),
    YExtent: pureCallback('ly:accidental-interface::height', P.YExtent, height),
  };
}

const removeTied = action('ly:accidental-interface::remove-tied', removeIfTied);

function inlineAccidental(name: string, description: string, own: GrobDefaults): GrobType {
  return defineGrob({
    name,
    description,
    kind: 'item',
    interfaces: [
      'accidental-interface',
      'accidental-switch-interface',
      'font-interface',
      'inline-accidental-interface',
    ],
    defaults: () => ({
      ...accidentalDefaults(),
      afterLineBreaking: removeTied,
      avoidSlur: 'inside',
      extraSpacingWidth: interval(-0.2, 0),
      horizontalSkylines: pureCallback(
        'ly:accidental-interface::horizontal-skylines',
        P.horizontalSkylines,
        horizontalSkylines,
      ),
      verticalSkylines: verticalSkylinesFromStencil,
      XOffset: xParentPositioning,
      ...own,
    }),
  });
}

export const ACCIDENTAL: GrobType = inlineAccidental(
  'Accidental',
  'An accidental before a note.',
  {},
);

export const ACCIDENTAL_CAUTIONARY: GrobType = inlineAccidental(
  'AccidentalCautionary',
  'An accidental that is only a reminder, in parentheses.',
  { parenthesized: true },
);

export const ACCIDENTAL_SUGGESTION: GrobType = defineGrob({
  name: 'AccidentalSuggestion',
  description: "An editor's accidental above its note: musica ficta.",
  kind: 'item',
  interfaces: [
    'accidental-interface',
    'accidental-suggestion-interface',
    'accidental-switch-interface',
    'font-interface',
    'outside-staff-interface',
    'script-interface',
    'self-alignment-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    ...accidentalDefaults(),
    afterLineBreaking: removeTied,
    direction: UP,
    fontSize: -2,
    outsideStaffPriority: 0,
    parentAlignmentX: 0,
    scriptPriority: 0,
    selfAlignmentX: 0,
    sideAxis: Y,
    staffPadding: 0.25,
    XOffset: alignedOnXParent,
    YOffset: yAlignedSide,
  }),
});
