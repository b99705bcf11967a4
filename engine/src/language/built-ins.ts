// The engraver's own tables, read for their names. No text of a user is run here.
import { Compilation, type Host, once } from '../base/index.ts';
import { library, provideLibrary } from '../library.ts';
import { type ContextDefinition, MarkupProcedure, OutputDefinition } from '../music/index.ts';
import { withDefaults } from '../options.ts';
import type { Scm } from '../scheme/index.ts';
import {
  BUILT_IN_INCLUDES,
  READING,
  languageNames,
  noteNamesOf,
  provideParser,
  standardDrumNames,
} from '../syntax/index.ts';

const NO_HOST: Host = {
  readFile: () => undefined,
  readAsset: () => undefined,
  deflate: (bytes) => bytes,
  inflate: (bytes) => bytes,
  print: () => {},
  now: () => new Date(0),
};

function emptyCompilation(): Compilation {
  const cx = new Compilation(NO_HOST, withDefaults());
  provideLibrary(cx);
  provideParser(cx);
  return cx;
}

/** That in which the built-in values are made. */
export const compilation: () => Compilation = once(emptyCompilation);

function remembered<T>(find: (name: string) => T | undefined): (name: string) => T | undefined {
  const known = new Map<string, T>();
  return (name) => {
    const found = known.get(name) ?? find(name);
    if (found !== undefined) known.set(name, found);
    return found;
  };
}

/** The value of a built-in name. One that needs a font or a file to be made counts as `false`. */
export const builtIn: (name: string) => Scm | undefined = remembered((name) => {
  try {
    return library().get(name)?.valueIn(compilation());
  } catch {
    return false;
  }
});

export function markupCommand(name: string): MarkupProcedure | undefined {
  const value = builtIn(`${name}-markup`) ?? builtIn(`${name}-markup-list`);
  return value instanceof MarkupProcedure ? value : undefined;
}

/** Those of a language, or of a standard include file such as `arabic.ly`. */
export const noteNames: (language: string) => ReadonlyMap<string, Scm> | undefined = remembered(
  (name) => standardInclude(name)?.noteNames ?? noteNamesOf(name.replace(/\.ly$/, '')),
);

export const drumNames: () => ReadonlyMap<string, Scm> = once(standardDrumNames);

export const contexts: () => ReadonlyMap<string, ContextDefinition> = once(() => {
  const layout = builtIn('$defaultlayout');
  const all = layout instanceof OutputDefinition ? layout.contexts : [];
  return new Map(all.map((context) => [context.name, context]));
});

export function standardIncludes(): string[] {
  const languages = languageNames().map((name) => `${name}.ly`);
  return [...compilation().use(BUILT_IN_INCLUDES).keys(), ...languages];
}

interface StandardInclude {
  readonly defined: ReadonlyMap<string, Scm>;
  /** If it chooses any. */
  readonly noteNames?: ReadonlyMap<string, Scm> | undefined;
}

const standardInclude = remembered((file): StandardInclude | undefined => {
  const load = compilation().use(BUILT_IN_INCLUDES).get(file);
  if (!load) return undefined;
  const cx = emptyCompilation();
  try {
    const before = cx.use(READING).noteNames;
    const defined = new Map(load(cx).map((each) => [each.name, each.valueIn(cx)]));
    const after = cx.use(READING).noteNames;
    return { defined, noteNames: after === before ? undefined : after };
  } catch {
    // A template that builds a score from the file's variables needs a file.
    return { defined: new Map() };
  }
});

/** What a standard include file defines. */
export function definedIn(file: string): ReadonlyMap<string, Scm> | undefined {
  return standardInclude(file)?.defined;
}
