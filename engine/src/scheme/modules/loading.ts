import { type Compilation, SourceFile } from '../../base/index.ts';
import { evaluateInCurrent } from '../compiler/compile.ts';
import { quoted } from '../compiler/derived-forms.ts';
import { macro, placeOf } from '../compiler/scope.ts';
import { SchemeError } from '../errors.ts';
import { folderOf, isAbsolute } from '../files/paths.ts';
import { openSource } from '../files/ports.ts';
import { alist, list, listFrom, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, type Module, type Variable, define } from '../module.ts';
import { alias, optional, orFalse, primitive } from '../primitive.ts';
import { nextDatumAt, readScheme } from '../reader.ts';
import { T, as } from '../type.ts';
import { NIL, Pair, type Scm, UNSPECIFIED } from '../values.ts';

/**
 * Evaluates every expression of a text, and gives the value of the last. A `define-module` in it
 * holds to its end.
 */
export function runFile(cx: Compilation, file: SourceFile, module: Module): Scm {
  const machine = machineOf(cx);
  const outer = machine.module;
  machine.module = module;
  try {
    let value: Scm = UNSPECIFIED;
    for (let at = 0; nextDatumAt(file, at) < file.text.length;) {
      const { datum, end } = readScheme(cx, file, at);
      value = evaluateInCurrent(cx, datum);
      at = end;
    }
    return value;
  } finally {
    machine.module = outer;
  }
}

function textsOf(cx: Compilation, variable: string): string[] {
  return toArray(machineOf(cx).library.lookup(variable)).flatMap(
    (each) => as(T.string, each) ?? [],
  );
}

/** Folders that safe mode closes are passed over, as if they held nothing. */
export function findOnLoadPath(cx: Compilation, name: string): SourceFile | undefined {
  const stems = isAbsolute(name)
    ? [name]
    : textsOf(cx, '%load-path').map((folder) => `${folder || '.'}/${name}`);
  const endings = textsOf(cx, '%load-extensions');
  for (const path of stems.flatMap((stem) => endings.map((ending) => stem + ending))) {
    const found = cx.host.mayRead?.(path) === false ? undefined : cx.host.readFile(path);
    if (found) return new SourceFile(found.path, new TextDecoder().decode(found.bytes));
  }
  return undefined;
}

/** A file that is not on the load path is looked for as an include is. */
function loadFromPath(cx: Compilation, name: string): Scm {
  return runFile(cx, findOnLoadPath(cx, name) ?? openSource(cx, name), machineOf(cx).module);
}

/** The name may lack its `.scm`. */
function load(cx: Compilation, name: string): Scm {
  let file: SourceFile;
  try {
    file = openSource(cx, name);
  } catch (error) {
    if (!(error instanceof SchemeError)) throw error;
    const from = machineOf(cx).site?.file.name ?? '';
    const beside = isAbsolute(name) ? undefined : findOnLoadPath(cx, fullPath(cx, from, name));
    const found = beside ?? findOnLoadPath(cx, name);
    if (!found) throw error;
    file = found;
  }
  return runFile(cx, file, machineOf(cx).module);
}

function fullPath(cx: Compilation, from: string, name: string): string {
  const path = `${folderOf(from)}/${name}`;
  return cx.host.absolutePath?.(path) ?? path;
}

function currentFileName(form: Pair, cx: Compilation): Scm {
  const name = (placeOf(form) ?? machineOf(cx).site)?.file.name;
  if (name === undefined || name.startsWith('<')) return false;
  return cx.host.isSafe ? name : (cx.host.absolutePath?.(name) ?? name);
}

export const LOADING_PROCEDURES: readonly Definition[] = [
  // There are no Scheme files of Burin's own, so the path starts empty.
  define('%load-path', () => NIL),
  define('%load-compiled-path', () => NIL),
  define('%load-extensions', () => list('.scm', '')),
  primitive('add-to-load-path', [T.string], T.void, (cx, folder) => {
    const others = textsOf(cx, '%load-path').filter((each) => each !== folder);
    const variable = machineOf(cx).library.variable('%load-path') as Variable;
    variable.value = listFrom([folder, ...others]);
  }),
  primitive(
    '%search-load-path',
    [T.string],
    orFalse(T.string),
    (cx, name) => findOnLoadPath(cx, name)?.name,
  ),
  primitive('load', [T.string], T.any, load),
  ...['primitive-load', 'include'].map((name) => alias(name, 'load')),
  primitive('load-from-path', [T.string, optional(T.any)], T.any, loadFromPath),
  ...['primitive-load-path', 'include-from-path', 'ly:load'].map((name) =>
    alias(name, 'load-from-path'),
  ),
  macro('current-filename', currentFileName),
  macro('current-source-location', (form) => {
    const place = placeOf(form);
    if (!place) return false;
    return quoted(
      alist({ line: place.line - 1, column: place.column - 1, filename: place.file.name }),
    );
  }),
];
