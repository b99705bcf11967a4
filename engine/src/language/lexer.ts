// The engraver's scanner runs a file's Scheme as it goes, and stops at a fault. An editor needs the
// tokens of unfinished text at each key, with nothing run. So this lexer takes the scanner's rules
// for names, words and strings, and its tables, and follows the input modes by brackets alone.
import { Music, markupListType, markupType } from '../music/index.ts';
import type { Type } from '../scheme/index.ts';
import {
  DEFAULT_LANGUAGE,
  KEYWORD_NAMES,
  MODE_COMMANDS,
  type Mode,
  isDigit,
  isLetter,
  isSpace,
  nameEnd,
  readString,
  textWordEnd,
} from '../syntax/index.ts';
import { builtIn, drumNames, markupCommand, noteNames } from './built-ins.ts';
import { type Quoting, quotingAfter, schemeTokenAt } from './scheme-tokens.ts';
import { type Block, type Token, type TokenKind, matchAt, nameIn } from './tokens.ts';

const COMMENT = /%\{[^]*?(?:%\}|$)|%.*/y;
const NUMBER = /\d+(?:\/\d+|\.\d+|\.*)/y;
/** The second sign of `->` is no bracket. */
const SCRIPT = /[-^_](?:[-^_+!.]|>(?!>))/y;
const OCTAVE_MARKS = /[',]*[!?]*/y;
/** What follows the name of an assignment: any further keys, and `=`. */
const ASSIGNMENT = /(?:[ \t]*[.,][ \t]*(?:[\p{L}\d_-]+|"[^"\n]*"))*\s*=/uy;
const ARGUMENT = /[ \t]*[{"]/y;

/** Deeper brackets count as plain signs, so that a walk out to the top level is always short. */
const MAX_DEPTH = 200;

/** The keywords whose blocks hold assignments. */
export const SCOPES: ReadonlySet<string> = new Set(['\\header', '\\paper', '\\layout', '\\midi']);
const SETTINGS = new Set([...SCOPES, '\\with', '\\context', '\\book', '\\bookpart']);
const HEADS = new Set([...SETTINGS, '\\score']);
/** After these stands a name or a path, which is read as in notes whatever the mode. */
const BEFORE_NAME =
  /^\\(override|revert|set|unset|new|context|change|lyricsto|repeat|tweak|omit|hide|consists|remove)$/;

/** How the text is read within one pair of brackets. */
interface Level {
  readonly block: Block | undefined;
  readonly items: Token[];
  readonly mode: Mode | 'scheme';
  readonly quoting: Quoting;
  /** The mode of the next block, after `\lyricmode` and its kin. */
  nextMode?: Mode | undefined;
  /** The arguments that a markup still lacks, the next one last: whether each is a markup. */
  owed: boolean[];
  /** Set while a Scheme datum is due, after `#`, `$` or a quote. */
  datum?: Quoting | undefined;
  isAtName?: boolean;
}

function takesMarkup({ name }: Type<unknown>): boolean {
  return name === markupType.name || name === markupListType.name;
}

class Lexer {
  readonly tokens: Token[] = [];
  level: Level = { block: undefined, items: [], mode: 'notes', quoting: 'code', owed: [] };
  private readonly outer: Level[] = [];
  /** The text's own variables, and the number of arguments of each of its markup commands. */
  private readonly variables = new Set<string>();
  private readonly markupCommands = new Map<string, number>();
  private savedLanguage: string | undefined;
  private at = 0;

  constructor(
    private readonly text: string,
    /** Those of the note names so far. The last is in force. */
    readonly languages: string[],
  ) {}

  run(): Token[] {
    const { text } = this;
    const { items } = this.level;
    while (this.at < text.length) {
      const { mode } = this;
      if (isSpace(text.charCodeAt(this.at), mode === 'lyrics' || mode === 'markup')) this.at++;
      else if (mode === 'scheme') this.readScheme();
      else this.readLilyPond(mode);
    }
    return items;
  }

  private get mode(): Mode | 'scheme' {
    const { datum, owed, mode, isAtName } = this.level;
    if (datum) return 'scheme';
    return owed.length > 0 ? 'markup' : isAtName ? 'notes' : mode;
  }

  private add(kind: TokenKind, end: number, mode: Mode | 'scheme' = this.mode): Token {
    const { at: start, level } = this;
    const token = { kind, start, end, text: this.text.slice(start, end), mode, block: level.block };
    this.tokens.push(token);
    if (kind !== 'comment') level.items.push(token);
    this.at = end;
    return token;
  }

  /** A whole value has been read, which may be what a `#`, a markup or a keyword waited for. */
  private settle(): void {
    const { level } = this;
    level.datum = undefined;
    level.owed.pop();
    level.isAtName &&= this.text[this.at] === '.';
  }

  private open(end: number, mode: Mode | 'scheme', head?: Token, quoting: Quoting = 'code'): void {
    if (this.outer.length >= MAX_DEPTH) {
      this.add('sign', end);
      return this.settle();
    }
    const opener = this.add('open', end);
    const block: Block = { opener, closer: undefined, head, mode, items: [] };
    opener.pair = block;
    this.settle();
    this.outer.push(this.level);
    this.level = { block, items: block.items, mode, quoting, owed: [] };
  }

  /** A bracket also closes the weaker ones that were left open within its pair. */
  private close(end: number, opener: RegExp, weaker?: RegExp): void {
    let depth = this.outer.length;
    const openerAt = (at: number): string =>
      (this.outer[at] ?? this.level).block?.opener.text ?? '';
    while (weaker?.test(openerAt(depth))) depth--;
    if (!opener.test(openerAt(depth))) return void this.add('sign', end);
    const { block, mode } = this.outer[depth] ?? this.level;
    [this.level] = this.outer.splice(depth - 1);
    const closer = this.add('close', end, mode);
    if (!block) return;
    [closer.pair, block.closer] = [block, closer];
    if (mode === 'scheme') this.noteMarkupCommand(block);
  }

  private noteMarkupCommand({ items: [form, signature] }: Block): void {
    if (!/^define-markup(-list)?-command$/.test(form?.text) || !signature?.pair) return;
    const [name, , , ...parameters] = signature.pair.items;
    if (name) this.markupCommands.set(name.text, parameters.length);
  }

  private readScheme(): void {
    const { kind, end } = schemeTokenAt(this.text, this.at);
    const { level } = this;
    const quoting = level.datum ?? level.quoting;
    if (kind === 'open') {
      if (this.text[end - 1] === '{') this.open(end, 'notes');
      else this.open(end, 'scheme', undefined, quoting);
    } else if (kind === 'close') {
      level.datum = undefined;
      this.close(end, /[([]$/);
    } else {
      const { text } = this.add(kind === 'identifier' && quoting !== 'code' ? 'symbol' : kind, end);
      if (kind === 'sign') level.datum = quotingAfter(text, quoting);
      else if (kind !== 'comment') this.settle();
    }
  }

  private readLilyPond(mode: Mode): void {
    const { text, at } = this;
    const character = text[at];
    if (character === '%') this.add('comment', at + matchAt(COMMENT, text, at).length);
    else if (character === '\\') this.readCommand(mode);
    else if (character === '{') this.openBraces(at + 1);
    else if (character === '}') this.close(at + 1, /^\{/, /^</);
    else if (character === '"') this.readQuoted();
    else if (text.startsWith('#}', at)) this.close(at + 2, /^#\{/, /^[{<]/);
    else if (character === '#' || character === '$') {
      this.add('scheme', at + (text[at + 1] === '@' ? 2 : 1));
      this.level.datum = 'code';
    } else if (mode === 'markup') this.readMarkupWord();
    else if (isDigit(text.charCodeAt(at))) {
      this.add('number', at + matchAt(NUMBER, text, at).length);
      this.settle();
    } else if (mode === 'lyrics' && !'*.=|'.includes(character)) this.readSyllable();
    else if (isLetter(text.charCodeAt(at))) this.readWord(mode);
    else this.readSign(mode);
  }

  private openBraces(end: number): void {
    const { level } = this;
    const last = level.items.at(-1);
    const head = last && HEADS.has(last.text) && last.kind !== 'text' ? last : undefined;
    if (head) return this.open(end, SCOPES.has(head.text) ? 'plain' : 'notes', head);
    if (level.owed.length > 0) return this.open(end, level.owed.at(-1) ? 'markup' : 'notes');
    const mode = level.nextMode ?? (level.mode === 'plain' ? 'notes' : level.mode);
    level.nextMode = undefined;
    this.open(end, mode);
  }

  private isTarget(end: number): boolean {
    const { block, items, isAtName, owed } = this.level;
    const holdsAssignments = !block || SETTINGS.has(block.head?.text ?? '');
    if (!holdsAssignments || isAtName || owed.length > 0) return false;
    const last = items.at(-1);
    const isKey = last?.kind === 'sign' && last.end === this.at;
    return !isKey && matchAt(ASSIGNMENT, this.text, end) !== '';
  }

  private addTarget(end: number): void {
    this.variables.add(nameIn(this.add('target', end)));
    this.level.nextMode = undefined;
  }

  private readQuoted(): void {
    const end = readString(this.text, this.at)?.end ?? this.text.length;
    if (this.isTarget(end)) return this.addTarget(end);
    const before = this.level.items.at(-1)?.text;
    const name = nameIn(this.add('string', end));
    if (before === '\\languageSaveAndChange') this.savedLanguage = this.languages.at(-1);
    const setsLanguage = /^\\(include|language|languageSaveAndChange)$/.test(before ?? '');
    if (setsLanguage && noteNames(name.toLowerCase())) this.languages.push(name.toLowerCase());
    this.settle();
  }

  /** At the top level, `\markup name = ...` defines a command. */
  private readMarkupWord(): void {
    const end = textWordEnd(this.text, this.at, false);
    const isFirst = !this.level.block && this.level.items.at(-1)?.text === '\\markup';
    if (isFirst && matchAt(/\s*=/y, this.text, end)) this.addTarget(end);
    else this.add('text', end);
    this.settle();
  }

  private readSyllable(): void {
    const end = textWordEnd(this.text, this.at, true);
    const word = this.text.slice(this.at, end);
    if (word === '<<' || word === '>>') this.readSign('lyrics');
    else this.add(word === '--' || word === '__' ? 'sign' : 'text', end);
  }

  private readWord(mode: Mode): void {
    const { text, at, level } = this;
    const end = nameEnd(text, at);
    const word = text.slice(at, end);
    const names =
      mode === 'drums' ? drumNames() : noteNames(this.languages[this.languages.length - 1]);
    const isMusic = mode !== 'plain' && !level.isAtName;
    if (isMusic && /^[rsRq]$/.test(word)) this.add(word === 'q' ? 'pitch' : 'rest', end);
    else if (isMusic && mode !== 'figures' && names?.has(word)) {
      this.add('pitch', end + matchAt(OCTAVE_MARKS, text, end).length);
    } else if (this.isTarget(end)) this.addTarget(end);
    else this.add('word', end);
    this.settle();
  }

  private readSign(mode: Mode): void {
    const { text, at, level } = this;
    const isChord = level.block?.opener.text === '<';
    if (mode !== 'figures' && matchAt(SCRIPT, text, at)) this.add('sign', at + 2);
    else if (text.startsWith('<<', at)) this.openBraces(at + 2);
    else if (text.startsWith('>>', at) && !isChord) this.close(at + 2, /^<</);
    else if (text[at] === '<') this.open(at + 1, mode === 'chords' ? 'notes' : mode);
    else if (text[at] === '>' && isChord) this.close(at + 1, /^<$/);
    else this.add('sign', at + 1);
  }

  private readCommand(mode: Mode): void {
    const { text, at, level } = this;
    const quoted = text[at + 1] === '"' ? readString(text, at + 1) : undefined;
    const end = quoted?.end ?? nameEnd(text, at + 1);
    if (end === at + 1) return void this.add('sign', end + matchAt(/\d+|[!-~]/y, text, end).length);
    const command = text.slice(at, end);
    if (mode === 'markup') return this.readInMarkup(command, end);
    const isKeyword = KEYWORD_NAMES.has(command);
    this.add(isKeyword ? 'keyword' : 'command', end);
    level.isAtName = BEFORE_NAME.test(command);
    if (command === '\\languageRestore' && this.savedLanguage)
      this.languages.push(this.savedLanguage);
    if (command === '\\markup' || command === '\\markuplist') level.owed = [true];
    else if (command === '\\addlyrics' || command === '\\lyricsto') level.nextMode = 'lyrics';
    else if (isKeyword) {
      level.nextMode = MODE_COMMANDS[command as keyof typeof MODE_COMMANDS]?.[0] ?? level.nextMode;
    } else if (level.nextMode) {
      const value = builtIn(command.slice(1));
      const isBody = value === undefined || value instanceof Music;
      const isModification = level.items.at(-2)?.text === '\\with';
      if (isBody && !isModification) level.nextMode = undefined;
    }
  }

  private readInMarkup(command: string, end: number): void {
    const { owed } = this.level;
    const name = command.slice(1);
    const parameters = name === 'score' ? undefined : this.markupParameters(name, end);
    if (parameters) {
      this.add('markup-command', end);
      // Within braces nothing is owed, and the command's arguments are all that is added.
      owed.splice(-1, 1, ...parameters.toReversed());
    } else if (!KEYWORD_NAMES.has(command)) {
      this.add('command', end);
      this.settle();
    } else {
      this.add('keyword', end);
      if (command !== '\\etc') return;
      const target = this.level.items.findLast(({ kind }) => kind === 'target');
      if (target) this.markupCommands.set(nameIn(target), owed.length);
      owed.length = 0;
    }
  }

  private markupParameters(name: string, end: number): boolean[] | undefined {
    const count = this.markupCommands.get(name);
    if (count !== undefined) return Array.from({ length: count }, () => true);
    const command = markupCommand(name);
    if (command && !(command.isOptional && this.variables.has(name))) {
      return command.parameters.map(takesMarkup);
    }
    // A name from another file is taken for a command if braces or a string follow it.
    const isStranger = !this.variables.has(name) && !KEYWORD_NAMES.has(`\\${name}`);
    return isStranger && matchAt(ARGUMENT, this.text, end) ? [true] : undefined;
  }
}

/** All tokens of a text in order, and those of them that stand in no brackets. */
export function tokenize(
  text: string,
  language: string = DEFAULT_LANGUAGE,
): { tokens: Token[]; items: Token[]; languages: string[] } {
  const lexer = new Lexer(text, [language]);
  return { items: lexer.run(), tokens: lexer.tokens, languages: lexer.languages };
}
