import { type Compilation, type Digest, FatalError, type Location, Slot } from '../base/index.ts';
import { LIBRARY, Module, Variable } from './module.ts';

/** What one entry into Scheme (a `#` expression, a callback) may use before it is refused. */
export const SCHEME_LIMITS = {
  /** Procedure calls, and list elements visited by built-in procedures. */
  steps: 50_000_000,
  /** Calls that have not yet returned. Tail calls do not count. */
  depth: 200_000,
  /** Pairs, vector slots, closures and pieces of strings: made at once, and made in all. */
  cells: 10_000_000,
  cellsInAll: 400_000_000,
  /** By how much the heap may grow. What is made and dropped again does not count for long. */
  megabytes: 512,
  /** Levels of brackets in source text, and of macros that expand to macros. */
  nesting: 1_000,
} as const;

const CELLS_BETWEEN_LOOKS = 1_000_000;

/** Ends the file. Unlike a `SchemeError`, no `catch` can hold it. */
export class LimitError extends FatalError {}

/** The built-in bindings, each made when it is first looked up. */
class LibraryModule extends Module {
  constructor(private readonly cx: Compilation) {
    super();
  }

  override variable(name: string): Variable | undefined {
    const known = this.variables.get(name);
    if (known) return known;
    const definition = this.cx.use(LIBRARY).get(name);
    if (!definition) return undefined;
    const made = new Variable(definition.valueIn(this.cx));
    this.variables.set(name, made);
    return made;
  }

  override digestInto(digest: Digest): void {
    digest.identity(this);
  }
}

/** The state of Scheme in one compilation. */
export class Machine {
  readonly library: Module;
  /** What `(current-module)` gives. */
  module: Module;
  /** Where LilyPond text keeps its variables. It differs from `module` while a library loads. */
  fileScope: Module;
  /** The call being made: where an error points. */
  site: Location | undefined;
  depth: number = 0;
  steps: number = 0;
  private cells: number = 0;
  /** The count of cells at which the heap is next looked at, and its size when it first was. */
  private nextLook: number = SCHEME_LIMITS.cells;
  private firstHeap: number | undefined = undefined;
  /** A tail call leaves its procedure's body and frame here, for the caller's loop to run. */
  nextBody: unknown;
  nextFrame: unknown;

  constructor(readonly cx: Compilation) {
    this.library = new LibraryModule(cx);
    this.module = this.fileScope = new Module([this.library]);
  }

  step(count: number): void {
    this.steps += count;
    if (this.steps > SCHEME_LIMITS.steps) {
      throw this.refusal(`${SCHEME_LIMITS.steps} steps; is there an endless loop?`);
    }
  }

  allocate(cells: number): void {
    this.cells += cells;
    if (this.cells > this.nextLook) this.checkMemory(cells);
  }

  /** An outermost entry starts with a full allowance. */
  renew(): void {
    this.steps = this.cells = 0;
    this.nextLook = SCHEME_LIMITS.cells;
    this.firstHeap = undefined;
  }

  /** Where the host cannot say what is still in use, all that was made counts. */
  private checkMemory(wanted: number): void {
    const { cells, cellsInAll, megabytes } = SCHEME_LIMITS;
    const heap = this.cx.host.heapMegabytes?.();
    if (heap === undefined || wanted > cells) throw this.refusal(`${cells} cells of memory`);
    if (this.cells > cellsInAll) throw this.refusal(`${cellsInAll} cells of memory in all`);
    this.firstHeap ??= heap;
    if (heap - this.firstHeap > megabytes) throw this.refusal(`${megabytes} MB of memory`);
    this.nextLook = this.cells + CELLS_BETWEEN_LOOKS;
  }

  tooDeep(): LimitError {
    return this.refusal('recursion depth; does a procedure call itself without end?');
  }

  refusal(limit: string): LimitError {
    return new LimitError(`Scheme exceeded its limit of ${limit}`, this.site ?? this.cx.location);
  }
}

const MACHINE = new Slot((cx) => new Machine(cx), 'scratch');

export function machineOf(cx: Compilation): Machine {
  return cx.use(MACHINE);
}

export function libraryModule(cx: Compilation): Module {
  return cx.use(MACHINE).library;
}
