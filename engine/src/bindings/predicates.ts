import { Skyline, SourceFile } from '../base/index.ts';
import { stencilType } from '../drawing/index.ts';
import {
  Grob,
  UnpurePure,
  contextType,
  eventType,
  grobArrayType,
  grobListType,
  grobType,
  skylinePairType,
} from '../interpret/index.ts';
import {
  M,
  MarkupProcedure,
  Moment,
  Music,
  MusicFunction,
  bookType,
  contextDefinitionType,
  contextModType,
  durationType,
  markupListType,
  markupType,
  momentType,
  musicListType,
  musicType,
  outputDefinitionType,
  pitchType,
  postEventType,
  scaleType,
  scoreType,
  symbolsOrMusicType,
  PropertyBag,
} from '../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  Sym,
  T,
  type Type,
  as,
  instanceType,
  isExact,
  listType,
  plainType,
  predicate,
  unionType,
} from '../scheme/index.ts';
import { TIME_TYPES } from './time-types.ts';
import { LOCATION } from './types.ts';

function pairOf(
  name: string,
  description: string,
  car: (value: Scm) => boolean,
  cdr: (value: Scm) => boolean,
): Type<Scm> {
  return plainType(
    name,
    description,
    (value) => value instanceof Pair && car(value.car) && cdr(value.cdr),
  );
}

const isMoment = (value: Scm): boolean => value instanceof Moment;
const KEYS = listType(T.key, 'key-list?', 'list of indexes or symbols');
const EXACT_RATIONAL = plainType('exact-rational?', 'an exact rational number', isExact);

export const ITEM: Type<Grob> = plainType(
  'ly:item?',
  'item',
  (value) => value instanceof Grob && !value.isSpanner,
);
export const SPANNER: Type<Grob> = plainType(
  'ly:spanner?',
  'spanner',
  (value) => value instanceof Grob && value.isSpanner,
);
export const SKYLINE: Type<Skyline> = instanceType('ly:skyline?', 'skyline', Skyline);
export const UNPURE_PURE: Type<UnpurePure> = instanceType(
  'ly:unpure-pure-container?',
  'unpure/pure container',
  UnpurePure,
);
export const MUSIC_FUNCTION: Type<MusicFunction> = instanceType(
  'ly:music-function?',
  'music function',
  MusicFunction,
);

const TYPES: readonly Type<unknown>[] = [
  T.any,
  T.void,
  T.index,
  T.direction,
  T.interval,
  T.fraction,
  T.numbers,
  T.symbols,
  T.points,
  T.key,
  T.booleanOrSymbol,
  T.booleanOrNumber,
  T.numberOrPair,
  T.color,
  KEYS,
  EXACT_RATIONAL,
  ITEM,
  SPANNER,
  SKYLINE,
  UNPURE_PURE,
  MUSIC_FUNCTION,
  LOCATION,
  bookType,
  contextDefinitionType,
  contextModType,
  contextType,
  durationType,
  eventType,
  grobArrayType,
  grobListType,
  grobType,
  markupListType,
  markupType,
  ...TIME_TYPES,
  momentType,
  musicListType,
  musicType,
  outputDefinitionType,
  pitchType,
  postEventType,
  scaleType,
  scoreType,
  skylinePairType,
  stencilType,
  { ...T.number, name: 'ly:dimension?', description: 'dimension, in staff space' },
  instanceType('ly:source-file?', 'source file', SourceFile),
  listType(T.pair, 'alist?', 'association list (list of pairs)'),
  listType(T.string, 'string-list?', 'list of strings'),
  listType(
    pairOf(
      'pair?',
      'pair',
      (key) => key instanceof Sym,
      () => true,
    ),
    'symbol-key-alist?',
    'alist, with symbols as keys',
  ),
  plainType('cheap-list?', 'list', (value) => value === NIL || value instanceof Pair),
  plainType('ly:prob?', 'property object', (value) => value instanceof PropertyBag),
  plainType(
    'ly:page-marker?',
    'page marker',
    (value) => value instanceof Music && value.get(M.pageMarker) === true,
  ),
  plainType(
    'markup-function?',
    'markup command',
    (value) => value instanceof MarkupProcedure && !value.givesList,
  ),
  plainType(
    'markup-list-function?',
    'markup list command',
    (value) => value instanceof MarkupProcedure && value.givesList,
  ),
  pairOf(
    'markup-command-list?',
    'markup command list',
    (head) => head instanceof MarkupProcedure && head.givesList,
    () => true,
  ),
  pairOf('moment-pair?', 'pair of moment objects', isMoment, isMoment),
  pairOf('rhythmic-location?', 'rhythmic location', T.integer.test, isMoment),
  unionType('index-or-markup?', 'index or markup', T.index, markupType),
  unionType('key-list-or-music?', 'key list or music', KEYS, musicType),
  unionType('key-list-or-symbol?', 'key list or symbol', KEYS, T.symbol),
  unionType('number-or-grob?', 'number or grob', T.number, grobType),
  unionType('number-or-string?', 'number or string', T.number, T.string),
  unionType(
    'rational-or-procedure?',
    'an exact rational or procedure',
    EXACT_RATIONAL,
    T.procedure,
  ),
  unionType('string-or-music?', 'string or music', T.string, musicType),
  unionType('string-or-pair?', 'string or pair', T.string, T.pair),
  unionType('string-or-symbol?', 'string or symbol', T.string, T.symbol),
  plainType('positive-number?', 'positive number', (value) => (as(T.number, value) ?? 0) > 0),
  plainType(
    'non-negative-number?',
    'non-negative number',
    (value) => (as(T.number, value) ?? -1) >= 0,
  ),
  unionType('number-or-number-pair?', 'number or pair of numbers', T.number, T.point),
  plainType(
    'positive-exact-rational?',
    'a positive, exact rational number',
    (value) => isExact(value) && T.number.decode(value) > 0,
  ),
  listType(
    plainType('number-list?', 'number list', (value) => value !== NIL && T.numbers.test(value)),
    'grouped-number-list?',
    'list of non-empty lists of numbers',
  ),
  symbolsOrMusicType,
  unionType('symbol-list-or-symbol?', 'symbol list or symbol', T.symbols, T.symbol),
];

export const TYPE_PREDICATES: readonly Definition[] = TYPES.map(predicate);
