// A name reads: the root, the quality, and the bass after a slash. The quality is looked up among the
// exceptions, and is spelt out only if it is not there.
import { markup } from '../../../drawing/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import {
  type Markup,
  type Pitch,
  markupType,
  pitchListType,
  pitchType,
} from '../../../music/index.ts';
import { type Primitive, type Procedure, T, as, primitive } from '../../../scheme/index.ts';
import { alterationMarkup, inLine } from '../note-names/index.ts';
import { Chord, type Degree, mentionsOf } from './analysis.ts';
import { findException } from './exceptions.ts';
import { INPUT_NAMER } from './root-names.ts';
import { C } from './words.ts';

function degreeMarkup(context: Context, { number, alteration }: Degree): Markup {
  const symbol = context.get(C.majorSevenSymbol);
  if (number === 7 && alteration.toNumber() === 0.5 && symbol !== undefined) return symbol;
  return inLine(alterationMarkup(alteration), `${number}`);
}

function superscript(context: Context, chord: Chord): Markup {
  const addition = context.get(C.additionalPitchPrefix) ?? '';
  const prefixes = { figure: '', suspension: 'sus', addition };
  const separator = context.get(C.chordNameSeparator) ?? '';
  const words = mentionsOf(chord).flatMap((mention) => [
    separator,
    inLine(prefixes[mention.role], degreeMarkup(context, mention)),
  ]);
  return markup.superscript.of(inLine(...words.slice(1)));
}

/** An accidental after the root already sets the `m` apart from it. */
function minorSign(context: Context, root: Pitch, isLowercase: boolean): Markup {
  const sign = isLowercase ? '' : (context.get(C.minorChordModifier) ?? '');
  const space = root.alteration.isZero ? context.get(C.chordPrefixSpacer) : 0;
  return space ? inLine(markup.hspace.of(space), sign) : sign;
}

function chordName(context: Context, pitches: readonly Pitch[], bass: Pitch | undefined): Markup {
  const [root] = pitches;
  if (!root) return '';
  const intervals = pitches.map((pitch) => pitch.minus(root));
  const chord = new Chord(intervals);
  const isLowercase = chord.isMinor && context.get(C.chordNameLowercaseMinor) === true;
  const rootNamer = context.get(C.chordRootNamer) ?? INPUT_NAMER;
  const noteName = (namer: Procedure, pitch: Pitch, isSmall: boolean): Markup =>
    as(markupType, namer.apply(context.cx, [pitch, isSmall])) ?? '';

  const exception = findException(context.get(C.chordNameExceptions), intervals.slice(1));
  const quality = exception ?? [
    chord.isMinor ? minorSign(context, root, isLowercase) : '',
    superscript(context, chord),
  ];
  const name = [noteName(rootNamer, root, isLowercase), ...quality];
  if (!bass) return inLine(...name);
  const bassName = noteName(context.get(C.chordNoteNamer) ?? rootNamer, bass, false);
  return inLine(...name, context.get(C.slashChordSeparator) ?? '', bassName);
}

export const IGNATZEK_NAMES: Primitive = primitive(
  'ignatzek-chord-names',
  [pitchListType, T.any, T.any, contextType],
  markupType,
  (_cx, pitches, bass, inversion, context) =>
    chordName(context, pitches, as(pitchType, inversion) ?? as(pitchType, bass)),
);
