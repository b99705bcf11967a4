import {
  MarkupProcedure,
  isMarkup,
  isMarkupList,
  markupListType,
  markupType,
} from '../../music/index.ts';
import {
  Pair,
  Primitive,
  type Scm,
  type Type,
  list,
  listFrom,
  sym,
  toArray,
} from '../../scheme/index.ts';
import { describeValue } from '../embedded-scheme.ts';
import type { Token } from '../scanning/token.ts';
import { readScoreBody } from './books.ts';
import { readEmbeddedItems } from './embedded-music.ts';
import { isComputed, readComputedValue } from './names.ts';
import type { Parser } from './parser.ts';
import { PartialMarkup } from './partial-functions.ts';
import { readBlockValue } from './values.ts';

/** One markup, the items of a markup list, or a command that `\etc` has left unfinished. */
type Marked = Scm | Scm[] | PartialMarkup;

function commandNamed(p: Parser, name: string): Scm {
  return (
    p.reading.lookup(name) ?? p.fail(`\`${name}' is not defined`, p.placeOf(p.scanner.previous))
  );
}

function asOne(p: Parser, marked: Marked): Scm {
  return Array.isArray(marked) ? list(commandNamed(p, 'line-markup'), listFrom(marked)) : marked;
}

function fromValue(p: Parser, first: Token, value: Scm): Marked {
  if (isMarkup(value)) return value;
  if (isMarkupList(value)) {
    return value instanceof Pair && value.car instanceof MarkupProcedure ? [value] : toArray(value);
  }
  p.errorIfNew(`not a markup: ${describeValue(value)}`, p.since(first));
  return '';
}

/** A command before a list applies to each item, even to those that a list command will make. */
function mapped(p: Parser, items: readonly Scm[], apply: (markup: Scm) => Scm): Scm[] {
  return items.map((item) => {
    if (isMarkup(item)) return apply(item);
    const compose = new Primitive('compose', (_cx, [markup]) => apply(markup));
    return list(commandNamed(p, 'map-markup-commands-markup-list'), compose, list(item));
  });
}

function readOtherArgument(p: Parser, type: Type<unknown>): Scm {
  const token = p.next;
  if (token.kind === 'string' || token.kind === 'word') {
    const { text } = p.take();
    const readings = [text, sym(text), list(sym(text))];
    return readings.find((each) => type.test(each)) ?? text;
  }
  if (token.kind === '{') return p.inMode('notes', () => readEmbeddedItems(p, p.take(), type));
  if (isComputed(token) && !(token.value instanceof MarkupProcedure)) return readComputedValue(p);
  return readBlockValue(p) ?? asOne(p, readMarked(p));
}

function readArgument(p: Parser, command: MarkupProcedure, index: number): Scm {
  const first = p.next;
  const type = command.parameters[index];
  if (type.name === markupType.name) return asOne(p, readMarked(p));
  if (type.name === markupListType.name) {
    const marked = readMarked(p);
    if (Array.isArray(marked)) return listFrom(marked);
    return p.fail('markup list expected; put braces around it', p.since(first));
  }
  const value = readOtherArgument(p, type);
  if (type.test(value)) return value;
  const expected = `Expecting ${type.description}, found ${describeValue(value)}`;
  return p.fail(`wrong type for argument ${index + 1}.  ${expected}`, p.since(first));
}

function readCommand(p: Parser): Marked {
  const first = p.take();
  const command = first.value as MarkupProcedure;
  const { parameters } = command;
  if (parameters.length === 1 && parameters[0].name === 'ly:score?' && p.isAt('{')) {
    const call = list(command, readScoreBody(p, first));
    return command.givesList ? [call] : call;
  }
  const args: Scm[] = [];
  const call = (...last: readonly Scm[]): Scm => list(command, ...args, ...last);
  while (args.length < parameters.length) {
    if (p.accept('\\etc'))
      return new PartialMarkup(parameters.slice(args.length), (rest) => call(...rest));
    const isLast = args.length === parameters.length - 1;
    if (isLast && !command.givesList && parameters[args.length].name === markupType.name) {
      const marked = readMarked(p);
      if (Array.isArray(marked)) return mapped(p, marked, call);
      if (!(marked instanceof PartialMarkup)) return call(marked);
      return new PartialMarkup(marked.parameters, (rest) => call(marked.complete(rest)));
    }
    args.push(readArgument(p, command, args.length));
  }
  return command.givesList ? [call()] : call();
}

function readBraced(p: Parser): Scm[] {
  const items: Scm[] = [];
  p.block(() => {
    const marked = readMarked(p);
    if (marked instanceof PartialMarkup)
      p.fail('\\etc cannot stand within braces', p.placeOf(p.scanner.previous));
    for (const item of Array.isArray(marked) ? marked : [marked]) items.push(item);
  });
  return items;
}

function readMarked(p: Parser): Marked {
  const first = p.next;
  switch (first.kind) {
    case 'word':
    case 'string':
      return p.take().text;
    case '{':
      return readBraced(p);
    case '\\score':
      return list(commandNamed(p, 'score-markup'), readScoreBody(p, p.take()));
    case '\\markup':
    case '\\markuplist':
      p.take();
      return p.nested(() => readMarked(p));
    case 'unknown':
      p.reportUnknown(p.take());
      return '';
    case 'value':
    case 'scheme':
      if (first.value instanceof MarkupProcedure) return p.nested(() => readCommand(p));
      return fromValue(p, first, readComputedValue(p));
    default:
      return p.unexpected('a markup');
  }
}

/** What follows `\markup`: a markup, or the command that `\etc` makes of it. */
export function readMarkupBody(p: Parser): Scm {
  return p.inMode('markup', () => asOne(p, readMarked(p)));
}

export function readFullMarkup(p: Parser): Scm {
  p.take();
  return readMarkupBody(p);
}

export function readFullMarkupList(p: Parser): Scm {
  p.take();
  const marked = p.inMode('markup', () => readMarked(p));
  return Array.isArray(marked) ? listFrom(marked) : list(marked);
}
