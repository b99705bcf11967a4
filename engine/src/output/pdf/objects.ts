import type { Host } from '../../base/index.ts';
import { utf8 } from '../bytes.ts';
import { type Later, ready } from '../press/press.ts';
import { Ascii } from '../vector/ascii.ts';
import { utf16Hex } from '../vector/subsets.ts';

/** In bytes. To compress less than this saves too little to be worth the time. */
const MAX_PLAIN_STREAM = 8192;

/** A string in the syntax that PDF and PostScript share. */
export function textString(text: string): string {
  return /^[ -~]*$/u.test(text)
    ? `(${text.replace(/[()\\]/gu, '\\$&')})`
    : `<FEFF${utf16Hex(text)}>`;
}

export function reference(object: number): string {
  return `${object} 0 R`;
}

export interface Stream {
  readonly bytes: Later<Uint8Array>;
  readonly isPacked: boolean;
}

export function packStream(
  bytes: Uint8Array,
  deflate: (plain: Uint8Array) => Later<Uint8Array>,
): Stream {
  const isPacked = bytes.length > MAX_PLAIN_STREAM;
  return { bytes: isPacked ? deflate(bytes) : ready(bytes), isPacked };
}

/** The numbered objects of a PDF file. All text that is put in must be ASCII. */
export class PdfObjects {
  private readonly out = new Ascii();
  private readonly offsets: number[] = [];

  constructor(private readonly host: Host) {
    // Bytes past ASCII on the second line tell programs that the file is binary.
    this.out.append(utf8('%PDF-1.4\n%♪♫\n'));
  }

  /** The number of an object that is written later. */
  reserve(): number {
    return this.offsets.push(0);
  }

  add(body: string, object: number = this.reserve()): string {
    this.open(object).text(body).text('\nendobj\n');
    return reference(object);
  }

  addStream(bytes: Uint8Array, entries: string = ''): string {
    const stream = packStream(bytes, (plain) => ready(this.host.deflate(plain, 'text')));
    return this.addPacked(stream, this.reserve(), entries);
  }

  addPacked({ bytes, isPacked }: Stream, object: number, entries: string = ''): string {
    const packed = bytes();
    const filter = isPacked ? '/Filter/FlateDecode' : '';
    this.open(object).text(`<<${entries}${filter}/Length ${packed.length}>>\nstream\n`);
    this.out.append(packed).text('\nendstream\nendobj\n');
    return reference(object);
  }

  finish(catalog: string, information: string): Uint8Array {
    const { out, offsets } = this;
    const start = out.length;
    const size = offsets.length + 1;
    out.text(`xref\n0 ${size}\n0000000000 65535 f \n`);
    for (const offset of offsets) {
      let zeros = 9;
      for (let power = 10; power <= offset; power *= 10) zeros--;
      out.text('000000000'.slice(0, zeros)).whole(offset).text('00000 n \n');
    }
    out.text(`trailer\n<</Size ${size}/Root ${catalog}/Info ${information}>>\n`);
    return out.text(`startxref\n${start}\n%%EOF\n`).bytes;
  }

  /** Starts an object that the caller writes, and ends with `endobj`. */
  open(object: number): Ascii {
    this.offsets[object - 1] = this.out.length;
    return this.out.whole(object).text('0 obj\n');
  }
}
