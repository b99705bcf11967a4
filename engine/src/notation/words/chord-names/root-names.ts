import { type Compilation, Rational, byDialect } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { type Markup, type Pitch, markupType, pitchType } from '../../../music/index.ts';
import {
  type Definition,
  type Primitive,
  T,
  as,
  optional,
  primitive,
} from '../../../scheme/index.ts';
import {
  alterationMarkup,
  fullName,
  inLine,
  isFlat,
  naturalName,
  raisedAccidental,
  splitName,
} from '../note-names/index.ts';

/** Names a chord's root or bass; a minor chord may ask for a small letter. */
type Namer = (pitch: Pitch, isLowercase: boolean, cx: Compilation) => Markup;

const LETTERS = 'CDEFGAB';
const SYLLABLES = ['Do', 'Re', 'Mi', 'Fa', 'Sol', 'La', 'Si'];
const STEP_B = 6;
const SEMITONE = Rational.of(1, 2);

const onlySingleFlatIsB = byDialect({ '2.24': false, '2.26': true });

function cased(name: string, isLowercase: boolean): string {
  return isLowercase ? name.toLowerCase() : name;
}

function letterName(pitch: Pitch, isLowercase: boolean): Markup {
  return inLine(cased(LETTERS[pitch.step], isLowercase), alterationMarkup(pitch.alteration));
}

/** B is called H. B flat is a plain B in German, and keeps its flat in the half-German way. */
function germanNamer(dropsFlat: boolean): Namer {
  return (pitch, isLowercase, cx) => {
    if (pitch.step !== STEP_B) return letterName(pitch, isLowercase);
    const { alteration: written } = pitch;
    const isLowered = onlySingleFlatIsB(cx) ? isFlat(written) : written.toNumber() < 0;
    const alteration = isLowered && dropsFlat ? pitch.alteration.plus(SEMITONE) : pitch.alteration;
    return inLine(cased(isLowered ? 'B' : 'H', isLowercase), alterationMarkup(alteration));
  };
}

/** A German bass note is spelt out in small letters: `fis`, `es`, `h`, `b`. */
function germanWord(pitch: Pitch, _isLowercase: boolean, cx: Compilation): string {
  const semitones = Math.round(2 * pitch.alteration.toNumber());
  const letter = pitch.step === STEP_B ? 'h' : LETTERS[pitch.step].toLowerCase();
  if (semitones >= 0) return letter + 'is'.repeat(semitones);
  if (letter === 'h' && semitones === -2 && onlySingleFlatIsB(cx)) return 'heses';
  const lowered = letter === 'h' ? 'b' : letter + ('ae'.includes(letter) ? 's' : 'es');
  return lowered + 'es'.repeat(-semitones - 1);
}

function syllableNamer(isFrench: boolean): Namer {
  return ({ step, alteration }, isLowercase) => {
    const name = cased(isFrench && step === 1 ? 'Ré' : SYLLABLES[step], isLowercase);
    const { hspace, raise } = markup;
    if (alteration.isZero) return inLine(name, hspace.of(0.2));
    return inLine(
      name,
      hspace.of(isFlat(alteration) ? 0.573 : 0.5),
      raise.of(0.7, raisedAccidental(alteration)),
      hspace.of(alteration.toNumber() < 0 ? 0.1 : 0.2),
    );
  };
}

function namerProcedure(name: string, namer: Namer): Primitive {
  return primitive(name, [pitchType, T.any], markupType, (cx, pitch, isLowercase) =>
    namer(pitch, isLowercase !== false, cx),
  );
}

/** The note's name in the language of the input, with its accidental as a sign. */
export const INPUT_NAMER: Primitive = primitive(
  'note-name->markup',
  [pitchType, T.any],
  markupType,
  (cx, pitch, isLowercase) => {
    return inLine(
      capitalized(naturalName(cx, pitch), isLowercase !== false),
      alterationMarkup(pitch.alteration),
    );
  },
);
export const ENGLISH_NAMER: Primitive = namerProcedure('english-root-name', letterName);
export const GERMAN_BASS_NAMER: Primitive = namerProcedure('note-name->german-markup', germanWord);

export function germanRootNamer(dropsFlat: boolean): Primitive {
  return namerProcedure('german-root-name', germanNamer(dropsFlat));
}

export function syllableRootNamer(isFrench: boolean): Primitive {
  return namerProcedure('syllable-root-name', syllableNamer(isFrench));
}

function capitalized(name: string, isLowercase: boolean): string {
  return cased(name[0].toUpperCase() + name.slice(1), isLowercase);
}

/** Makes a namer for a language, or for that of the input. */
function namerMaker(name: string, namerIn: (language?: string) => Namer): Primitive {
  return primitive(name, [optional(T.any)], T.procedure, (_cx, language) =>
    namerProcedure(`${name}-namer`, namerIn(as(T.symbol, language))),
  );
}

export const ROOT_NAME_DEFINITIONS: readonly Definition[] = [
  namerMaker('chord-name:markup', (language) => (pitch, isLowercase, cx) => {
    const { name, alteration } = splitName(cx, pitch, language);
    return inLine(capitalized(name, isLowercase), alterationMarkup(alteration));
  }),
  namerMaker(
    'chord-name:name-markup',
    (language) => (pitch, isLowercase, cx) =>
      capitalized(fullName(cx, pitch, language), isLowercase),
  ),
  namerProcedure('chord-name:german-lowercase-name-markup', germanWord),
  primitive('chord-name:german-markup', [T.any], T.procedure, (_cx, dropsFlat) =>
    germanRootNamer(dropsFlat !== false),
  ),
  primitive('chord-name:italian-markup', [T.any], T.procedure, (_cx, isFrench) =>
    syllableRootNamer(isFrench !== false),
  ),
  primitive('accidental->text-markup', [T.rational], markupType, (_cx, alteration) =>
    raisedAccidental(alteration),
  ),
  INPUT_NAMER,
  GERMAN_BASS_NAMER,
  primitive('chord-name->german-markup', [T.boolean], T.procedure, (_cx, dropsFlat) =>
    germanRootNamer(dropsFlat),
  ),
  primitive('chord-name->italian-markup', [T.boolean], T.procedure, (_cx, isFrench) =>
    syllableRootNamer(isFrench),
  ),
  primitive('alteration->text-accidental-markup', [T.rational], markupType, (_cx, alteration) =>
    raisedAccidental(alteration),
  ),
];
