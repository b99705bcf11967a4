// Reads a PDF's objects through its cross-reference table. It forgives nothing: viewers mend a
// broken file in silence, and so would hide a fault of the writer.
import { inflateSync } from 'node:zlib';

/** A name is a string that starts with a slash. */
export type Value = null | boolean | number | string | Text | Reference | Value[] | Dictionary;
export type Dictionary = Map<string, Value>;
export type Text = { text: string };
export type Reference = { object: number };

export interface PdfObject {
  value: Value;
  /** Its stream, unpacked. */
  data?: Buffer;
}

const TOKEN =
  /(?:\s|%[^\r\n]*)*(?:(\d+)\s+\d+\s+R\b|(<<|>>|[[\](]|<[\da-fA-F\s]*>|\/?[^\s<>[\]()/%]+))/y;
const STRING_PIECE = /\\([0-7]{1,3}|\r\n|[^])|[()]|[^\\()]+/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const WORDS = new Map<string, Value>([
  ['null', null],
  ['true', true],
  ['false', false],
]);

function decodeText(bytes: string): string {
  if (!bytes.startsWith('\xfe\xff') || bytes.length % 2 !== 0) return bytes;
  return Buffer.from(bytes.slice(2), 'latin1').swap16().toString('utf16le');
}

/** Values in the syntax that PDF and PostScript share, from text with a byte to a character. */
export class Scanner {
  constructor(
    private readonly source: string,
    public at: number = 0,
  ) {}

  value(): Value {
    const token = this.token();
    if (typeof token !== 'string' || token.startsWith('/')) return token;
    if (token === '[') return this.valuesUntil(']');
    if (token === '<<') return this.entriesUntil('>>');
    if (token === '(') return { text: decodeText(this.literal()) };
    if (token.startsWith('<')) {
      const bytes = Buffer.from(token.replace(/\W/g, ''), 'hex');
      return { text: decodeText(bytes.toString('latin1')) };
    }
    const word = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(token) ? Number(token) : WORDS.get(token);
    if (word === undefined) throw new Error(`“${token.slice(0, 20)}” stands where a value must`);
    return word;
  }

  /** Takes the next token if it is `word`. */
  takes(word: string): boolean {
    const { at } = this;
    if (this.token() === word) return true;
    this.at = at;
    return false;
  }

  entriesUntil(end: string): Dictionary {
    const entries: Dictionary = new Map();
    while (!this.takes(end)) {
      const key = this.value();
      if (typeof key !== 'string') throw new Error('a key of a dictionary is not a name');
      entries.set(key.slice(1), this.value());
    }
    return entries;
  }

  private valuesUntil(end: string): Value[] {
    const values: Value[] = [];
    while (!this.takes(end)) values.push(this.value());
    return values;
  }

  private token(): string | Reference {
    const [, object, token] = this.match(TOKEN);
    return object ? { object: Number(object) } : token;
  }

  private literal(): string {
    for (let text = '', depth = 1; ;) {
      const [piece, escape] = this.match(STRING_PIECE);
      depth += Number(piece === '(') - Number(piece === ')');
      if (depth === 0) return text;
      if (escape === undefined) text += piece;
      else if (/^[0-7]/.test(escape)) text += String.fromCharCode(parseInt(escape, 8));
      else if (!/^[\r\n]/.test(escape)) text += ESCAPES[escape] ?? escape;
    }
  }

  private match(pattern: RegExp): RegExpExecArray {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (!found) throw new Error('it breaks off, or has a stray bracket');
    this.at = pattern.lastIndex;
    return found;
  }
}

export function textOf(value: Value | undefined): string {
  if (Array.isArray(value)) return value.map(textOf).join(' ');
  return value instanceof Object && 'text' in value ? value.text : String(value);
}

export class PdfFile {
  readonly trailer: Dictionary;
  private readonly source: string;
  private readonly offsets = new Map<number, number>();
  private readonly objects = new Map<number, PdfObject>();

  constructor(private readonly bytes: Buffer) {
    this.source = bytes.toString('latin1');
    if (!this.source.startsWith('%PDF-')) throw new Error('it does not start with %PDF');
    const end = /startxref\s+(\d+)\s+%%EOF\s*$/.exec(this.source.slice(-64));
    if (!end) throw new Error('it does not end with startxref and %%EOF');
    const table = new Scanner(this.source, Number(end[1]));
    if (!table.takes('xref')) throw new Error('startxref does not point to a table of objects');
    while (!table.takes('trailer')) {
      const [first, count] = [Number(table.value()), Number(table.value())];
      for (let object = first; object < first + count; object++) {
        const [offset] = [table.value(), table.value()];
        if (table.takes('n')) this.offsets.set(object, Number(offset));
        else if (!table.takes('f')) throw new Error('its table of objects is garbled');
      }
    }
    this.trailer = this.dictionary(table.value());
  }

  get version(): string {
    return this.source.slice(0, '%PDF-1.4'.length);
  }

  all(): PdfObject[] {
    return [...this.offsets.keys()].map((object) => this.resolve({ object }));
  }

  resolve(value: Value | undefined): PdfObject {
    if (!(value instanceof Object && 'object' in value)) return { value: value ?? null };
    const found = this.objects.get(value.object) ?? this.read(value.object);
    this.objects.set(value.object, found);
    return found;
  }

  /** What lies at the end of a path of keys. */
  get(from: Value | undefined, ...keys: string[]): Value {
    const start = this.resolve(from).value;
    return keys.reduce((at, key) => this.resolve(this.dictionary(at).get(key)).value, start);
  }

  /** Empty for anything else, as is `list`. */
  dictionary(value: Value | undefined): Dictionary {
    const found = this.resolve(value).value;
    return found instanceof Map ? found : new Map();
  }

  list(from: Value | undefined, ...keys: string[]): Value[] {
    const found = this.get(from, ...keys);
    return Array.isArray(found) ? found : [];
  }

  private read(object: number): PdfObject {
    const scanner = new Scanner(this.source, this.offsets.get(object) ?? 0);
    const head = /^(\d+)\s+\d+\s+obj/.exec(this.source.slice(scanner.at, scanner.at + 24));
    if (Number(head?.[1]) !== object) throw new Error('an object is not where its table says');
    scanner.at += head?.[0].length ?? 0;
    const value = scanner.value();
    const data = scanner.takes('stream') ? this.stream(this.dictionary(value), scanner) : undefined;
    if (!scanner.takes('endobj')) throw new Error('an object has no end');
    return { value, data };
  }

  /** Takes what tells of the packing out of the stream's dictionary. */
  private stream(entries: Dictionary, scanner: Scanner): Buffer {
    const start = this.source.indexOf('\n', scanner.at) + 1;
    scanner.at = start + Number(this.get(entries, 'Length'));
    const packed = this.bytes.subarray(start, scanner.at);
    if (!scanner.takes('endstream')) throw new Error('a stream is not of the length that it says');
    entries.delete('Length');
    if (entries.get('Filter') !== '/FlateDecode') return packed;
    entries.delete('Filter');
    return inflateSync(packed);
  }
}
