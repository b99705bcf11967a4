import { type Compilation, Slot, didYouMean } from '../base/index.ts';
import { syntaxFunction } from '../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  define,
  listFrom,
  lookup,
  primitive,
  sym,
} from '../scheme/index.ts';
import { standardDrumNames } from './drum-names.ts';
import { DEFAULT_LANGUAGE, languageNames, noteNamesOf } from './note-names.ts';
import { READING, namesIn } from './reading.ts';

const SAVED_NAMES = new Slot<{ table?: Scm; language?: Scm }>(() => ({}));

function tableOf(names: ReadonlyMap<string, Scm> | undefined): Scm {
  return listFrom([...(names ?? [])].map(([name, value]) => new Pair(sym(name), value)));
}

function setNoteNames(cx: Compilation, table: Scm): void {
  const reading = cx.use(READING);
  reading.noteNames = namesIn(table);
  reading.topLevel.define('pitchnames', table);
}

export function setLanguage(cx: Compilation, language: string): void {
  // A file may have added languages of its own to the table, once it has asked for it.
  const { topLevel } = cx.use(READING);
  const builtIn = noteNamesOf(language.toLowerCase());
  const table = builtIn
    ? tableOf(builtIn)
    : lookup(topLevel.lookup('language-pitch-names'), language);
  if (table !== undefined) {
    topLevel.define('input-language', sym(language.toLowerCase()));
    return setNoteNames(cx, table);
  }
  const hint = didYouMean(language, languageNames());
  cx.diagnostics.warning(
    `Could not find language \`${language}'.  Ignoring${hint || '.'}`,
    cx.location,
  );
}

export const LANGUAGE_DEFINITIONS: readonly Definition[] = [
  syntaxFunction(
    'language',
    'Chooses the language of note names.',
    [T.string],
    T.void,
    setLanguage,
  ),
  syntaxFunction(
    'languageSaveAndChange',
    'Chooses a language, and remembers the one before.',
    [T.string],
    T.void,
    (cx, language) => {
      cx.use(SAVED_NAMES).table = tableOf(cx.use(READING).noteNames);
      cx.use(SAVED_NAMES).language = cx.use(READING).lookup('input-language');
      setLanguage(cx, language);
    },
  ),
  syntaxFunction('languageRestore', 'Goes back to the remembered language.', [], T.void, (cx) => {
    const { table, language } = cx.use(SAVED_NAMES);
    if (language !== undefined) cx.use(READING).topLevel.define('input-language', language);
    if (table !== undefined) setNoteNames(cx, table);
    else cx.diagnostics.warning('No other language was defined previously. Ignoring.', cx.location);
  }),
  primitive('note-names-language', [T.string], T.void, setLanguage),
  primitive('ly:parser-set-note-names', [T.list], T.void, setNoteNames),
  define('default-language', () => DEFAULT_LANGUAGE),
  define('input-language', () => sym(DEFAULT_LANGUAGE)),
  define('pitchnames', () => tableOf(noteNamesOf(DEFAULT_LANGUAGE))),
  define('drumPitchNames', () => tableOf(standardDrumNames())),
  define('language-pitch-names', () =>
    tableOf(new Map(languageNames().map((name) => [name, tableOf(noteNamesOf(name))]))),
  ),
];
