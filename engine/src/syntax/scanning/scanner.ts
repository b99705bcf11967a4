import { FatalError, Location } from '../../base/index.ts';
import { MarkupProcedure, isChordModifier, isMarkup } from '../../music/index.ts';
import {
  Module,
  Pair,
  type Scm,
  Sym,
  UNSPECIFIED,
  inexact,
  spreadValues,
  sym,
  toArray,
} from '../../scheme/index.ts';
import { evaluateEmbedded, readEmbedded } from '../embedded-scheme.ts';
import type { Reading } from '../reading.ts';
import { digitsEnd, isDigit, isLetter, nameEnd, readString, textWordEnd } from './characters.ts';
import { runDirective } from './directives.ts';
import { type Input, InputStack } from './input.ts';
import { KEYWORD_NAMES, type Mode, PUNCTUATION, Token, type TokenKind } from './token.ts';

function entryOf(table: Scm, key: Scm): Scm | undefined {
  if (table instanceof Module) return key instanceof Sym ? table.lookup(key.name) : undefined;
  const found = toArray(table).find((entry) => entry instanceof Pair && entry.car === key);
  return (found as Pair | undefined)?.cdr;
}

/** Turns text into tokens, one at a time, since their meaning depends on what was parsed. */
export class Scanner {
  readonly inputs: InputStack;
  mode: Mode = 'notes';
  /** The token that was taken last. */
  previous: Token;
  /** The next token, once it has been looked at. */
  private ahead: Token | undefined;
  /** Tokens that come before the rest of the text, the next one last. */
  private readonly queued: Token[] = [];

  constructor(
    readonly reading: Reading,
    input: Input,
  ) {
    this.inputs = new InputStack(input);
    this.previous = new Token('end', input.file, input.position, input.position);
  }

  peek(): Token {
    return (this.ahead ??= this.queued.pop() ?? this.scan());
  }

  take(): Token {
    const token = this.peek();
    this.ahead = undefined;
    return (this.previous = token);
  }

  /** Forgets the token that was looked at, for its meaning may have changed since. */
  rewind(): void {
    const { ahead } = this;
    if (!ahead) return;
    if (ahead.isSettled) this.queued.push(ahead);
    else this.inputs.current.position = ahead.start;
    this.ahead = undefined;
  }

  switchTo(mode: Mode): void {
    if (mode !== this.mode) this.rewind();
    this.mode = mode;
  }

  /** Makes a value the next token, as if it stood at that place. */
  putBack(kind: 'value' | 'scheme', value: Scm, place: Location): void {
    this.rewind();
    const held = kind === 'scheme' ? (): Scm => value : value;
    const token = new Token(kind, place.file, place.start, place.end, '', held);
    token.isSettled = true;
    this.queued.push(token);
  }

  /** Whether the next token is of a kind, found without running an include or a `$` before it. */
  isBefore(kind: TokenKind): boolean {
    if (!this.ahead && this.queued.length === 0) {
      const input = this.inputs.current;
      input.skipSpace(this.reading.cx, this.isText);
      if (!input.file.text.startsWith(kind, input.position)) return false;
    }
    return this.peek().kind === kind;
  }

  private get isText(): boolean {
    return this.mode === 'lyrics' || this.mode === 'markup';
  }

  private scan(): Token {
    for (;;) {
      const input = this.inputs.current;
      input.skipSpace(this.reading.cx, this.isText);
      if (input.position >= input.end) {
        if (this.inputs.pop()) continue;
        return this.token('end', input.end);
      }
      const token = this.scanAt(input.file.text, input.position) ?? this.queued.pop();
      if (token && !runDirective(this, token)) return token;
    }
  }

  /** Makes the token that runs from the current position to `end`, and moves past it. */
  private token(kind: TokenKind, end: number, text?: string, value?: Scm): Token {
    const input = this.inputs.current;
    const token = new Token(kind, input.file, input.position, end, text, value);
    input.position = end;
    return token;
  }

  private scanAt(text: string, at: number): Token | undefined {
    const character = text[at];
    const code = text.charCodeAt(at);
    if (character === '\\') return this.scanCommand(text, at + 1);
    if (character === '{' || character === '}') return this.token(character, at + 1);
    if (character === '#' || character === '$') return this.scanScheme(text, at);
    if (character === '"') {
      const { value, end } = this.stringAt(text, at);
      return this.token('string', end, value);
    }
    if (this.mode === 'markup') {
      const end = textWordEnd(text, at, false);
      return this.token('word', end, text.slice(at, end));
    }
    if (isDigit(code)) return this.scanNumber(text, at);
    if (this.mode === 'lyrics') return this.scanLyric(text, at);
    return isLetter(code) ? this.scanWord(text, at) : this.scanSign(text, at);
  }

  private stringAt(text: string, at: number): { value: string; end: number } {
    const string = readString(text, at);
    if (string && string.end <= this.inputs.current.end) return string;
    const place = new Location(this.inputs.current.file, at);
    throw new FatalError('EOF found inside string; a closing `"\' is missing', place);
  }

  private scanWord(text: string, at: number): Token {
    const end = nameEnd(text, at);
    const word = text.slice(at, end);
    const { mode, reading } = this;
    if (mode === 'plain') return this.token('word', end, word);
    if (word.length === 1 && 'rsRq'.includes(word)) return this.token('letter', end, word);
    const named = mode === 'drums' ? reading.drumNames.get(word) : reading.noteNames.get(word);
    if (named !== undefined && mode !== 'figures') {
      return this.token(named instanceof Sym ? 'drum' : 'pitch', end, word, named);
    }
    const isModifier = mode === 'chords' && isChordModifier(word);
    return this.token(isModifier ? 'chord-modifier' : 'word', end, word);
  }

  private scanLyric(text: string, at: number): Token {
    if ('*.=|'.includes(text[at])) return this.scanSign(text, at);
    const end = textWordEnd(text, at, true);
    const word = text.slice(at, end);
    const isSign = word === '--' || word === '__' || word === '<<' || word === '>>';
    return this.token(isSign ? word : 'word', end, word);
  }

  private scanNumber(text: string, at: number): Token {
    const end = digitsEnd(text, at);
    const isDivided = isDigit(text.charCodeAt(end + 1));
    if (text[end] === '/' && isDivided) {
      const last = digitsEnd(text, end + 1);
      const fraction = new Pair(Number(text.slice(at, end)), Number(text.slice(end + 1, last)));
      return this.token('fraction', last, '', fraction);
    }
    // Among notes, `4.` is a duration; in a chord name, `7.9` is two steps.
    const isReal = this.mode === 'plain' || (isDivided && this.mode !== 'chords');
    if (text[end] === '.' && isReal) return this.scanReal(text, at, end);
    return this.token('integer', end, '', Number(text.slice(at, end)));
  }

  private scanReal(text: string, at: number, point: number): Token {
    const end = digitsEnd(text, point + 1);
    const value = Number(text.slice(at, end));
    return this.token('real', end, '', inexact(value));
  }

  private scanSign(text: string, at: number): Token {
    const sign = text[at];
    const pair = text.slice(at, at + 2);
    if (pair === '<<' || pair === '>>' || (pair === '/+' && this.mode === 'chords')) {
      return this.token(pair, at + 2);
    }
    if (sign === '.' && this.mode === 'plain' && isDigit(text.charCodeAt(at + 1))) {
      return this.scanReal(text, at, at);
    }
    const isBracket = this.mode === 'figures' && (sign === '[' || sign === ']');
    if (isBracket || PUNCTUATION.includes(sign)) return this.token(sign as TokenKind, at + 1);
    return this.variable(sign, at + 1);
  }

  private scanCommand(text: string, at: number): Token {
    if (text[at] === '"') {
      const { value, end } = this.stringAt(text, at);
      return this.variable(value, end);
    }
    if (isDigit(text.charCodeAt(at))) {
      const end = digitsEnd(text, at);
      return this.token('string-number', end, '', Number(text.slice(at, end)));
    }
    const end = nameEnd(text, at);
    if (end === at) {
      const sign = text.slice(at - 1, at + 1);
      const isFigureSign = sign === '\\+' || sign === '\\!' || sign === '\\\\';
      if (isFigureSign && this.mode === 'figures') return this.token(sign, at + 1);
      return this.variable(sign, Math.min(at + 1, text.length));
    }
    const name = text.slice(at, end);
    if (this.mode === 'markup' && name !== 'score') {
      const { scope } = this.reading;
      const command = scope.lookup(`${name}-markup`) ?? scope.lookup(`${name}-markup-list`);
      const isHidden =
        command instanceof MarkupProcedure && command.isOptional && isMarkup(scope.lookup(name));
      if (command !== undefined && !isHidden) return this.token('value', end, name, command);
    }
    const command = text.slice(at - 1, end);
    if (KEYWORD_NAMES.has(command)) return this.token(command as TokenKind, end, name);
    return this.variable(name, end);
  }

  /** A variable, or one entry of it that keys after dots select: `\parts.violin.1`. */
  private variable(name: string, nameStop: number): Token {
    const { text } = this.inputs.current.file;
    let value = this.reading.lookup(name);
    if (value === undefined) return this.token('unknown', nameStop, name);
    let end = nameStop;
    while (text[end] === '.' && (value instanceof Pair || value instanceof Module)) {
      const isIndex = isDigit(text.charCodeAt(end + 1));
      const keyEnd = isIndex ? digitsEnd(text, end + 1) : nameEnd(text, end + 1);
      const key = text.slice(end + 1, keyEnd);
      const entry = entryOf(value, isIndex ? Number(key) : sym(key));
      if (entry === undefined) break;
      value = entry;
      end = keyEnd;
    }
    return this.token('value', end, name, value);
  }

  /** Gives nothing where the values of a `$` or a splice have gone to the queue instead. */
  private scanScheme(text: string, at: number): Token | undefined {
    const input = this.inputs.current;
    const isSplice = text[at + 1] === '@';
    const { compute, end } = readEmbedded(this.reading, input, at + (isSplice ? 2 : 1));
    const token = this.token('scheme', end, '', compute);
    token.isSettled = true;
    if (text[at] === '#' && !isSplice) return token;
    const place = new Location(input.file, at, end);
    const result = evaluateEmbedded(this.reading, compute, place);
    for (const value of (isSplice ? toArray(result) : spreadValues(result)).toReversed()) {
      if (text[at] === '#') this.putBack('scheme', value, place);
      else if (value !== UNSPECIFIED) this.putBack('value', value, place);
    }
    return undefined;
  }
}
