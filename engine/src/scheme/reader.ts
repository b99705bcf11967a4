import { type Compilation, Location, type SourceFile } from '../base/index.ts';
import { CHARACTER_NAMES, MAX_CODE_POINT, STRING_ESCAPES } from './character-names.ts';
import { SchemeError } from './errors.ts';
import { list, listFrom, toArray } from './lists.ts';
import { LimitError, SCHEME_LIMITS } from './machine.ts';
import { parseNumber } from './number-syntax.ts';
import { Char, MutableString, NIL, Pair, type Scm, SourcePair, keyword, sym } from './values.ts';

export interface ReadResult {
  readonly datum: Scm;
  /** The offset just after it. */
  readonly end: number;
}

/** `#{ ... #}` as it is read: its text, and the Scheme expressions in it by their offsets. */
export class EmbeddedLily {
  constructor(
    readonly location: Location,
    readonly expressions: ReadonlyMap<number, ReadResult>,
  ) {}

  get data(): Scm[] {
    return [...this.expressions.values()].map(({ datum }) => datum);
  }

  /** The same text with other expressions, as a macro's template gives it. */
  with(data: readonly Scm[]): EmbeddedLily {
    const entries = [...this.expressions].map(
      ([at, { end }], i) => [at, { datum: data[i], end }] as const,
    );
    return new EmbeddedLily(this.location, new Map(entries));
  }
}

const TOKEN = /[^\s()[\]";]*/y;
const BLANKS = /(?:\s|;[^\n]*)*/y;
const BOOLEAN = /#(?:(t)(?:rue)?|f(?:alse)?)/iy;
const HEX_DIGITS_BY_ESCAPE: Readonly<Record<string, number>> = { x: 2, u: 4, U: 6 };
/** In LilyPond text: strings, comments, escaped signs, and the signs that start Scheme. */
const LILY_LANDMARK = /"(?:[^"\\]|\\[^])*"|%\{[^]*?%\}|%.*|\\[\\"%]|#\}|[#$]@?/g;

class Reader {
  private readonly text: string;
  private depth = 0;

  constructor(
    private readonly file: SourceFile,
    public at: number,
  ) {
    this.text = file.text;
  }

  datum(): Scm {
    if (++this.depth > SCHEME_LIMITS.nesting) {
      const message = `Scheme exceeded its limit of ${SCHEME_LIMITS.nesting} levels of nesting`;
      throw new LimitError(message, new Location(this.file, this.at));
    }
    this.skipBlanks();
    const datum = this.datumHere();
    this.depth--;
    return datum;
  }

  skipBlanks(): void {
    for (;;) {
      this.take(BLANKS);
      if (this.text[this.at] !== '#') return;
      const kind = this.text[this.at + 1];
      if (kind === ';') {
        this.at += 2;
        this.datum();
      } else if (kind === '|' || kind === '!') {
        const end = this.text.indexOf(`${kind}#`, this.at + 2);
        if (end < 0) throw this.error('unterminated Scheme block comment', this.at);
        this.at = end + 2;
      } else return;
    }
  }

  private datumHere(): Scm {
    const start = this.at;
    const character = this.text[start];
    switch (character) {
      case undefined:
        throw this.error('end of file where a Scheme expression was expected', start);
      case '(':
      case '[':
        return this.list();
      case ')':
      case ']':
        throw this.error(`unexpected "${character}" in Scheme`, start);
      case '"':
        return new MutableString(this.string());
      case "'":
        return this.quoted('quote', 1);
      case '`':
        return this.quoted('quasiquote', 1);
      case ',':
        if (this.text[start + 1] === '@') return this.quoted('unquote-splicing', 2);
        return this.quoted('unquote', 1);
      case '#':
        return this.sharp();
    }
    const token = this.take(TOKEN);
    return parseNumber(token) ?? sym(token);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const token = pattern.exec(this.text)?.[0] ?? '';
    this.at += token.length;
    return token;
  }

  private error(message: string, at: number): SchemeError {
    return new SchemeError('read-error', message, new Location(this.file, at));
  }

  private quoted(name: string, signLength: number): Scm {
    this.at += signLength;
    return list(sym(name), this.datum());
  }

  private list(): Scm {
    const start = this.at++;
    const close = this.text[start] === '(' ? ')' : ']';
    const items: Scm[] = [];
    let tail: Scm | undefined;
    for (this.skipBlanks(); this.text[this.at] !== close; this.skipBlanks()) {
      if (this.at >= this.text.length) {
        throw this.error(`end of file in a Scheme list; a closing "${close}" is missing`, start);
      }
      if (tail !== undefined) throw this.error(`missing "${close}" after a dotted pair`, this.at);
      const item = this.datum();
      if (item === sym('.')) tail = this.datum();
      else items.push(item);
    }
    this.at++;
    const read = listFrom(items, tail ?? NIL);
    if (!(read instanceof Pair)) return read;
    return new SourcePair(read.car, read.cdr, new Location(this.file, start, this.at));
  }

  private string(): string {
    const start = this.at++;
    let value = '';
    for (;;) {
      const character = this.text[this.at++];
      if (character === undefined) throw this.error('end of file in a Scheme string', start);
      if (character === '"') return value;
      value += character === '\\' ? this.escape() : character;
    }
  }

  private escape(): string {
    const letter = this.text[this.at++] ?? '\n';
    if (letter === '\n') return '';
    if (letter === '(' || letter === '|') return letter;
    if (letter in STRING_ESCAPES) return STRING_ESCAPES[letter];
    const digits = this.text.slice(this.at, this.at + (HEX_DIGITS_BY_ESCAPE[letter] ?? 0));
    if (!/^[\da-f]+$/i.test(digits) || parseInt(digits, 16) > MAX_CODE_POINT) {
      throw this.error(`illegal character in escape sequence: #\\${letter}`, this.at - 2);
    }
    this.at += digits.length;
    return String.fromCodePoint(parseInt(digits, 16));
  }

  private sharp(): Scm {
    const start = this.at;
    switch (this.text[start + 1]) {
      case '(':
        this.at++;
        return toArray(this.list());
      case '{':
        return this.embeddedLily();
      case '\\':
        return this.character();
      case ':':
        return keyword(this.take(TOKEN).slice(2));
      case "'":
        return this.quoted('syntax', 2);
      case '`':
        return this.quoted('quasisyntax', 2);
      case ',':
        if (this.text[start + 2] === '@') return this.quoted('unsyntax-splicing', 3);
        return this.quoted('unsyntax', 2);
    }
    const boolean = this.take(BOOLEAN);
    if (boolean) return boolean[1].toLowerCase() === 't';
    const token = this.take(TOKEN);
    const value = token === '#nil' ? NIL : parseNumber(token);
    if (value === undefined) throw this.error(`Unknown # object: ${token}`, start);
    return value;
  }

  private character(): Char {
    const start = this.at;
    const code = this.text.codePointAt(start + 2);
    if (code === undefined) throw this.error('end of file in a Scheme character', start);
    const first = String.fromCodePoint(code);
    this.at += 2 + first.length;
    const name = /\w/.test(first) ? first + this.take(TOKEN) : first;
    if (name === first) return new Char(code);
    const lower = name.toLowerCase();
    if (Object.hasOwn(CHARACTER_NAMES, lower)) return new Char(CHARACTER_NAMES[lower]);
    const number = name[0] === 'x' ? Number(`0${name}`) : Number(`0o${name}`);
    if (number <= MAX_CODE_POINT) return new Char(number);
    throw this.error(`unknown character name ${name}`, start);
  }

  private embeddedLily(): EmbeddedLily {
    const start = (this.at += 2);
    const expressions = new Map<number, ReadResult>();
    for (;;) {
      LILY_LANDMARK.lastIndex = this.at;
      const found = LILY_LANDMARK.exec(this.text);
      if (!found) throw this.error('end of file in "#{"; a closing "#}" is missing', start - 2);
      const after = (this.at = found.index + found[0].length);
      if (found[0] === '#}') {
        return new EmbeddedLily(new Location(this.file, start, found.index), expressions);
      }
      if ('#$'.includes(found[0][0])) expressions.set(after, { datum: this.datum(), end: this.at });
    }
  }
}

/** Reads one datum from an offset in a file. */
export function readScheme(_cx: Compilation, file: SourceFile, start: number): ReadResult {
  const reader = new Reader(file, start);
  return { datum: reader.datum(), end: reader.at };
}

/** The offset of the next datum, past blanks and comments; the length of the text if none is left. */
export function nextDatumAt(file: SourceFile, start: number): number {
  const reader = new Reader(file, start);
  reader.skipBlanks();
  return reader.at;
}
