import { type Compilation, Slot, SourceFile } from '../../base/index.ts';
import { wrongType } from '../errors.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, predicate, primitive, variadic } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { nextDatumAt, readScheme } from '../reader.ts';
import { T, type Type, instanceType, plainType, unionType } from '../type.ts';
import { END_OF_FILE, Pair, type Scm, UNSPECIFIED } from '../values.ts';
import { CHARACTER } from './characters.ts';
import { Parameter, withValues } from './control.ts';
import { formatText } from './format.ts';

/** With no `sink`, it collects what is written. */
export class OutputPort {
  readonly name = 'output port';
  text = '';

  constructor(readonly sink?: (text: string) => void) {}
}

export class InputPort {
  readonly name = 'input port';
  at = 0;

  constructor(readonly file: SourceFile) {}

  /** The next characters that a sticky pattern matches. */
  take(pattern: RegExp, consume: boolean = true): string | undefined {
    if (this.at >= this.file.text.length) return undefined;
    pattern.lastIndex = this.at;
    const [taken] = pattern.exec(this.file.text) as RegExpExecArray;
    if (consume) this.at += taken.length;
    return taken;
  }
}

export const OUTPUT_PORT: Type<OutputPort> = instanceType(
  'output-port?',
  'output port',
  OutputPort,
);
const INPUT = instanceType('input-port?', 'input port', InputPort);
const PORT = unionType('port?', 'port', OUTPUT_PORT, INPUT);

/** `#f` asks for a string, and `#t` stands for the current output. */
export const PORT_OR_FALSE: Type<Scm> = unionType(
  'port?',
  'port or boolean',
  OUTPUT_PORT,
  T.boolean,
);

export const CURRENT_OUTPUT: Slot<Parameter> = new Slot(
  (cx) => new Parameter(new OutputPort((text) => cx.host.print(text))),
);

function errorPort(cx: Compilation): OutputPort {
  return new OutputPort((text) => {
    if (text.trim() !== '') cx.diagnostics.message(text.replace(/^\n|\n$/g, ''));
  });
}

/** Writes to a port, or to the current output. For `#f` it gives the text instead. */
export function writeTo(cx: Compilation, port: Scm | undefined, text: string): Scm {
  machineOf(cx).allocate(text.length + 1);
  if (port === false) return text;
  const target = port instanceof OutputPort ? port : cx.use(CURRENT_OUTPUT).value;
  if (!(target instanceof OutputPort)) throw wrongType('display', 2, 'output port', target);
  if (target.sink) target.sink(text);
  else target.text += text;
  return UNSPECIFIED;
}

function collect(write: (port: OutputPort) => void): string {
  const port = new OutputPort();
  write(port);
  return port.text;
}

function read(cx: Compilation, port: InputPort): Scm {
  if (nextDatumAt(port.file, port.at) >= port.file.text.length) return END_OF_FILE;
  const { datum, end } = readScheme(cx, port.file, port.at);
  port.at = end;
  return datum;
}

function stringPort(text: string): InputPort {
  return new InputPort(new SourceFile('<string>', text));
}

function nextCharacter(port: InputPort, consume: boolean): Scm {
  const character = port.take(/[^]/uy, consume);
  return character === undefined ? END_OF_FILE : CHARACTER.encode(character);
}

/** `ending` says what becomes of the line's end: `trim`, `concat`, `peek` or `split`. */
function readLine(_cx: Compilation, port: InputPort, ending: string): Scm {
  const line = port.take(/[^\n]*/y) ?? END_OF_FILE;
  if (ending === 'peek') return line;
  const end = nextCharacter(port, true);
  if (ending === 'split') return new Pair(line, end);
  return ending === 'concat' && end !== END_OF_FILE ? `${line}\n` : line;
}

const INPUT_PROCEDURES: readonly Definition[] = [
  primitive('open-input-string', [T.string], INPUT, (_cx, text) => stringPort(text)),
  primitive('call-with-input-string', [T.string, T.procedure], T.any, (cx, text, use) =>
    use.apply(cx, [stringPort(text)]),
  ),
  primitive('read', [INPUT], T.any, read),
  primitive('read-char', [INPUT], T.any, (_cx, port) => nextCharacter(port, true)),
  primitive('peek-char', [INPUT], T.any, (_cx, port) => nextCharacter(port, false)),
  primitive('read-line', [INPUT, optional(T.symbol, 'trim')], T.any, readLine),
  primitive('read-string', [INPUT], T.string, (_cx, port) => port.take(/[^]*/y) ?? ''),
  alias('get-string-all', 'read-string'),
  predicate(plainType('eof-object?', 'end of file', (value) => value === END_OF_FILE)),
];

export const PORT_PROCEDURES: readonly Definition[] = [
  ...INPUT_PROCEDURES,
  ...[OUTPUT_PORT, INPUT, PORT].map(predicate),
  define('current-output-port', (cx) => cx.use(CURRENT_OUTPUT)),
  define('current-error-port', (cx) => new Parameter(errorPort(cx))),
  alias('current-warning-port', 'current-error-port'),
  primitive('display', [T.any, optional(OUTPUT_PORT)], T.any, (cx, value, port) =>
    writeTo(cx, port, printValue(value)),
  ),
  primitive('write', [T.any, optional(OUTPUT_PORT)], T.any, (cx, value, port) =>
    writeTo(cx, port, printValue(value, true)),
  ),
  primitive('write-line', [T.any, optional(OUTPUT_PORT)], T.any, (cx, value, port) =>
    writeTo(cx, port, `${printValue(value)}\n`),
  ),
  variadic('pretty-print', [T.any], T.any, T.any, (cx, [port], value) =>
    writeTo(cx, port || undefined, `${printValue(value, true)}\n`),
  ),
  primitive('write-char', [CHARACTER, optional(OUTPUT_PORT)], T.any, (cx, text, port) =>
    writeTo(cx, port, text),
  ),
  primitive('newline', [optional(OUTPUT_PORT)], T.any, (cx, port) => writeTo(cx, port, '\n')),
  variadic('format', [T.any], T.any, T.any, (cx, rest, first) => {
    const [port, template, ...values] =
      typeof first === 'string' ? [false, first, ...rest] : [first, ...rest];
    if (typeof template !== 'string') throw wrongType('format', 2, 'string', template ?? false);
    return writeTo(cx, port, formatText(template, values));
  }),
  alias('simple-format', 'format'),
  primitive('object->string', [T.any], T.string, (_cx, value) => printValue(value, true)),
  primitive('open-output-string', [], OUTPUT_PORT, () => new OutputPort()),
  primitive('get-output-string', [OUTPUT_PORT], T.string, (_cx, port) => port.text),
  primitive('call-with-output-string', [T.procedure], T.string, (cx, write) =>
    collect((port) => write.apply(cx, [port])),
  ),
  primitive('with-output-to-string', [T.procedure], T.string, (cx, write) =>
    collect((port) => withValues([cx.use(CURRENT_OUTPUT)], [port], () => write.apply(cx, []))),
  ),
  primitive('with-output-to-port', [OUTPUT_PORT, T.procedure], T.any, (cx, port, write) =>
    withValues([cx.use(CURRENT_OUTPUT)], [port], () => write.apply(cx, [])),
  ),
  primitive('set-port-encoding!', [PORT, T.string], T.void, (cx, _port, encoding) => {
    if (/^utf-?8$/i.test(encoding)) return;
    cx.diagnostics.unsupported(`the port encoding ${encoding}`, machineOf(cx).site);
  }),
  // No port holds a buffer or a file open, so there is nothing to flush or release.
  ...[
    'force-output',
    'flush-all-ports',
    'close-port',
    'close-input-port',
    'close-output-port',
    'close',
  ].map((name) => primitive(name, [optional(PORT)], T.void, () => undefined)),
];
