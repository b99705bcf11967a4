import { type Compilation, type Location, Slot, didYouMean, service } from '../base/index.ts';
import type { Definition } from '../scheme/index.ts';
import { decodeSource } from './decoding.ts';
import { setLanguage } from './languages.ts';
import { languageNames } from './note-names.ts';
import { Input } from './scanning/input.ts';
import type { Scanner } from './scanning/scanner.ts';
import { upgraded } from './upgrade/upgrade.ts';

/** What each standard include file defines or does, by its name. */
export const BUILT_IN_INCLUDES: Slot<
  ReadonlyMap<string, (cx: Compilation) => readonly Definition[]>
> = service('built-in includes');

/** Folders that the file's Scheme has added to the include path. */
export const ADDED_INCLUDE_PATH: Slot<string[]> = new Slot(() => []);

/** Speech synthesis, debugging aids, and the parts that LilyPond's own templates are made of. */
const UNSUPPORTED_INCLUDES = /^(festival|graphviz-init|guile-debugger|[a-z]+-tkit)\.ly$/;

function includeBuiltIn({ reading }: Scanner, name: string, place: Location): boolean {
  const { cx, scope } = reading;
  const load = cx.use(BUILT_IN_INCLUDES).get(name);
  const language = languageNames().find((each) => `${each}.ly` === name);
  cx.location = place;
  if (load)
    for (const definition of load(cx)) scope.define(definition.name, definition.valueIn(cx));
  else if (language) setLanguage(cx, language);
  return load !== undefined || language !== undefined;
}

/** Goes on reading in another file. One of the user's own hides a standard one of the same name. */
export function includeFile(scanner: Scanner, name: string, place: Location): void {
  const { cx } = scanner.reading;
  const isRelative = cx.flag('relative-includes');
  let found = cx.host.readFile(name, isRelative ? place.file.name : undefined);
  for (const folder of cx.use(ADDED_INCLUDE_PATH)) found ??= cx.host.readFile(`${folder}/${name}`);
  if (found) {
    const file = upgraded(cx, decodeSource(cx, found.path, found.bytes), place.file);
    scanner.inputs.push(new Input(file), place);
  } else if (!includeBuiltIn(scanner, name.replace(/^\.\//, ''), place)) {
    const standard = [
      ...cx.use(BUILT_IN_INCLUDES).keys(),
      ...languageNames().map((each) => `${each}.ly`),
    ];
    const problem = UNSUPPORTED_INCLUDES.test(name)
      ? `not supported: LilyPond's include file \`${name}'`
      : `cannot find file: \`${name}'${didYouMean(name, standard)}`;
    cx.diagnostics.error(problem, place);
    scanner.reading.lacksInclude = true;
  }
}
