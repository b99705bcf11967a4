import type { Compilation } from '../../base/index.ts';
import {
  BOTTOM,
  ContextDefinition,
  FIELD_ORIGINS,
  Music,
  OutputDefinition,
  type OutputKind,
  checkPaperVariable,
  settingsIn,
} from '../../music/index.ts';
import { Module, UNSPECIFIED, plain } from '../../scheme/index.ts';
import { isAtAssignment, readAssignment } from './assignments.ts';
import { readOperations } from './modifications.ts';
import { readMusicOrValue } from './music.ts';
import { isComputed, readComputedValue } from './names.ts';
import type { Parser } from './parser.ts';
import { readBlockValue } from './values.ts';

type Check = typeof checkPaperVariable;

/** Reads a block whose assignments go to a scope of its own. */
function readScope(p: Parser, scope: Module, readOther: () => void, check?: Check): void {
  const readItem = (): void => {
    if (!isAtAssignment(p)) return readOther();
    const place = p.placeOf(p.next);
    const name = readAssignment(p);
    check?.(p.cx, name, scope.own(name) ?? false, place);
  };
  p.inMode('plain', () => p.reading.within(scope, () => p.block(readItem)));
}

const noteOrigin: Check = (cx, name, value, place) => {
  const origins = cx.use(FIELD_ORIGINS);
  origins.set(name, (origins.get(name) ?? new Map()).set(plain(value), place));
};

/** `\header { ... }`, which adds to the fields of `start`. */
export function readHeader(p: Parser, start?: Module): Module {
  p.take();
  const header = start ? new Module().copyFrom(start) : new Module();
  readScope(
    p,
    header,
    () => {
      if (!isComputed(p.next)) p.unexpected('a field such as title = "..."');
      const value = readComputedValue(p);
      if (value instanceof Module) header.copyFrom(value);
    },
    noteOrigin,
  );
  return header;
}

/** `\context { \Staff ... }` */
export function readContextDefinition(p: Parser): ContextDefinition {
  p.take();
  const { base = new ContextDefinition(), isBaseShared, operations } = readOperations(p);
  const made = base.modified(operations);
  const { scope } = p.reading;
  if (isBaseShared && scope.own(base.name) === base) scope.define(base.name, made);
  return made;
}

/** Music in a `\layout` block changes the defaults of every context that its commands address. */
export function applySettings(cx: Compilation, output: OutputDefinition, settings: Music): void {
  for (const { context = BOTTOM, operation } of settingsIn(settings)) {
    const addressed = output.contexts.filter((definition) => definition.isAlias(context));
    for (const definition of addressed)
      output.set(definition.name, definition.modified([operation]));
    if (addressed.length > 0 || output.kind === 'midi') continue;
    cx.diagnostics.warning(`Cannot find context-def \\${context}`, operation.origin);
  }
}

function readOutputItem(p: Parser, output: OutputDefinition): void {
  const first = p.next;
  const value = isComputed(first)
    ? readComputedValue(p)
    : (readBlockValue(p) ?? p.asMusic(() => readMusicOrValue(p)));
  if (value instanceof OutputDefinition) output.scope.copyFrom(value.scope);
  else if (value instanceof Music) applySettings(p.cx, output, value);
  else if (value instanceof ContextDefinition) {
    if (value.name) output.set(value.name, value);
    else
      p.errorIfNew(
        'a context needs a \\name, or one to start from, such as \\Staff',
        p.since(first),
      );
  } else if (value !== UNSPECIFIED && first.kind !== 'scheme') {
    p.errorIfNew('bad expression type', p.since(first));
  }
  p.scanner.rewind();
}

/** `\paper`, `\layout` or `\midi`: each starts as a copy of the one that is in force. */
export function readOutputDefinition(p: Parser): OutputDefinition {
  const first = p.take();
  const output = p.reading.shelf.outputInForce(first.text as OutputKind).clone();
  readScope(p, output.scope, () => readOutputItem(p, output), checkPaperVariable);
  output.origin = p.since(first);
  return output;
}
