import {
  type Compilation,
  FatalError,
  type Location,
  Slot,
  type SourceFile,
} from '../base/index.ts';
import { Music, OutputDefinition, type Pitch, Score, forEachChild } from '../music/index.ts';
import {
  LIBRARY,
  type Machine,
  Module,
  Pair,
  type Scm,
  Sym,
  machineOf,
  toArray,
} from '../scheme/index.ts';
import { Bookshelf } from './bookshelf.ts';
import { DEFAULT_LANGUAGE, noteNamesOf } from './note-names.ts';
import type { Parser } from './parsing/parser.ts';

/** How many expressions the uses of music variables may add up to, in one file. */
const MAX_COPIED = 5_000_000;
/** How deep music may grow through variables that hold each other. */
const MAX_MUSIC_DEPTH = 2_500;
const UNITS = new Set(['mm', 'cm', 'in', 'pt']);

/** The entries of an association list whose keys are symbols, the last of each key winning. */
export function namesIn(table: Scm | undefined): Map<string, Scm> {
  const names = new Map<string, Scm>();
  for (const entry of toArray(table)) {
    if (entry instanceof Pair && entry.car instanceof Sym) names.set(entry.car.name, entry.cdr);
  }
  return names;
}

/** What all the parsers of one compilation share: the variables, the note names and the books. */
export class Reading {
  readonly topLevel: Module;
  readonly shelf: Bookshelf;
  noteNames: ReadonlyMap<string, Scm> = noteNamesOf(DEFAULT_LANGUAGE) as Map<string, Pitch>;
  mainFile: SourceFile | undefined;
  /** The innermost parser that is at work. */
  parser: Parser | undefined;
  isInFragment: boolean = false;
  depth: number = 0;
  /** Once an include is missing, what it should have defined is not worth a message each. */
  lacksInclude: boolean = false;
  /** Undefined names that have had their message. */
  readonly reportedNames: Set<string> = new Set();
  /** Where a missing closing bracket was last reported. */
  unclosedAt: number = -1;
  private readonly machine: Machine;
  private drums: { table: Scm | undefined; names: Map<string, Scm> } | undefined;
  private copied = 0;
  private contextsNamed = 0;

  constructor(readonly cx: Compilation) {
    this.machine = machineOf(cx);
    this.topLevel = this.machine.fileScope;
    this.shelf = new Bookshelf(cx, this.topLevel);
  }

  get scope(): Module {
    return this.machine.fileScope;
  }

  get drumNames(): ReadonlyMap<string, Scm> {
    const table = this.scope.lookup('drumPitchNames');
    if (!this.drums || this.drums.table !== table) this.drums = { table, names: namesIn(table) };
    return this.drums.names;
  }

  lookup(name: string): Scm | undefined {
    const value = this.scope.lookup(name);
    if (value !== undefined || !UNITS.has(name)) return value;
    return this.shelf.outputInForce('paper').named(name);
  }

  /** Every name that the input could use here, for suggestions. */
  visibleNames(): string[] {
    const own = [this.scope, this.topLevel].flatMap((scope) => [...scope.variables.keys()]);
    return [...own, ...this.cx.use(LIBRARY).keys()];
  }

  /** Reads with definitions going to `scope`, which sees those of the scope around it. */
  within<T>(scope: Module, read: () => T): T {
    scope.uses = [this.scope];
    try {
      return this.inScope(scope, read);
    } finally {
      // Procedures made in the block still need the top level; other blocks must not shine through.
      scope.uses = [this.topLevel];
    }
  }

  /** Reads with a scope as that of both LilyPond's variables and Scheme's. */
  inScope<T>(scope: Module, read: () => T): T {
    const { machine } = this;
    const { module, fileScope } = machine;
    machine.module = machine.fileScope = scope;
    try {
      return read();
    } finally {
      machine.module = module;
      machine.fileScope = fileScope;
    }
  }

  /** A value for one use, so that changing it leaves the variable as it was. */
  copyOf(value: Scm, place: Location, movesOrigin: boolean): Scm {
    if (value instanceof OutputDefinition) return value.clone();
    if (value instanceof Score) return this.copyOfScore(value, place);
    if (!(value instanceof Music)) return value;
    this.count(value, 0, place);
    const copy = value.clone();
    return movesOrigin || !copy.origin ? copy.at(place) : copy;
  }

  uniqueContextName(): string {
    return `uniqueContext${this.contextsNamed++}`;
  }

  private copyOfScore(score: Score, place: Location): Score {
    const copy = new Score(this.copyOf(score.music, place, false) as Music, score.origin);
    copy.header = score.header && new Module().copyFrom(score.header);
    copy.outputs = [...score.outputs];
    return copy;
  }

  private count(music: Music, depth: number, place: Location): void {
    if (++this.copied > MAX_COPIED) {
      throw new FatalError(
        `limit reached: variables expand to more than ${MAX_COPIED} music expressions`,
        place,
      );
    }
    if (depth > MAX_MUSIC_DEPTH) {
      throw new FatalError(`limit reached: music nested more than ${MAX_MUSIC_DEPTH} deep`, place);
    }
    forEachChild(music, (child) => this.count(child, depth + 1, place));
  }
}

export const READING: Slot<Reading> = new Slot((cx) => new Reading(cx));
