// HarfBuzz, from the package harfbuzzjs. Its own loader is asynchronous, and a compilation cannot wait.
import { FatalError } from '../../base/index.ts';

type Call = (...args: number[]) => number;
type Callback = (...args: number[]) => void;

interface Growable {
  grow(by: number): number;
}

interface Exports {
  readonly memory: Growable & { readonly buffer: ArrayBuffer };
  readonly __indirect_function_table: Growable & { set(at: number, value: unknown): void };
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports & Record<string, Call> };
};

const PAGE_BYTES = 65_536;
const [I32, F32] = [0x7f, 0x7d];

/** A module that exports the one function that it imports: only such can stand in a table. */
function passThrough(parameters: readonly number[]): Uint8Array {
  const type = [1, 0x60, parameters.length, ...parameters, 0];
  const [e, f] = [...'ef'].map((letter) => letter.charCodeAt(0));
  const sections = [
    [1, type],
    [2, [1, 1, e, 1, f, 0, 0]],
    [7, [1, 1, f, 0, 0]],
  ] as const;
  const body = sections.flatMap(([id, content]) => [id, content.length, ...content]);
  return new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...body]);
}

export class HarfBuzz {
  /** Its C functions, by name. */
  readonly call: Exports & Readonly<Record<string, Call>>;

  constructor(code: Uint8Array) {
    const fail = (): never => {
      throw new FatalError('text could not be shaped: a font is damaged, or too large');
    };
    const env = {
      _abort_js: fail,
      _emscripten_runtime_keepalive_clear: fail,
      _setitimer_js: fail,
      emscripten_resize_heap: (bytes: number): number => {
        const { memory } = this.call;
        memory.grow(Math.ceil(((bytes >>> 0) - memory.buffer.byteLength) / PAGE_BYTES));
        return 1;
      },
    };
    const imports = { env, wasi_snapshot_preview1: { proc_exit: fail } };
    this.call = new WebAssembly.Instance(new WebAssembly.Module(code), imports).exports;
    this.call['__wasm_call_ctors']();
  }

  /** Copies data into its memory, and gives the address. */
  store(data: ArrayBufferView): number {
    const at = this.call.malloc(Math.max(data.byteLength, 1));
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    new Uint8Array(this.call.memory.buffer).set(bytes, at);
    return at;
  }

  /** Lends it data for one step. */
  lending<T>(data: ArrayBufferView, step: (at: number) => T): T {
    const at = this.store(data);
    try {
      return step(at);
    } finally {
      this.call.free(at);
    }
  }

  integers(at: number, count: number): Int32Array {
    return new Int32Array(this.call.memory.buffer, at, count).slice();
  }

  /** The pointer to a drawing function: it gets three pointers, so many numbers and one more pointer. */
  drawingPointer(numbers: number, draw: Callback): number {
    const parameters = [I32, I32, I32, ...new Array<number>(numbers).fill(F32), I32];
    const f: Callback = (...args) => draw(...args.slice(3, -1));
    const module = new WebAssembly.Module(passThrough(parameters));
    const table = this.call['__indirect_function_table'];
    const at = table.grow(1);
    table.set(at, new WebAssembly.Instance(module, { e: { f } }).exports.f);
    return at;
  }
}
