import {
  DECLARED_SIGNS,
  type Declared,
  EVENT_PARENTS,
  type KeyTable,
  type Keys,
  M,
  MUSIC_KEYS,
  MUSIC_TYPES,
} from '../music/index.ts';
import type { Type } from '../scheme/index.ts';
import { C, CONTEXT_KEYS } from './properties/context-properties.ts';
import { O } from './properties/grob-links.ts';
import { P } from './properties/grob-properties.ts';
import { GROB_KEYS } from './properties/object-types.ts';

type Texts = Readonly<Record<string, string>>;
type Properties = Readonly<Record<string, Type<unknown>>>;

/** The names that one notation brings to the language. What several use stands in shared tables. */
export interface Words {
  /** Kinds of music, each with its types. */
  readonly music?: Texts;
  /** How `\displayLilyMusic` writes an event; a spanner has a sign for its start and for its end. */
  readonly signs?: Texts;
  /** Classes of event, each with the class that it belongs to. */
  readonly events?: Texts;
  /** The roles that only its grobs play. Other notations may ask a grob for them. */
  readonly interfaces?: readonly string[];
  readonly musicProperties?: Properties;
  readonly contextProperties?: Properties;
  readonly grobProperties?: Properties;
  readonly grobLinks?: Properties;
}

/** The shared keys, together with the notation's own. */
export interface KeysOf<Own extends Words> {
  readonly M: typeof M & Keys<Own['musicProperties']>;
  readonly C: typeof C & Keys<Own['contextProperties']>;
  readonly P: typeof P & Keys<Own['grobProperties']>;
  readonly O: typeof O & Keys<Own['grobLinks']>;
}

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer Intersection,
) => void
  ? Intersection
  : never;

export type DeclaredGrobKeys = Keys<AllOf<Declared<'grobProperties'> | Declared<'grobLinks'>>>;

function enter(table: Record<string, string>, entries: Texts = {}): void {
  for (const name in entries) {
    if (Object.hasOwn(table, name)) throw new Error(`${name} is declared twice`);
    table[name] = entries[name];
  }
}

function extended(shared: object, table: KeyTable, own: Properties | undefined): object {
  return own ? Object.setPrototypeOf(table.declare(own), shared) : shared;
}

/** Makes a notation's words known. Called only while modules load. */
export function declareWords<const Own extends Words>(words: Own): Own & KeysOf<Own> {
  enter(MUSIC_TYPES, words.music);
  enter(DECLARED_SIGNS, words.signs);
  enter(EVENT_PARENTS, words.events);
  const keys = {
    M: extended(M, MUSIC_KEYS, words.musicProperties),
    C: extended(C, CONTEXT_KEYS, words.contextProperties),
    P: extended(P, GROB_KEYS, words.grobProperties),
    O: extended(O, GROB_KEYS, words.grobLinks),
  };
  return { ...words, ...(keys as KeysOf<Own>) };
}
