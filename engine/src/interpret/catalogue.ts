import { type Compilation, type Dialect, Slot, service } from '../base/index.ts';
import type { ContextOperation, Music, MusicName, OutputKind } from '../music/index.ts';
import type { Definition, Scm } from '../scheme/index.ts';
import type { EngraverType } from './contexts/engraver.ts';
import type { GrobType } from './grobs/grob-type.ts';
import type { MusicIterator } from './iterators/iterator.ts';
import type { Words } from './words.ts';

export type IteratorFactory = (music: Music) => MusicIterator;

/** A notation's part of a context's definition. The parts with one name are joined in order. */
export interface ContextPart {
  readonly name: string;
  /** The context whose whole definition this one starts from. */
  readonly basedOn?: string;
  /** `layout` if not given. */
  readonly output?: OutputKind;
  /** The only dialect that has this part. Such parts come after those that all dialects have. */
  readonly dialect?: Dialect;
  readonly operations: readonly ContextOperation[];
}

/** All that one folder of `notation/` adds to the engraver. */
export interface Notation {
  readonly name: string;
  /** From `declareWords`: its own kinds of music, events, interfaces and properties. */
  readonly words?: Words;
  /** The callbacks in their defaults are bound to their Scheme names without being listed. */
  readonly grobs?: readonly GrobType[];
  readonly engravers?: readonly EngraverType[];
  readonly iterators?: { readonly [Name in MusicName]?: IteratorFactory };
  /** Commands, music functions, markup commands, Scheme procedures and further callbacks. */
  readonly definitions?: readonly Definition[];
  readonly contexts?: (cx: Compilation) => readonly ContextPart[];
  /** Built-in files for `\include`, by name, with what each defines or does. */
  readonly includes?: Readonly<Record<string, (cx: Compilation) => readonly Definition[]>>;
  /** Fills a `service` that an earlier stage asks for. */
  readonly provide?: (cx: Compilation) => void;
  /** Rewrites a score's music before it is interpreted. */
  readonly prepare?: (cx: Compilation, music: Music) => Music;
}

/** The grobs, engravers and iterators of all notations, by name. */
export interface Catalogue {
  readonly grobs: ReadonlyMap<string, GrobType>;
  readonly engravers: ReadonlyMap<string, EngraverType>;
  readonly iterators: ReadonlyMap<string, IteratorFactory>;
  readonly preparations: readonly NonNullable<Notation['prepare']>[];
}

export const CATALOGUE: Slot<Catalogue> = service('catalogue', 'scratch');

/** Finds an engraver written in Scheme, given as a value or by the name it was registered under. */
export interface SchemeEngravers {
  typeOf(reference: Scm): EngraverType | undefined;
}

export const SCHEME_ENGRAVERS: Slot<SchemeEngravers> = new Slot(() => ({
  typeOf: () => undefined,
}));
