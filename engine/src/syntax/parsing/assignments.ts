import { MarkupProcedure } from '../../music/index.ts';
import {
  Module,
  Pair,
  Primitive,
  type Scm,
  Sym,
  listFrom,
  mutable,
  toArray,
} from '../../scheme/index.ts';
import { quoteAdvice } from '../scanning/directives.ts';
import { isWord, keyName, readKeys } from './names.ts';
import { type Parser, SyntaxFault } from './parser.ts';
import { readValue } from './values.ts';

/** A copy of nested tables with a value at a path of keys. */
function withValueAt(table: Scm | undefined, keys: readonly Scm[], value: Scm): Scm {
  if (keys.length === 0) return value;
  const [key, ...rest] = keys;
  if (table instanceof Module && key instanceof Sym) {
    table.define(key.name, withValueAt(table.own(key.name), rest, value));
    return table;
  }
  const entries = toArray(table);
  const old = entries.find((entry) => entry instanceof Pair && entry.car === key) as
    | Pair
    | undefined;
  const entry = new Pair(key, withValueAt(old?.cdr, rest, value));
  return new Pair(entry, listFrom(entries.filter((each) => each !== old)));
}

/** Whether a name and `=` come next, where music could start too. */
export function isAtAssignment(p: Parser): boolean {
  const token = p.next;
  if (token.kind === 'word' || token.kind === 'string') return true;
  return isWord(token) && /^\s*=/.test(token.file.text.slice(token.end, token.end + 80));
}

export function defineMarkupCommand(scope: Module, name: string, command: MarkupProcedure): void {
  const maker = `make-${name}-markup`;
  scope.define(`${name}-markup`, command);
  scope.define(
    maker,
    new Primitive(maker, (_cx, args) => new Pair(command, listFrom(args))).madeFrom(command),
  );
}

/** The name before an `=`, with the keys of an entry within the variable. */
export function readTarget(p: Parser): Scm[] {
  const first = p.next;
  const keys = readKeys(p);
  while (p.isAt('scheme')) keys.push(...readKeys(p));
  if (p.isAt('integer') && p.next.start === first.end) {
    const cure = `write "${first.text}${p.next.source}" in quotes, or ${first.text}.${p.next.source}`;
    p.error(`a variable's name cannot hold a digit; ${cure}`, p.placeOf(p.take()));
  } else if (first.kind !== 'word' && isWord(first)) {
    p.error(
      `\`${first.text}' means a note or a rest; give the variable another name`,
      p.placeOf(first),
    );
  }
  p.expect('=');
  return keys;
}

/** `name = value` or `name.key = value`, in the current scope. */
export function readAssignment(p: Parser): string {
  const [variable, ...keys] = readTarget(p);
  const name = keyName(variable);
  const { scope, reportedNames } = p.reading;
  try {
    const curly = p.isAt('word') && quoteAdvice(p.placeOf(p.next));
    if (curly) p.skipLine(`a quoted text is expected${curly}`);
    const value = mutable(readValue(p));
    scope.define(name, keys.length > 0 ? withValueAt(scope.lookup(name), keys, value) : value);
    if (value instanceof MarkupProcedure && keys.length === 0)
      defineMarkupCommand(scope, name, value);
    return name;
  } catch (fault) {
    if (fault instanceof SyntaxFault) reportedNames.add(name);
    throw fault;
  } finally {
    p.scanner.rewind();
  }
}
