import { MusicFunction } from '../../music/index.ts';
import { type Scm, Sym, T, as, isList, sym, toArray } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import type { Parser } from './parser.ts';

/** Whether a token is a bare word, whatever the mode has made of it. */
export function isWord({ kind }: Token): boolean {
  return kind === 'word' || kind === 'pitch' || kind === 'drum' || kind === 'letter';
}

export function isComputed({ kind }: Token): boolean {
  return kind === 'value' || kind === 'scheme';
}

/** The value of a variable, a Scheme expression or a call. */
export function readComputedValue(p: Parser): Scm {
  return p.next.value instanceof MusicFunction ? readCall(p) : p.takeValue();
}

/** Words are read by the rules of notes here, so that a name ends at `.` or `=` in lyrics too. */
function inWordMode<T>(p: Parser, read: () => T): T {
  return p.mode === 'notes' ? read() : p.inMode('notes', read);
}

/** A word, a string, or something computed that is a string or a symbol. */
export function readName(p: Parser, expected: string): string {
  return inWordMode(p, () => {
    const token = p.next;
    if (isWord(token) || token.kind === 'string') return p.take().text;
    if (!isComputed(token)) p.unexpected(expected);
    const value = readComputedValue(p);
    if (value instanceof Sym) return value.name;
    return as(T.string, value) ?? p.fail(`${expected} expected`, p.since(token));
  });
}

/** The keys that a value stands for, if it is a key, a string or a list of those. */
export function keysOf(value: Scm): Scm[] | undefined {
  const parts = isList(value) ? toArray(value) : [value];
  const keys = parts.map((part) => (T.string.test(part) ? sym(T.string.decode(part)) : part));
  return keys.every((key) => T.key.test(key)) ? keys : undefined;
}

function readKeyPart(p: Parser): Scm[] {
  const token = p.next;
  if (isWord(token) || token.kind === 'string') return [sym(p.take().text)];
  if (token.kind === 'integer') return [p.take().value];
  if (token.kind === 'real') return p.take().source.split('.').map(Number);
  if (!isComputed(token)) p.unexpected('a name');
  return keysOf(readComputedValue(p)) ?? p.fail('not a key', p.since(token));
}

/** The keys of a path that goes on after dots or commas. */
export function readMoreKeys(p: Parser, start: readonly Scm[]): Scm[] {
  const keys = [...start];
  inWordMode(p, () => {
    while (p.acceptSequel('.') || p.acceptSequel(',')) keys.push(...readKeyPart(p));
  });
  return keys;
}

/** `Staff.Stem.details` or `1,2,3`: symbols and indexes. */
export function readKeys(p: Parser): Scm[] {
  return inWordMode(p, () => readMoreKeys(p, readKeyPart(p)));
}

export function keyName(key: Scm): string {
  return key instanceof Sym ? key.name : String(key);
}
