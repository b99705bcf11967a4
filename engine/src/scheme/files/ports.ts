import { type Compilation, type SideFiles, SourceFile } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { withValues } from '../library/control.ts';
import { InputPort, withInputFrom } from '../library/input.ts';
import { CURRENT_OUTPUT, OUTPUT_PORT, OutputPort } from '../library/ports.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { alias, optional, primitive, variadic } from '../primitive.ts';
import { T } from '../type.ts';
import { noSuchFile } from './folders.ts';

/** Scheme reads only what an include could. */
export function openSource(cx: Compilation, name: string): SourceFile {
  const found = cx.host.readFile(name, (machineOf(cx).site ?? cx.location)?.file.name);
  if (found) return new SourceFile(found.path, new TextDecoder().decode(found.bytes));
  throw Object.assign(noSuchFile('open-file', name), { message: `cannot find file: \`${name}'` });
}

/** Where files may not be written, the run goes on, and says what was left out. */
function sideFilesFor(cx: Compilation, name: string): SideFiles | undefined {
  const { sideFiles, isSafe } = cx.host;
  if (!sideFiles || sideFiles.isTransient) {
    const reason = isSafe ? 'in safe mode' : 'without -dwrite-files';
    cx.diagnostics.unsupported(
      `writing a file from Scheme (${name}) ${reason}`,
      machineOf(cx).site,
    );
    return sideFiles?.refusalOf(name) ? undefined : sideFiles;
  }
  const refusal = sideFiles.refusalOf(name);
  if (refusal) throw new SchemeError('system-error', `cannot write \`${name}': ${refusal}`);
  return sideFiles;
}

function openOutput(cx: Compilation, name: string, appends: boolean = false): OutputPort {
  return new OutputPort(sideFilesFor(cx, name)?.open(name, appends) ?? (() => undefined));
}

/** What was there before the run is not the score's to remove. */
function takeBack(cx: Compilation, name: string): string | undefined {
  const sideFiles = sideFilesFor(cx, name);
  const text = sideFiles?.remove(name);
  if (sideFiles && !sideFiles.isTransient && text === undefined) {
    const problem = `cannot remove \`${name}': a score removes only what it has just written`;
    cx.diagnostics.warning(problem, machineOf(cx).site);
  }
  return text;
}

export const FILE_PORT_PROCEDURES: readonly Definition[] = [
  variadic(
    'open-input-file',
    [T.string],
    T.any,
    T.any,
    (cx, _options, name) => new InputPort(openSource(cx, name)),
  ),
  variadic('open-output-file', [T.string], T.any, OUTPUT_PORT, (cx, _options, name) =>
    openOutput(cx, name),
  ),
  variadic('open-file', [T.string, T.string], T.any, T.any, (cx, _options, name, mode) =>
    mode.startsWith('r')
      ? new InputPort(openSource(cx, name))
      : openOutput(cx, name, mode.startsWith('a')),
  ),
  variadic('call-with-input-file', [T.string, T.procedure], T.any, T.any, (cx, _, name, use) =>
    use.apply(cx, [new InputPort(openSource(cx, name))]),
  ),
  variadic('with-input-from-file', [T.string, T.procedure], T.any, T.any, (cx, _, name, run) =>
    withInputFrom(cx, new InputPort(openSource(cx, name)), run),
  ),
  variadic('call-with-output-file', [T.string, T.procedure], T.any, T.any, (cx, _, name, use) =>
    use.apply(cx, [openOutput(cx, name)]),
  ),
  variadic('with-output-to-file', [T.string, T.procedure], T.any, T.any, (cx, _, name, write) =>
    withValues([cx.use(CURRENT_OUTPUT)], [openOutput(cx, name)], () => write.apply(cx, [])),
  ),
  primitive('delete-file', [T.string], T.void, (cx, name) => void takeBack(cx, name)),
  primitive('rename-file', [T.string, T.string], T.void, (cx, from, to) => {
    const text = takeBack(cx, from);
    if (text !== undefined) sideFilesFor(cx, to)?.open(to, false)(text);
  }),
  alias('ly:rename-file', 'rename-file'),
  // A folder is made when a file in it is written.
  primitive(
    'mkdir',
    [T.string, optional(T.any)],
    T.void,
    (cx, name) => void sideFilesFor(cx, name),
  ),
  alias('mkdir-if-not-exist', 'mkdir'),
];
