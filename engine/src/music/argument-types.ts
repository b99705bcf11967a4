import {
  type Scm,
  Sym,
  T,
  type Type,
  listType,
  plainType,
  sym,
  unionType,
} from '../scheme/index.ts';
import { Music, musicType } from './music.ts';

/** A path of symbols and indexes, each decoded to its text. */
export const keysType: Type<readonly string[]> = listType(
  {
    ...T.key,
    decode: (key: Scm): string => (key instanceof Sym ? key.name : String(key)),
    encode: sym,
  },
  'key-list?',
  'list of indexes or symbols',
);

function orSymbol(
  type: Type<readonly string[]>,
  name: string,
  description: string,
): Type<readonly string[]> {
  return {
    ...plainType(name, description, (value) => value instanceof Sym || type.test(value)),
    decode: (value) => (value instanceof Sym ? [value.name] : type.decode(value)),
    encode: type.encode,
  };
}

/** One symbol, or a list of them. */
export const symbolsType: Type<readonly string[]> = orSymbol(
  T.symbols,
  'symbol-list-or-symbol?',
  'symbol list or symbol',
);

export const propertyPathType: Type<readonly string[]> = orSymbol(
  keysType,
  'key-list-or-symbol?',
  'key list or symbol',
);

/** What a command applies to: the grobs that a path names, or those that some music makes. */
export const grobsOrMusicType: Type<readonly string[] | Music> = {
  ...plainType(
    'key-list-or-music?',
    'key list or music',
    (value) => value instanceof Music || keysType.test(value),
  ),
  decode: (value) => (value instanceof Music ? value : keysType.decode(value)),
  encode: (value) => (value instanceof Music ? value : keysType.encode(value)),
};

/** The same, where the path may hold only symbols. */
export const symbolsOrMusicType: Type<Scm> = unionType(
  'symbol-list-or-music?',
  'symbol list or music',
  T.symbols,
  musicType,
);
