import { Rational } from '../../../base/index.ts';
import { type Notation, directionCommands } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  durationType,
  music,
  musicFunction,
  musicType,
  scaleDurations,
  setProperty,
  unsetProperty,
} from '../../../music/index.ts';
import { SchemeError, T, optional } from '../../../scheme/index.ts';
import { TUPLET_BRACKET } from './bracket.ts';
import { TUPLET_ENGRAVER } from './engraver.ts';
import { TupletIterator } from './iterator.ts';
import { TUPLET_NUMBER } from './number.ts';
import { TUPLET_TEXTS } from './texts.ts';
import { C, WORDS } from './words.ts';

export { TUPLET_BRACKET } from './bracket.ts';

/** `played` notes in the time of `usual` ones. */
function tuplet(played: number, usual: number, notes: Music): Music {
  if (played === 0) throw new SchemeError('out-of-range', 'a tuplet cannot have zero notes');
  const element = scaleDurations(notes, Rational.of(usual, played));
  return music(
    'TimeScaledMusic',
    M.element.is(element),
    M.numerator.is(usual),
    M.denominator.is(played),
  );
}

export const TUPLETS: Notation = {
  name: 'tuplets',
  words: WORDS,
  grobs: [TUPLET_BRACKET, TUPLET_NUMBER],
  engravers: [TUPLET_ENGRAVER],
  iterators: { TimeScaledMusic: (scaled) => new TupletIterator(scaled) },
  definitions: [
    musicFunction(
      'tuplet',
      'Plays the first number of notes in the time of the second, in groups of a duration if given.',
      [T.fraction, optional(durationType), musicType],
      (_cx, [played, usual], span, notes) => tuplet(played, usual, notes).set(M.duration, span),
    ),
    musicFunction(
      'times',
      'A tuplet whose notes last the fraction of their written values.',
      [T.fraction, musicType],
      (_cx, [usual, played], notes) => tuplet(played, usual, notes),
    ),
    musicFunction(
      'tupletSpan',
      'Cuts the following tuplets into groups of that duration; `\\default` ends this.',
      [optional(durationType)],
      (_cx, span) =>
        span
          ? setProperty('Bottom', C.tupletSpannerDuration, span.length)
          : unsetProperty('Bottom', C.tupletSpannerDuration),
    ),
    ...directionCommands('tuplet', 'TupletBracket'),
    ...TUPLET_TEXTS,
  ],
};
