import { isExact } from '../arithmetic.ts';
import { toComplex } from '../complex.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { toArray } from '../lists.ts';
import { formatNumber, parseNumber } from '../number-syntax.ts';
import { displayed, printValue } from '../printer.ts';
import { T, isNumber, toNumber } from '../type.ts';
import { Char, type Scm } from '../values.ts';
import { byLetter, capitalize } from './characters.ts';
import {
  type Parameters,
  exponentText,
  fixedText,
  generalText,
  moneyText,
} from './format-reals.ts';
import {
  additiveRomanNumeral,
  englishNumber,
  englishOrdinal,
  romanNumeral,
} from './number-words.ts';

const DIRECTIVE = /~((?:[-+]?\d+|'[^]|[vV#]|,)*)([:@]*)(\n\s*|[^])/g;
const RADIXES: Readonly<Record<string, number>> = { d: 10, b: 2, o: 8, x: 16 };
const FILLERS: Readonly<Record<string, string>> = {
  '%': '\n',
  '~': '~',
  _: ' ',
  '/': '\t',
  '|': '\f',
};
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };
/** The widest field, in characters. */
const MAX_WIDTH = 10_000;

interface Directive {
  readonly letter: string;
  readonly parameters: string;
  readonly colon: boolean;
  readonly at: boolean;
  /** What stands between a bracket and its partner, split at each `~;`. */
  readonly clauses: Piece[][];
  /** True if the last clause follows `~:;`. */
  hasDefault: boolean;
}

type Piece = string | Directive;

function formatError(problem: string): SchemeError {
  return new SchemeError('misc-error', `In procedure format: ${problem}`);
}

function parse(template: string): Piece[] {
  const pieces: Piece[] = [];
  const open: Directive[] = [];
  const target = (): Piece[] => open.at(-1)?.clauses.at(-1) ?? pieces;
  let from = 0;
  for (const found of template.matchAll(DIRECTIVE)) {
    target().push(template.slice(from, found.index));
    from = found.index + found[0].length;
    const [letter, colon, at] = [
      found[3][0].toLowerCase(),
      found[2].includes(':'),
      found[2].includes('@'),
    ];
    const inner = open.at(-1);
    if (inner && letter === CLOSERS[inner.letter]) open.pop();
    else if (inner && letter === ';') {
      inner.clauses.push([]);
      inner.hasDefault = colon;
    } else {
      const directive = {
        letter,
        parameters: found[1],
        colon,
        at,
        clauses: [[]],
        hasDefault: false,
      };
      target().push(directive);
      if (letter in CLOSERS) open.push(directive);
    }
  }
  if (open.length > 0) throw formatError(`~${open[0].letter} is not closed`);
  return [...pieces, template.slice(from)];
}

function padded(text: string, width: unknown, fill: unknown, onLeft: boolean): string {
  const [size, filler] = [Number(width ?? 0), String(fill ?? ' ')];
  return onLeft ? text.padStart(size, filler) : text.padEnd(size, filler);
}

function integerText(
  value: Scm,
  radix: number,
  [width, fill, comma, group]: Parameters,
  { colon, at }: Directive,
): string {
  let text = isNumber(value) && isExact(value) ? formatNumber(value, radix) : printValue(value);
  if (colon)
    text = text.replace(
      new RegExp(`\\B(?=(\\w{${Number(group) || 3}})+$)`, 'g'),
      String(comma ?? ','),
    );
  return padded(at && !text.startsWith('-') ? `+${text}` : text, width, fill, true);
}

/** At least `least` fill characters, and then steps of them until the field is full. */
function inColumns(text: string, [width, step, least, fill]: Parameters, onLeft: boolean): string {
  const start = [...text].length + Number(least ?? 0);
  const stride = Number(step ?? 1) || 1;
  const more = Math.ceil(Math.max(0, Number(width ?? 0) - start) / stride) * stride;
  const filling = String(fill ?? ' ').repeat(Math.max(0, Number(least ?? 0) + more));
  return onLeft ? filling + text : text + filling;
}

/** `~:C` shows a control character as it is typed, and one beyond ASCII by its number. */
function characterText(value: Scm, { colon, at }: Directive): string {
  if (!colon || at || !(value instanceof Char)) return printValue(value, at);
  if (value.code < 32) return `^${String.fromCharCode(value.code + 64)}`;
  return value.code < 127 ? printValue(value) : `#\\${value.code.toString(8)}`;
}

function convertCase(text: string, { colon, at }: Directive): string {
  if (colon && at) return byLetter(text, (letter) => letter.toUpperCase());
  const lower = text.toLowerCase();
  if (!colon && !at) return lower;
  return colon ? capitalize(lower) : lower.replace(/\p{L}/u, capitalize);
}

/** One pass of a template over a list of values. */
class Formatter {
  text = '';
  private next = 0;

  constructor(private readonly values: readonly Scm[]) {}

  /** False if `~^` stopped it. */
  run(pieces: readonly Piece[]): boolean {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.text += piece;
      else if (piece.letter === '^') {
        if ((this.parametersOf(piece)[0] ?? this.left) === 0) return false;
      } else if (piece.letter === '[') {
        if (!this.run(this.choose(piece))) return false;
      } else {
        const output = this.perform(piece, this.parametersOf(piece));
        this.text += output;
      }
    }
    return true;
  }

  private get left(): number {
    return this.values.length - this.next;
  }

  private take(): Scm {
    if (this.left <= 0 || this.next < 0) throw formatError('missing argument');
    return this.values[this.next++];
  }

  private takeNumber(): number {
    const given = this.take();
    const value = (T.string.test(given) ? parseNumber(T.string.decode(given)) : undefined) ?? given;
    if (!isNumber(value)) throw formatError(`argument is not a number: ${quoteValue(value)}`);
    return toNumber(value);
  }

  private parametersOf({ parameters }: Directive): Parameters {
    return [...`${parameters},`.matchAll(/('[^]|[^,]*),/g)].map(([, text]) => {
      if (text === '' || text[0] === "'") return text[1];
      const value = text === '#' ? this.left : /v/i.test(text) ? this.take() : Number(text);
      if (value instanceof Char) return printValue(value);
      if (toNumber(value) > MAX_WIDTH) throw formatError(`a field is wider than ${MAX_WIDTH}`);
      return value === false ? undefined : toNumber(value);
    });
  }

  private choose(directive: Directive): Piece[] {
    const { clauses, colon, at, hasDefault } = directive;
    if (colon) return clauses[this.take() === false ? 0 : 1] ?? [];
    if (at) {
      if (this.take() === false) return [];
      this.next--;
      return clauses[0];
    }
    const index = Number(this.parametersOf(directive)[0] ?? this.takeNumber());
    return clauses[index] ?? (hasDefault ? clauses[clauses.length - 1] : []);
  }

  /** The blanks up to a column, or with `isRelative` so many; from there on, up to the next stop. */
  private tab(wanted: number, step: number, isRelative: boolean): number {
    const column = this.text.length - this.text.lastIndexOf('\n') - 1;
    const beyond = isRelative ? column + wanted : column - wanted;
    if (beyond < 0) return Math.max(0, -beyond);
    return Math.max(
      0,
      (isRelative ? wanted : 0) + (step > 0 ? (step - (beyond % step)) % step : 0),
    );
  }

  /** With nothing between the braces, the template is an argument. */
  private iterate({ clauses: [stated], colon, at }: Directive, most: number): string {
    const body = stated.length === 1 && stated[0] === '' ? parse(printValue(this.take())) : stated;
    const items = at ? this.values.slice(this.next) : toArray(this.take());
    if (at) this.next = this.values.length;
    if (colon)
      return items
        .slice(0, most)
        .map((item) => Formatter.output(body, toArray(item)))
        .join('');
    const inner = new Formatter(items);
    for (let turn = 0; turn < Math.min(most, items.length) && inner.left > 0; turn++)
      if (!inner.run(body)) break;
    return inner.text;
  }

  private perform(directive: Directive, parameters: Parameters): string {
    const { letter, colon, at } = directive;
    const [first, second] = parameters;
    if (letter in FILLERS) return FILLERS[letter].repeat(Number(first ?? 1));
    if (letter in RADIXES) return integerText(this.take(), RADIXES[letter], parameters, directive);
    switch (letter) {
      case 'a':
      case 's':
      case 'y':
        return inColumns(
          letter === 'a' ? displayed(this.take()) : printValue(this.take(), true),
          parameters,
          at,
        );
      case 'c':
        return characterText(
          first === undefined ? this.take() : new Char(Number(first)),
          directive,
        );
      case 'f':
        return fixedText(this.takeNumber(), parameters, at);
      case 'e':
        return exponentText(this.takeNumber(), parameters, at);
      case 'g':
        return generalText(this.takeNumber(), parameters, at);
      case '$':
        return moneyText(this.takeNumber(), parameters, at, colon);
      case 'i': {
        const { re, im } = toComplex(this.take());
        return `${fixedText(re, parameters, at)}${fixedText(im, parameters, true)}i`;
      }
      case 'r':
        if (first !== undefined)
          return integerText(this.take(), +first, parameters.slice(1), directive);
        if (at && colon) return additiveRomanNumeral(this.takeNumber());
        return (at ? romanNumeral : colon ? englishOrdinal : englishNumber)(this.takeNumber());
      case 'p':
        if (colon) this.next--;
        return (at ? ['ies', 'y'] : ['s', ''])[Number(this.take() === 1)];
      case '&':
        return this.text === '' || this.text.endsWith('\n') ? '' : '\n';
      case 't':
        return String(parameters[2] ?? ' ').repeat(
          this.tab(Number(first ?? 1), Number(second ?? 1), at),
        );
      case '*':
        this.next = at ? Number(first ?? 0) : this.next + (colon ? -1 : 1) * Number(first ?? 1);
        return '';
      case '?':
      case 'k':
        return formatText(printValue(this.take()), toArray(this.take()));
      case '{':
        return this.iterate(directive, Number(first ?? Infinity));
      case '(': {
        const start = this.text.length;
        this.run(directive.clauses[0]);
        this.text = this.text.slice(0, start) + convertCase(this.text.slice(start), directive);
        return '';
      }
      case '!':
      case '\n':
        return '';
    }
    throw formatError(`unknown control character ~${letter}`);
  }

  static output(pieces: readonly Piece[], values: readonly Scm[]): string {
    const formatter = new Formatter(values);
    formatter.run(pieces);
    return formatter.text;
  }
}

/** Fills in a template as Guile's `format` does. */
export function formatText(template: string, values: readonly Scm[]): string {
  return Formatter.output(parse(template), values);
}
