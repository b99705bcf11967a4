// Sampled images, and the files and filters that their samples come through.
import { UNIT_SQUARE } from '../bitmap.ts';
import { BLACK } from '../color.ts';
import type { Color } from '../ink.ts';
import { lazyLibrary } from '../libraries.ts';
import { Stencil } from '../stencil.ts';
import { type ColorSpace, colorOf, colorSpace } from './colors.ts';
import { fromBase85, fromHex, fromLzw, fromRuns } from './decoding.ts';
import type { Machine, Operators } from './machine.ts';
import { concatenated, inverted, transformIn, transformed } from './matrices.ts';
import { Stream, Text, Unsupported, type Value, keyOf, numbersIn, textIn } from './objects.ts';

/** So many bytes or pixels count as one step. */
const BYTES_PER_STEP = 40;
const CLEAR: Color = [1, 1, 1, 0];

type Read = () => number;

function reading(bytes: Iterable<number>): Read {
  const each = bytes[Symbol.iterator]();
  return () => each.next().value ?? -1;
}

/** A procedure is asked for string after string, until it gives an empty one. */
function* bytesFrom(machine: Machine, source: Value): Generator<number> {
  if (source instanceof Text) return yield* source.codes;
  if (source instanceof Stream) {
    for (let byte = source.read(); byte >= 0; byte = source.read()) yield byte;
    return;
  }
  for (;;) {
    machine.run(source);
    const { codes } = textIn(machine.take(1, 'image')[0], 'image');
    if (codes.length === 0) return;
    yield* codes;
  }
}

function inflated(machine: Machine, read: Read): Iterable<number> {
  const packed = Uint8Array.from(bytesFrom(machine, new Stream(read)));
  try {
    return machine.inflate?.(packed) ?? [];
  } catch {
    throw new Unsupported('PostScript whose compressed data is damaged');
  }
}

function filter(machine: Machine, name: string): Stream {
  const settings = machine.stack.at(-1) instanceof Map ? machine.stack.pop() : undefined;
  const decodings: Record<string, (read: Read) => Iterable<number>> = {
    ASCIIHexDecode: fromHex,
    ASCII85Decode: fromBase85,
    RunLengthDecode: fromRuns,
    LZWDecode: fromLzw,
    FlateDecode: (read) => inflated(machine, read),
  };
  if (!Object.hasOwn(decodings, name) || (settings instanceof Map && settings.has('Predictor')))
    throw new Unsupported(`the PostScript filter \`${name}'`);
  const source = reading(bytesFrom(machine, machine.take(1, 'filter')[0]));
  let read: Read | undefined;
  // The data stands after the operator that uses it, and is read whole, with its end marks.
  const decoded = (): Read => {
    const bytes: number[] = [];
    for (const byte of decodings[name](source))
      if (bytes.push(byte) % BYTES_PER_STEP === 0) machine.spend(1);
    return reading(bytes);
  };
  return new Stream(() => (read ??= decoded())());
}

interface Picture {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly matrix: Value | undefined;
  /** One for all components, or one for each. */
  readonly sources: readonly Value[];
  readonly space: ColorSpace;
  /** For each component, what its least and its greatest sample mean. */
  readonly decode?: readonly number[];
}

function pixelsOf(machine: Machine, picture: Picture): Uint8Array {
  const { width, height, bits, space, sources, decode = [] } = picture;
  machine.spend((width * height) / BYTES_PER_STEP);
  const pixels = new Uint8Array(4 * width * height);
  const readers = sources.map((source) => reading(bytesFrom(machine, source)));
  const perPixel = space.components / readers.length;
  const most = 2 ** bits - 1;
  for (let y = 0; y < height; y++) {
    const length = Math.ceil((width * perPixel * bits) / 8);
    const rows = readers.map((read) => Uint8Array.from({ length }, read));
    for (let x = 0; x < width; x++) {
      const parts = Array.from({ length: space.components }, (_, i) => {
        const bit = (x * perPixel + (i % perPixel)) * bits;
        const sample = (rows[Math.floor(i / perPixel)][bit >> 3] >> (8 - bits - (bit & 7))) & most;
        const [from, to] = [decode[2 * i] ?? 0, decode[2 * i + 1] ?? 1];
        return from + (sample * (to - from)) / most;
      });
      pixels.set(
        space.colorOf(parts).map((part) => Math.round(255 * part)),
        4 * (y * width + x),
      );
    }
  }
  return pixels;
}

function paint(machine: Machine, picture: Picture): void {
  const { width, height, bits, matrix } = picture;
  if (![width, height].every((size) => Number.isInteger(size) && size > 0) || 8 % bits !== 0)
    throw new Unsupported('a PostScript image of such a size or depth');
  const pixels = pixelsOf(machine, picture);
  const file = lazyLibrary.png().encode({ width, height, data: pixels, channels: 4 });
  const bitmap = { width, height, pixels, file };
  const square = new Stencil({ kind: 'image', bitmap }, UNIT_SQUARE.x, UNIT_SQUARE.y);
  const toPage = concatenated(
    machine.canvas.state.transform,
    inverted(transformIn(matrix, 'image')),
  );
  // The first row of a bitmap is at the top of its square.
  machine.canvas.show(transformed(square, toPage.moved(0, height).scaled(width, -height)));
}

/** Its operands are one dictionary, or the width, height, depth, matrix and source. */
function pictureOn(
  machine: Machine,
  name: string,
  plainSpace: ColorSpace,
  sourceCount: number = 1,
): Picture {
  const [top] = machine.stack.slice(-1);
  if (top instanceof Map) {
    machine.stack.pop();
    const [width, height, bits] = numbersIn(
      ['Width', 'Height', 'BitsPerComponent'].map((key) => top.get(key) ?? null),
      name,
    );
    const space = name === 'image' ? colorSpace(machine.canvas.state.space) : plainSpace;
    const sources = [top.get('DataSource') ?? null].flat();
    const decode = numbersIn(top.get('Decode'), name);
    return { width, height, bits, matrix: top.get('ImageMatrix'), sources, space, decode };
  }
  const [width, height, depth, matrix, ...sources] = machine.take(4 + sourceCount, name);
  const size = numbersIn([width, height, typeof depth === 'boolean' ? 1 : depth], name);
  const decode = depth === true ? [1, 0] : undefined;
  return {
    width: size[0],
    height: size[1],
    bits: size[2],
    matrix,
    sources,
    space: plainSpace,
    decode,
  };
}

function fill(machine: Machine, [file, into]: Value[], name: string): Value[] {
  const { codes } = textIn(into, name);
  const raw = file instanceof Stream ? file.read : (): number => -1;
  const read = name === 'readhexstring' ? reading(fromHex(raw)) : raw;
  machine.spend(codes.length / BYTES_PER_STEP);
  for (let at = 0; at < codes.length; at++) {
    const byte = read();
    if (byte < 0) return [new Text(codes.subarray(0, at)), false];
    codes[at] = byte;
  }
  return [into, true];
}

export function pictureOperators(): Operators {
  return {
    currentfile: [0, ({ source }) => [source.file]],
    filter: [1, (machine, [name]) => [filter(machine, keyOf(name))]],
    readstring: [2, fill],
    readhexstring: [2, fill],
    status: [1, (_, [file]) => [file instanceof Stream]],
    // A filter has read all its data by then.
    flushfile: [1, () => []],
    closefile: [1, () => []],
    image: [0, (machine, _, name) => paint(machine, pictureOn(machine, name, colorSpace()))],
    imagemask: [
      0,
      (machine, _, name) => {
        const ink = machine.canvas.state.color ?? BLACK;
        const space = {
          components: 1,
          colorOf: ([masked]: readonly number[]) => (masked ? CLEAR : ink),
        };
        paint(machine, pictureOn(machine, name, space));
      },
    ],
    colorimage: [
      2,
      (machine, [isApart, count], name) => {
        const [components] = numbersIn([count], name);
        if (![1, 3, 4].includes(components))
          throw new Unsupported(`\`${name}' with so many colours`);
        paint(machine, pictureOn(machine, name, { components, colorOf }, isApart ? components : 1));
      },
    ],
  };
}
