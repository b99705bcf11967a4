import type { Location } from '../../base/index.ts';
import {
  Music,
  type MusicFunction,
  musicType,
  postEventType,
  voidMusic,
} from '../../music/index.ts';
import { type Scm, SchemeError, type Type, UNSPECIFIED, isOptional } from '../../scheme/index.ts';
import { describeValue } from '../embedded-scheme.ts';
import type { Token } from '../scanning/token.ts';
import { readArgument } from './arguments.ts';
import type { Parser } from './parser.ts';
import { PartialFunction } from './partial-functions.ts';

function givesMusic(callee: MusicFunction): boolean {
  return callee.result.name === musicType.name || callee.result.name === postEventType.name;
}

/** What stands in for the result of a call that went wrong, so that parsing can go on. */
function failedResult(callee: MusicFunction, place: Location): Scm {
  return givesMusic(callee) ? voidMusic().at(place) : UNSPECIFIED;
}

function wrongArgument(callee: MusicFunction, index: number, value: Scm): string {
  const expected = `Expecting ${callee.parameters[index].description}`;
  return `wrong type for argument ${index + 1}.  ${expected}, found ${describeValue(value)}`;
}

function invoke(p: Parser, callee: MusicFunction, args: readonly unknown[], place: Location): Scm {
  const { cx } = p;
  const outer = cx.location;
  cx.location = place;
  // The function may change the note names or define the very next command.
  p.scanner.rewind();
  try {
    const result = callee.invoke(cx, args);
    if (!givesMusic(callee)) return result;
    if (result instanceof Music) return result.at(place);
    p.error(`music function cannot return ${describeValue(result)}`, place);
  } catch (error) {
    if (!(error instanceof SchemeError)) throw error;
    p.error(error.message, error.location ?? place);
  } finally {
    cx.location = outer;
  }
  return failedResult(callee, place);
}

/** The call whose last argument is itself waiting for arguments. */
function chained(callee: MusicFunction, args: readonly unknown[], last: PartialFunction): Scm {
  const type = callee.parameters[args.length];
  return last.followedBy(callee.result, (cx, value) => {
    if (type.test(value)) return callee.invoke(cx, [...args, type.decode(value)]);
    throw new SchemeError('wrong-type-arg', wrongArgument(callee, args.length, value));
  });
}

function cutShort(callee: MusicFunction, args: readonly unknown[]): Scm {
  const missing = callee.parameters.slice(args.length);
  return new PartialFunction(callee.name, missing, callee.result, (cx, rest) => {
    const copies = args.map((each) => (each instanceof Music ? each.clone() : each));
    return callee.invoke(cx, [...copies, ...rest]);
  });
}

/** Leaves out an optional argument, and with it those that follow directly. */
function skipOptionals(parameters: readonly Type<unknown>[], args: unknown[]): void {
  for (const type of parameters.slice(args.length)) {
    if (!isOptional(type)) return;
    args.push(type.fallback);
  }
}

function readArguments(p: Parser, first: Token): Scm {
  const callee = first.value as MusicFunction;
  const { parameters } = callee;
  const args: unknown[] = [];
  let hasFailed = false;
  while (args.length < parameters.length) {
    const type = parameters[args.length];
    const start = p.next;
    if (p.accept('\\etc'))
      return hasFailed ? failedResult(callee, p.since(first)) : cutShort(callee, args);
    if (isOptional(type) && p.accept('\\default')) {
      skipOptionals(parameters, args);
      continue;
    }
    const maySkip = isOptional(type) && !parameters.slice(args.length).every(isOptional);
    const value = readArgument(p, type, maySkip);
    const isLast = args.length === parameters.length - 1;
    if (value === undefined) skipOptionals(parameters, args);
    else if (value instanceof PartialFunction && p.wasCutShort && isLast && !hasFailed)
      return chained(callee, args, value);
    else if (type.test(value)) args.push(type.decode(value));
    else {
      if (!hasFailed) p.errorIfNew(wrongArgument(callee, args.length, value), p.since(start));
      hasFailed = true;
      args.push(undefined);
    }
  }
  return hasFailed ? failedResult(callee, p.since(first)) : invoke(p, callee, args, p.since(first));
}

/** Reads the arguments of the function that comes next, calls it, and gives the result. */
export function readCall(p: Parser): Scm {
  const first = p.take();
  return p.nested(() => p.asMusic(() => readArguments(p, first)));
}
