import { type Compilation, FatalError, Location, didYouMean } from '../../base/index.ts';
import { Duration, Music, type MusicName } from '../../music/index.ts';
import type { Scm } from '../../scheme/index.ts';
import { evaluateEmbedded } from '../embedded-scheme.ts';
import type { Reading } from '../reading.ts';
import { quoteAdvice } from '../scanning/directives.ts';
import type { Input } from '../scanning/input.ts';
import { Scanner } from '../scanning/scanner.ts';
import { KEYWORD_NAMES, type Mode, type Token, type TokenKind } from '../scanning/token.ts';
import { isOldCommand } from '../upgrade/upgrade.ts';

/** How deep expressions may stand within each other. Every later stage recurses as deep. */
const MAX_NESTING = 400;
/** After an error, this many tokens must be read well before a syntax error is news. */
const TOKENS_TO_RECOVER = 3;

/** Leaves the construct that is being read; the nearest list of items takes up from there. */
export class SyntaxFault extends Error {}

/** The state of one pass over an input, and the steps that all rules of the grammar share. */
export class Parser {
  readonly cx: Compilation;
  readonly scanner: Scanner;
  /** What a note without a duration gets: the one that was written last. */
  duration: Duration = new Duration(2);
  /** What a bare `:` gets. */
  tremoloType: number = 8;
  private taken = 0;
  private quietUntil = 0;
  private lastUnknown: Token | undefined;

  constructor(
    readonly reading: Reading,
    input: Input,
  ) {
    this.cx = reading.cx;
    this.scanner = new Scanner(reading, input);
  }

  get next(): Token {
    return this.scanner.peek();
  }

  get mode(): Mode {
    return this.scanner.mode;
  }

  /** Whether `\etc` ended what was just read. A function made by it earlier is a value like any. */
  get wasCutShort(): boolean {
    return this.scanner.previous.kind === '\\etc';
  }

  isAt(kind: TokenKind): boolean {
    return this.scanner.peek().kind === kind;
  }

  take(): Token {
    this.taken++;
    return this.scanner.take();
  }

  /** Takes the next token if it is of that kind. */
  accept(kind: TokenKind): boolean {
    if (this.scanner.peek().kind !== kind) return false;
    this.take();
    return true;
  }

  /** Like `accept`, where the construct may be over and the text after it must be left alone. */
  acceptSequel(kind: TokenKind): boolean {
    return this.scanner.isBefore(kind) && this.accept(kind);
  }

  expect(kind: TokenKind): Token {
    return this.isAt(kind) ? this.take() : this.unexpected(`\`${kind}'`);
  }

  placeOf(token: Token): Location {
    return new Location(token.file, token.start, token.end);
  }

  /** The text from a token to the last one taken. */
  since(first: Token): Location {
    const last = this.scanner.previous;
    const end = last.file === first.file && last.end > first.end ? last.end : first.end;
    return new Location(first.file, first.start, end);
  }

  /** New music that was written from a token on. */
  make(name: MusicName, first: Token): Music {
    return new Music(name, this.since(first));
  }

  /** Takes a variable, a `$` or a `#` expression and gives its value; music is copied. */
  takeValue(): Scm {
    const token = this.take();
    const place = this.placeOf(token);
    if (token.kind !== 'scheme') return this.reading.copyOf(token.value, place, token.text !== '');
    const value = evaluateEmbedded(this.reading, token.value as () => Scm, place);
    if (value instanceof Music) value.origin ??= place;
    return value;
  }

  inMode<T>(mode: Mode, read: () => T): T {
    const outer = this.mode;
    this.scanner.switchTo(mode);
    try {
      return read();
    } finally {
      this.scanner.switchTo(outer);
    }
  }

  /** Reads music, also in a block whose words are not note names. */
  asMusic<T>(read: () => T): T {
    return this.mode === 'plain' || this.mode === 'markup' ? this.inMode('notes', read) : read();
  }

  nested<T>(read: () => T): T {
    const { reading } = this;
    if (reading.depth >= MAX_NESTING) {
      const problem = `limit reached: expressions nested more than ${MAX_NESTING} deep`;
      throw new FatalError(problem, this.placeOf(this.scanner.previous));
    }
    reading.depth++;
    try {
      return read();
    } finally {
      reading.depth--;
    }
  }

  /** The rest of a line with an unknown command is most likely that command's arguments. */
  get isRecovering(): boolean {
    const { file, start } = this.scanner.previous;
    const unknown = this.lastUnknown;
    const isOnItsLine = unknown?.file === file && file.lineAt(start).start <= unknown.start;
    return this.taken < this.quietUntil || isOnItsLine;
  }

  keepQuiet(): void {
    this.quietUntil = this.taken + TOKENS_TO_RECOVER;
  }

  error(message: string, place: Location | undefined): void {
    this.cx.diagnostics.error(message, place);
    this.keepQuiet();
  }

  /** Reports an error, unless it is likely to be an echo of the one before. */
  errorIfNew(message: string, place: Location | undefined): void {
    if (!this.isRecovering) this.cx.diagnostics.error(message, place);
    this.keepQuiet();
  }

  fail(message: string, place: Location | undefined): never {
    this.errorIfNew(message, place);
    throw new SyntaxFault(message);
  }

  /** Fails at the next token, and passes over its line up to any closing brace. */
  skipLine(message: string): never {
    const place = this.placeOf(this.next);
    const isOnLine = (): boolean => this.placeOf(this.next).line === place.line;
    this.error(message, place);
    while (!this.isAt('end') && !this.isAt('}') && isOnLine()) this.take();
    throw new SyntaxFault(message);
  }

  /** Fails at the next token, which no rule can take here. */
  unexpected(expected?: string): never {
    const token = this.next;
    if (token.kind === 'unknown') this.reportUnknown(this.take());
    const found = token.kind === 'end' ? 'end of input' : `\`${token.source.split('\n')[0]}'`;
    const wish = expected === undefined ? '' : `, expecting ${expected}`;
    const place = this.placeOf(token);
    return this.fail(`syntax error, unexpected ${found}${wish}${quoteAdvice(place)}`, place);
  }

  /** Each undefined command is reported once, and not at all if its definition failed. */
  reportUnknown(token: Token): void {
    const { reading } = this;
    const place = this.placeOf(token);
    this.keepQuiet();
    this.lastUnknown = token;
    if (reading.lacksInclude || reading.reportedNames.has(token.text)) return;
    reading.reportedNames.add(token.text);
    if (token.source.startsWith('\\')) {
      const hint = this.adviceOn(token.text);
      this.error(`unknown escaped string: \`${token.source}'${hint}`, place);
    } else this.error(`undefined character or shorthand: ${token.source}`, place);
  }

  private adviceOn(name: string): string {
    const names = this.reading.visibleNames();
    const isMarkupCommand = (each: string): boolean => /-markup(-list)?$/.test(each);
    if (this.mode === 'markup') {
      const commands = names.filter(isMarkupCommand).map((each) => each.split('-markup')[0]);
      return didYouMean(name, commands, '\\') || didYouMean(name, names, '\\');
    }
    if (names.includes(`${name}-markup`)) return '; this command belongs within \\markup';
    if (isOldCommand(name))
      return '; this is old syntax: state the \\version that the file was written for, or run burin-convert';
    const keywords = [...KEYWORD_NAMES].map((keyword) => keyword.slice(1));
    return didYouMean(name, [...keywords, ...names], '\\');
  }

  /**
   * Reads items up to the token that closes `opener`, or to the end of the input. An item that
   * fails is given up, and the next is looked for.
   */
  items(opener: Token | undefined, readItem: () => void): void {
    const closer = opener ? (opener.kind === '<<' ? '>>' : opener.kind === '<' ? '>' : '}') : 'end';
    while (!this.accept(closer)) {
      if (opener && (this.isAt('end') || (this.isAt('}') && closer !== '}'))) {
        return this.reportUnclosed(opener, closer);
      }
      const before = this.taken;
      try {
        readItem();
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        if (this.taken === before) this.take();
        this.keepQuiet();
      }
    }
  }

  /** Reads `{`, items and `}`. */
  block(readItem: () => void): void {
    const opener = this.expect('{');
    this.nested(() => this.items(opener, readItem));
  }

  private reportUnclosed(opener: Token, closer: string): void {
    const found = this.isAt('end') ? 'end of input' : "`}'";
    const cure = `the \`${opener.kind}' on line ${this.placeOf(opener).line} needs its \`${closer}'`;
    const place = this.placeOf(this.next);
    if (this.reading.unclosedAt === place.start) return;
    this.reading.unclosedAt = place.start;
    this.error(`syntax error, unexpected ${found}; ${cure}`, place);
  }
}
