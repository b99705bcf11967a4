import type { Host } from '../../base/index.ts';
import { concatenate, utf8 } from '../bytes.ts';
import { utf16Hex } from '../vector/subsets.ts';

/** In bytes. To compress less than this saves too little to be worth loading the compressor. */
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

/** The numbered objects of a PDF file. All text that is put in must be ASCII. */
export class PdfObjects {
  private readonly chunks: Uint8Array[] = [];
  private readonly offsets: number[] = [];
  private pending = '';
  private length = 0;

  constructor(private readonly host: Host) {
    // Bytes past ASCII on the second line tell programs that the file is binary.
    this.append(utf8('%PDF-1.4\n%♪♫\n'));
  }

  /** The number of an object that is written later. */
  reserve(): number {
    return this.offsets.push(0);
  }

  add(body: string, object: number = this.reserve()): string {
    this.offsets[object - 1] = this.length + this.pending.length;
    this.pending += `${object} 0 obj\n${body}\nendobj\n`;
    return reference(object);
  }

  addStream(bytes: Uint8Array, entries: string = ''): string {
    const isPacked = bytes.length > MAX_PLAIN_STREAM;
    const packed = isPacked ? this.host.deflate(bytes, 'text') : bytes;
    const filter = isPacked ? '/Filter/FlateDecode' : '';
    const object = this.offsets.push(this.length + this.pending.length);
    this.pending += `${object} 0 obj\n<<${entries}${filter}/Length ${packed.length}>>\nstream\n`;
    this.append(packed);
    this.pending = '\nendstream\nendobj\n';
    return reference(object);
  }

  finish(catalog: string, information: string): Uint8Array {
    const start = this.length + this.pending.length;
    const size = this.offsets.length + 1;
    const rows = this.offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`);
    this.pending +=
      `xref\n0 ${size}\n0000000000 65535 f \n${rows.join('')}` +
      `trailer\n<</Size ${size}/Root ${catalog}/Info ${information}>>\nstartxref\n${start}\n%%EOF\n`;
    return concatenate([...this.chunks, utf8(this.pending)]);
  }

  private append(bytes: Uint8Array): void {
    this.chunks.push(utf8(this.pending), bytes);
    this.length += this.pending.length + bytes.length;
    this.pending = '';
  }
}
