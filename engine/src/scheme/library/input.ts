import { type Compilation, Location, Slot, SourceFile } from '../../base/index.ts';
import { wrongType } from '../errors.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, orFalse, predicate, primitive } from '../primitive.ts';
import { nextDatumAt, readScheme } from '../reader.ts';
import { T, type Type, instanceType, plainType } from '../type.ts';
import { END_OF_FILE, Pair, type Procedure, type Scm, mutable } from '../values.ts';
import { CHARACTER } from './characters.ts';
import { Parameter, withValues } from './control.ts';

const STRING_NAME = '<string>';

export class InputPort {
  readonly name = 'input port';
  at = 0;

  constructor(public file: SourceFile) {}

  /** The next characters that a sticky pattern matches. */
  take(pattern: RegExp, consume: boolean = true): string | undefined {
    if (this.at >= this.file.text.length) return undefined;
    pattern.lastIndex = this.at;
    const [taken] = pattern.exec(this.file.text) as RegExpExecArray;
    if (consume) this.at += taken.length;
    return taken;
  }

  putBack(text: string): void {
    const { file, at } = this;
    if (file.text.endsWith(text, at)) this.at -= text.length;
    else this.file = new SourceFile(file.name, file.text.slice(0, at) + text + file.text.slice(at));
  }
}

export const INPUT_PORT: Type<InputPort> = instanceType('input-port?', 'input port', InputPort);

function stringPort(text: string): InputPort {
  return new InputPort(new SourceFile(STRING_NAME, text));
}

/** A score has no terminal to read from, so this starts at its end. */
const CURRENT_INPUT = new Slot(() => new Parameter(stringPort('')));
const SOURCE = optional(INPUT_PORT);

function orCurrent(cx: Compilation, port: InputPort | undefined): InputPort {
  const source = port ?? cx.use(CURRENT_INPUT).value;
  if (source instanceof InputPort) return source;
  throw wrongType('read', 1, 'input port', source);
}

export function withInputFrom(cx: Compilation, port: InputPort, run: Procedure): Scm {
  return withValues([cx.use(CURRENT_INPUT)], [port], () => run.apply(cx, []));
}

function read(cx: Compilation, port: InputPort): Scm {
  if (nextDatumAt(port.file, port.at) >= port.file.text.length) return END_OF_FILE;
  const { datum, end } = readScheme(cx, port.file, port.at);
  port.at = end;
  return datum;
}

function nextCharacter(port: InputPort, consume: boolean): Scm {
  const character = port.take(/[^]/uy, consume);
  return character === undefined ? END_OF_FILE : CHARACTER.encode(character);
}

/** `ending` says what becomes of the delimiter: `trim`, `concat`, `peek` or `split`. */
function readUpTo(port: InputPort, delimiters: string, ending: string): Scm {
  const escaped = [...delimiters].map((each) => `\\u{${each.codePointAt(0)?.toString(16)}}`);
  const text = mutable(port.take(new RegExp(`[^${escaped.join('')}]*`, 'uy')) ?? END_OF_FILE);
  if (ending === 'peek') return text;
  const end = nextCharacter(port, true);
  if (ending === 'split') return new Pair(text, end);
  return ending === 'concat' && end !== END_OF_FILE
    ? mutable(`${text}${CHARACTER.decode(end)}`)
    : text;
}

function take(port: InputPort, count: number | undefined): string | undefined {
  return port.take(count === undefined ? /[^]*/y : new RegExp(`[^]{0,${count}}`, 'uy'));
}

function placeOf({ file, at }: InputPort): Location {
  return new Location(file, at);
}

const ENDING = optional(T.symbol, 'trim');

export const INPUT_PROCEDURES: readonly Definition[] = [
  define('current-input-port', (cx) => cx.use(CURRENT_INPUT)),
  primitive('open-input-string', [T.string], INPUT_PORT, (_cx, text) => stringPort(text)),
  primitive('call-with-input-string', [T.string, T.procedure], T.any, (cx, text, use) =>
    use.apply(cx, [stringPort(text)]),
  ),
  primitive('with-input-from-port', [INPUT_PORT, T.procedure], T.any, withInputFrom),
  primitive('with-input-from-string', [T.string, T.procedure], T.any, (cx, text, run) =>
    withInputFrom(cx, stringPort(text), run),
  ),
  primitive('read', [SOURCE], T.any, (cx, port) => read(cx, orCurrent(cx, port))),
  primitive('read-char', [SOURCE], T.any, (cx, port) => nextCharacter(orCurrent(cx, port), true)),
  primitive('peek-char', [SOURCE], T.any, (cx, port) => nextCharacter(orCurrent(cx, port), false)),
  primitive('char-ready?', [SOURCE], T.boolean, () => true),
  primitive('read-line', [SOURCE, ENDING], T.any, (cx, port, ending) =>
    readUpTo(orCurrent(cx, port), '\n', ending),
  ),
  primitive('read-delimited', [T.string, SOURCE, ENDING], T.any, (cx, delimiters, port, ending) =>
    readUpTo(orCurrent(cx, port), delimiters, ending),
  ),
  primitive(
    'read-string',
    [SOURCE, optional(T.index)],
    T.string,
    (cx, port, count) => take(orCurrent(cx, port), count) ?? '',
  ),
  primitive('get-string-n', [INPUT_PORT, T.index], T.any, (_cx, port, count) =>
    mutable(take(port, count) ?? END_OF_FILE),
  ),
  alias('get-string-all', 'read-string'),
  alias('get-line', 'read-line'),
  alias('get-char', 'read-char'),
  alias('lookahead-char', 'peek-char'),
  primitive('unread-char', [CHARACTER, SOURCE], CHARACTER, (cx, text, port) => {
    orCurrent(cx, port).putBack(text);
    return text;
  }),
  primitive('unread-string', [T.string, SOURCE], T.void, (cx, text, port) =>
    orCurrent(cx, port).putBack(text),
  ),
  primitive('unget-char', [INPUT_PORT, CHARACTER], T.void, (_cx, port, text) => port.putBack(text)),
  primitive('unget-string', [INPUT_PORT, T.string], T.void, (_cx, port, text) =>
    port.putBack(text),
  ),
  primitive('port-filename', [INPUT_PORT], orFalse(T.string), (_cx, { file }) =>
    file.name === STRING_NAME ? undefined : file.name,
  ),
  primitive('port-line', [INPUT_PORT], T.index, (_cx, port) => placeOf(port).line - 1),
  primitive('port-column', [INPUT_PORT], T.index, (_cx, port) => placeOf(port).column - 1),
  define('the-eof-object', () => END_OF_FILE),
  predicate(plainType('eof-object?', 'end of file', (value) => value === END_OF_FILE)),
];
