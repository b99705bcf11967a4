import { type Compilation, Slot } from '../../base/index.ts';
import { wrongType } from '../errors.ts';
import { listFrom } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, predicate, primitive, variadic } from '../primitive.ts';
import { displayed, printValue } from '../printer.ts';
import { T, type Type, instanceType, unionType } from '../type.ts';
import { type Scm, UNSPECIFIED, mutable } from '../values.ts';
import { CHARACTER } from './characters.ts';
import { Parameter, withValues } from './control.ts';
import { formatText } from './format.ts';
import { INPUT_PORT } from './input.ts';

/** With no `sink`, it collects what is written. */
export class OutputPort {
  readonly name = 'output port';
  text = '';

  constructor(readonly sink?: (text: string) => void) {}
}

export const OUTPUT_PORT: Type<OutputPort> = instanceType(
  'output-port?',
  'output port',
  OutputPort,
);
const PORT = unionType('port?', 'port', OUTPUT_PORT, INPUT_PORT);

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

const CURRENT_ERROR = new Slot((cx) => new Parameter(errorPort(cx)));

/** Writes to a port, or to the current output. For `#f` it gives the text instead. */
export function writeTo(cx: Compilation, port: Scm | undefined, text: string): Scm {
  machineOf(cx).allocate(text.length + 1);
  if (port === false) return mutable(text);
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

export const PORT_PROCEDURES: readonly Definition[] = [
  ...[OUTPUT_PORT, INPUT_PORT, PORT].map(predicate),
  define('current-output-port', (cx) => cx.use(CURRENT_OUTPUT)),
  define('current-error-port', (cx) => cx.use(CURRENT_ERROR)),
  define('stderr', (cx) => cx.use(CURRENT_ERROR).value),
  alias('current-warning-port', 'current-error-port'),
  primitive('display', [T.any, optional(OUTPUT_PORT)], T.any, (cx, value, port) =>
    writeTo(cx, port, displayed(value)),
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
  primitive('put-string', [OUTPUT_PORT, T.string], T.any, writeTo),
  primitive('put-char', [OUTPUT_PORT, CHARACTER], T.any, writeTo),
  ...['pk', 'peek'].map((name) =>
    variadic(name, [], T.any, T.any, (cx, values) => {
      writeTo(cx, undefined, `\n;;; ${printValue(listFrom(values), true)}\n`);
      return values.at(-1) ?? UNSPECIFIED;
    }),
  ),
  primitive('newline', [optional(OUTPUT_PORT)], T.any, (cx, port) => writeTo(cx, port, '\n')),
  variadic('format', [T.any], T.any, T.any, (cx, rest, first) => {
    const [port, template, ...values] = T.string.test(first)
      ? [false, first, ...rest]
      : [first, ...rest];
    if (!T.string.test(template ?? false))
      throw wrongType('format', 2, 'string', template ?? false);
    return writeTo(cx, port, formatText(T.string.decode(template), values));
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
  primitive('set-current-output-port', [OUTPUT_PORT], OUTPUT_PORT, (cx, port) =>
    OUTPUT_PORT.decode(cx.use(CURRENT_OUTPUT).apply(cx, [port])),
  ),
  primitive('with-error-to-port', [OUTPUT_PORT, T.procedure], T.any, (cx, port, write) =>
    withValues([cx.use(CURRENT_ERROR)], [port], () => write.apply(cx, [])),
  ),
  primitive('with-error-to-string', [T.procedure], T.string, (cx, write) =>
    collect((port) => withValues([cx.use(CURRENT_ERROR)], [port], () => write.apply(cx, []))),
  ),
  primitive('port-encoding', [PORT], T.string, () => 'UTF-8'),
  variadic('setvbuf', [PORT], T.any, T.void, () => undefined),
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
