import { LEFT, RIGHT } from '../../../base/index.ts';
import { P, assign, push, pushNested } from '../../../interpret/index.ts';
import {
  type ContextOperation,
  type Music,
  overridePath,
  overrideProperty,
  revertProperty,
  sequential,
  setProperty,
} from '../../../music/index.ts';
import { type Scm, alist, list } from '../../../scheme/index.ts';
import {
  doubleStemWidth,
  handleRepeatTiedHead,
  handleStatedTies,
  handleTiedHead,
  nearerSlur,
  printDoubleStem,
  printSlide,
  printTabClef,
  slideRise,
  tremoloSpacing,
  tremoloWidth,
} from './staff-callbacks.ts';
import { printFretOrCross, tabGlyphName } from './tab-head.ts';
import { C } from './words.ts';

/** Plain tablature stands under a staff, which already shows all these. */
const OMITTED = `Arpeggio Beam Dots DynamicText DynamicTextSpanner Flag Hairpin LaissezVibrerTie
  MultiMeasureRest MultiMeasureRestNumber MultiMeasureRestScript MultiMeasureRestText PhrasingSlur
  RepeatTie Rest Script Stem StemTremolo TextScript TextSpanner Tie TimeSignature TupletBracket
  TupletNumber`.split(/\s+/u);

/** What else plain tablature overrides, and full notation takes back. */
const SIMPLIFIED = `Flag.style Glissando.stencil NoteColumn.ignore-collision
  RepeatTie.after-line-breaking Slur.control-points Stem.details Stem.no-stem-extend
  Tie.after-line-breaking`.split(/\s+/u);

const BEAM_THICKNESS = 0.32;

/** Unseen stems have no length, so that slurs and the staff's outline do not go round them. */
function noStemLengths(): Scm {
  return alist({
    lengths: list(0, 0, 0, 0, 0, 0),
    'beamed-lengths': list(0, 0, 0),
    'beamed-minimum-free-lengths': list(0, 0, 0),
    'beamed-extreme-minimum-free-lengths': list(0, 0),
    'stem-shorten': list(0, 0),
  });
}

export function plainTablature(): ContextOperation[] {
  const slideEnd = (name: string, side: number): ContextOperation =>
    pushNested('Glissando', P.boundDetails, [name], alist({ 'attach-dir': side, padding: 0.3 }));
  return [
    ...OMITTED.map((grob) => push(grob, P.stencil, false)),
    assign(C.autoBeaming, false),
    push('Beam', P.beamThickness, BEAM_THICKNESS),
    push('Beam', P.lengthFraction, 0.62),
    push('Clef', P.stencil, printTabClef),
    push('Flag', P.style, 'no-flag'),
    push('Glissando', P.stencil, printSlide),
    push('Glissando', P.extraDy, slideRise),
    slideEnd('left', RIGHT),
    slideEnd('right', LEFT),
    push('NoteColumn', P.ignoreCollision, true),
    push('RepeatTie', P.afterLineBreaking, handleRepeatTiedHead),
    push('Slur', P.controlPoints, nearerSlur),
    push('Stem', P.avoidNoteHead, true),
    push('Stem', P.details, noStemLengths()),
    push('Stem', P.noStemExtend, true),
    push('StemTremolo', P.beamThickness, BEAM_THICKNESS),
    push('StemTremolo', P.beamWidth, tremoloWidth),
    push('StemTremolo', P.lengthFraction, tremoloSpacing),
    push('TabNoteHead', P.afterLineBreaking, handleStatedTies),
    push('TabNoteHead', P.glyphName, tabGlyphName),
    push('TabNoteHead', P.stencil, printFretOrCross),
    push('Tie', P.afterLineBreaking, handleTiedHead),
  ];
}

export function fullNotation(): Music {
  const paths = [...OMITTED.map((grob) => `${grob}.stencil`), ...SIMPLIFIED];
  return sequential([
    ...paths.map((path) => {
      const [grob, property] = path.split('.');
      return revertProperty('TabStaff', grob, property);
    }),
    overrideProperty('TabStaff', 'Stem', P.stencil, printDoubleStem),
    overrideProperty('TabStaff', 'Stem', P.XExtent, doubleStemWidth),
    setProperty('TabStaff', C.autoBeaming, true),
    setProperty('TabStaff', C.tabFullNotation, true),
  ]);
}

/** Whether a tied fret has parentheses after a line break, and is shown in a second ending. */
export function splitTiedNotes(isShown: boolean): Music {
  const detail = (group: string, name: string, value: Scm): Music =>
    overridePath('TabVoice', 'TabNoteHead', ['details', group, name], value);
  return sequential([
    detail('tied-properties', 'parenthesize', isShown),
    detail('tied-properties', 'note-head-visible', isShown),
    detail('repeat-tied-properties', 'note-head-visible', isShown),
    detail('repeat-tied-properties', 'parenthesize', isShown),
  ]);
}
