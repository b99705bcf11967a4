const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** The most bytes that a number takes, with its sign and the space after it. */
const LONGEST_NUMBER = 12;

/** Gathers text as bytes. A page has many thousands of numbers, and strings of them are slow. */
export class Ascii {
  length: number = 0;
  private buffer: Uint8Array = new Uint8Array(4096);

  get bytes(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  text(text: string): this {
    const buffer = this.withRoomFor(text.length);
    const { length } = this;
    for (let i = 0; i < text.length; i++) buffer[length + i] = text.charCodeAt(i);
    this.length = length + text.length;
    return this;
  }

  /** A number that fits 32 bits, and a space. */
  whole(value: number): this {
    const buffer = this.withRoomFor(LONGEST_NUMBER);
    let end = this.length;
    if (value < 0) buffer[end++] = MINUS;
    let rest = value < 0 ? -value : value;
    for (let power = 10; power <= rest; power *= 10) end++;
    for (let at = end; at >= this.length + (value < 0 ? 1 : 0); at--) {
      buffer[at] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
    buffer[end + 1] = SPACE;
    this.length = end + 2;
    return this;
  }

  /** So many hundredths, as a decimal with no needless zeros. The count is positive. */
  hundredths(count: number): this {
    const rest = count % 100;
    const buffer = this.whole((count - rest) / 100).withRoomFor(2);
    let end = this.length - 1;
    if (rest > 0) {
      buffer[end++] = POINT;
      buffer[end++] = ZERO + ((rest / 10) | 0);
      if (rest % 10 > 0) buffer[end++] = ZERO + (rest % 10);
    }
    this.length = end;
    return this;
  }

  append(bytes: Uint8Array): this {
    this.withRoomFor(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes);
  }

  private withRoomFor(count: number): Uint8Array {
    const { buffer } = this;
    if (this.length + count <= buffer.length) return buffer;
    (this.buffer = new Uint8Array(2 * (this.length + count))).set(buffer);
    return this.buffer;
  }
}
