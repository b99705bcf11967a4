import type { Definition } from '../scheme/index.ts';
import { BOOK_DEFINITIONS } from './book-definitions.ts';
import { LANGUAGE_DEFINITIONS } from './languages.ts';
import { PARSER_DEFINITIONS } from './parser-definitions.ts';
import { PRINTING_DEFINITIONS } from './printing/definitions.ts';
import { OLD_COMMANDS } from './upgrade/old-commands.ts';

export { decodeSource, decodeText } from './decoding.ts';
export { BUILT_IN_INCLUDES } from './includes.ts';
export { standardDrumNames } from './drum-names.ts';
export { DEFAULT_LANGUAGE, languageNames, noteNamesOf } from './note-names.ts';
export { READING } from './reading.ts';
export { MODE_COMMANDS } from './parsing/contexts.ts';
export {
  isDigit,
  isLetter,
  isSpace,
  nameEnd,
  readString,
  textWordEnd,
} from './scanning/characters.ts';
export { KEYWORD_NAMES, type Keyword, type Mode } from './scanning/token.ts';
export { parseFile, provideParser } from './parse-file.ts';
export { upgradeRules, upgradeText, versionOf, withVersion } from './upgrade/upgrade.ts';
export { LANGUAGE_VERSION, type Version, compareVersions, parseVersion } from './version.ts';

export const SYNTAX_DEFINITIONS: readonly Definition[] = [
  ...BOOK_DEFINITIONS,
  ...LANGUAGE_DEFINITIONS,
  ...OLD_COMMANDS,
  ...PARSER_DEFINITIONS,
  ...PRINTING_DEFINITIONS,
];
export { applySettings } from './parsing/definitions.ts';
