import { fromBase85, fromHex } from './decoding.ts';

/** Names what a program needs and this interpreter lacks. */
export class Unsupported extends Error {}

/** A string. One that is cut from another shares its codes. */
export class Text {
  constructor(readonly codes: Uint16Array) {}

  static of(characters: string): Text {
    return new Text(Uint16Array.from(characters.split(''), (each) => each.charCodeAt(0)));
  }

  get characters(): string {
    return Array.from(this.codes, (code) => String.fromCharCode(code)).join('');
  }
}

/** A file or a filter. `read` gives its next byte, or -1 at its end. */
export class Stream {
  constructor(readonly read: () => number) {}
}

/** The contents of braces. */
export class Block {
  constructor(readonly body: Value[]) {}
}

export type Dictionary = Map<string, Value>;

/** A string is a name, and a literal one starts with `/`. */
export type Value = number | boolean | null | string | Text | Block | Stream | Dictionary | Value[];

const WORD = /%.*|<<|>>|<~[^~]*~>|<[\s\da-f]*>|[[\]{}(]|\/?[^\s%/[\]{}()<>]+/giu;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\n': '' };

function unescaped(text: string): string {
  return text.replace(/\\([0-7]{1,3}|.)/gsu, (_all, code: string) =>
    /[0-7]/u.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

/** Parentheses nest within a string. */
function endOfText(source: string, start: number): number {
  let at = start;
  for (let depth = 1; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === '(') depth++;
    else if (source[at] === ')' && --depth === 0) break;
  }
  return at;
}

function valueOf(word: string): Value {
  if (/^<[^<]/u.test(word)) {
    const [decoding, start] = word[1] === '~' ? [fromBase85, 2] : [fromHex, 1];
    const codes = Text.of(word.slice(start)).codes.values();
    return new Text(Uint16Array.from(decoding(() => codes.next().value ?? -1)));
  }
  const [, radix, digits] = /^(\d+)#(\w+)$/u.exec(word) ?? [];
  const number = radix ? parseInt(digits, Number(radix)) : Number(word);
  return Number.isNaN(number) ? word : number;
}

/** The text of a program, which is read only as it runs, for data may follow an operator. */
export class Source {
  readonly file: Stream = new Stream(() =>
    this.at < this.text.length ? this.text.charCodeAt(this.at++) : -1,
  );
  private readonly words = new RegExp(WORD);
  private at = 0;

  constructor(private readonly text: string) {}

  next(): Value | undefined {
    const open: Block[] = [];
    for (let word = this.word(); word; word = this.word()) {
      if (word === '{') open.push(new Block([]));
      else if (!word.startsWith('%')) {
        const value = word === '}' ? open.pop() : word === '(' ? this.string() : valueOf(word);
        if (value === undefined) continue;
        if (open.length === 0) return value;
        open[open.length - 1].body.push(value);
      }
    }
    return undefined;
  }

  /** The blank that ends a word is read with it. */
  private word(): string | undefined {
    this.words.lastIndex = this.at;
    const word = this.words.exec(this.text)?.[0];
    this.at = word ? this.words.lastIndex : this.text.length;
    if (word !== '(')
      this.at += /^(\r\n|\s)?/u.exec(this.text.slice(this.at, this.at + 2))?.[0].length ?? 0;
    return word;
  }

  private string(): Text {
    const [start, end] = [this.at, endOfText(this.text, this.at)];
    this.at = end + 1;
    return Text.of(unescaped(this.text.slice(start, end)));
  }
}

/** A name, literal or not, and a string of the same letters are one key. */
export function keyOf(value: Value): string {
  if (value instanceof Text) return value.characters;
  if (typeof value === 'object') throw new Unsupported('a PostScript key that is not a name');
  return String(value).replace(/^\//u, '');
}

export function numbersIn(value: Value | undefined, operator: string): number[] {
  if (Array.isArray(value) && value.every((each) => typeof each === 'number')) return value;
  throw new Unsupported(`\`${operator}' with operands that are not numbers`);
}

export function dictionaryIn(value: Value | undefined, operator: string): Dictionary {
  if (value instanceof Map) return value;
  throw new Unsupported(`\`${operator}' without its dictionary`);
}

export function textIn(value: Value | undefined, operator: string): Text {
  if (value instanceof Text) return value;
  throw new Unsupported(`\`${operator}' without its string`);
}

export function arrayIn(value: Value | undefined, operator: string): Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Block) return value.body;
  throw new Unsupported(`\`${operator}' without its array`);
}
