import {
  type Notation,
  P,
  WrapperIterator,
  assign,
  contextType,
  playing,
  push,
} from '../../../interpret/index.ts';
import { syntaxFunction, unfoldedPasses } from '../../../music/index.ts';
import { type Primitive, T, primitive } from '../../../scheme/index.ts';
import { AlternativesIterator, FineIterator, FoldedRepeatIterator } from './folded-repeats.ts';
import { PERCENT_ENGRAVERS } from './percent-engravers.ts';
import {
  DoublePercentRepeat,
  DoublePercentRepeatCounter,
  DoubleRepeatSlash,
  PercentRepeat,
  PercentRepeatCounter,
  RepeatSlash,
} from './percent-grobs.ts';
import { percentPasses } from './percent-iterator.ts';
import { VoltaBracket, VoltaBracketSpanner } from './volta-bracket.ts';
import { HOOKED_BARS, VOLTA_ENGRAVERS } from './volta-engraver.ts';
import { C, WORDS } from './words.ts';

function everyNthCount(name: string, period: number): Primitive {
  return primitive(
    name,
    [T.integer, contextType],
    T.boolean,
    (_cx, count, _context) => count % period === 0,
  );
}

const allCounts = everyNthCount('all-repeat-counts-visible', 1);

export const REPEATS: Notation = {
  name: 'repeats',
  words: WORDS,
  grobs: [
    VoltaBracket,
    VoltaBracketSpanner,
    PercentRepeat,
    PercentRepeatCounter,
    DoublePercentRepeat,
    DoublePercentRepeatCounter,
    RepeatSlash,
    DoubleRepeatSlash,
  ],
  engravers: [...VOLTA_ENGRAVERS, ...PERCENT_ENGRAVERS],
  iterators: {
    VoltaRepeatedMusic: (music) => new FoldedRepeatIterator(music),
    SegnoRepeatedMusic: (music) => new FoldedRepeatIterator(music),
    SequentialAlternativeMusic: (music) => new AlternativesIterator(music),
    FineEvent: (music) => new FineIterator(music),
    VoltaSpeccedMusic: (music) => new WrapperIterator(music),
    UnfoldedRepeatedMusic: playing((repeat) => unfoldedPasses(repeat)),
    PercentRepeatedMusic: playing(percentPasses),
  },
  definitions: [
    primitive(
      'volta-bracket::calc-hook-visibility',
      [T.string],
      T.boolean,
      (cx, type) => !cx.use(HOOKED_BARS).has(type),
    ),
    allCounts,
    primitive('every-nth-repeat-count-visible', [T.integer], T.procedure, (_cx, period) =>
      everyNthCount('repeat-count-visible?', period),
    ),
    primitive(
      'allow-volta-hook',
      [T.string],
      T.void,
      (cx, type) => void cx.use(HOOKED_BARS).add(type),
    ),
    syntaxFunction(
      'allowVoltaHook',
      'Lets volta brackets close with a hook at this type of bar line.',
      [T.string],
      T.void,
      (cx, type) => void cx.use(HOOKED_BARS).add(type),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.repeatCountVisibility, allCounts),
        assign(C.alternativeRestores, [
          'measurePosition',
          'measureLength',
          'measureStartNow',
          'lastChord',
        ]),
      ],
    },
    { name: 'RhythmicStaff', operations: [push('VoltaBracket', P.staffPadding, 3)] },
  ],
};
