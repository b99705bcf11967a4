import { CORE_FORMS } from './compiler/core-forms.ts';
import { DERIVED_FORMS } from './compiler/derived-forms.ts';
import { QUASIQUOTE } from './compiler/quasiquote.ts';
import { SYNTAX_CASE_FORMS } from './compiler/syntax-case.ts';
import { SYNTAX_RULES_FORMS } from './compiler/syntax-rules.ts';
import { FOLDER_PROCEDURES } from './files/folders.ts';
import { PATH_PROCEDURES } from './files/paths.ts';
import { FILE_PORT_PROCEDURES } from './files/ports.ts';
import { ANALYSIS_PROCEDURES } from './library/analysis.ts';
import { ARRAY_PROCEDURES } from './library/arrays.ts';
import { CHARACTER_PROCEDURES } from './library/characters.ts';
import { CONTROL_PROCEDURES } from './library/control.ts';
import { ENVIRONMENT_PROCEDURES } from './library/environment.ts';
import { HOOK_PROCEDURES } from './library/hooks.ts';
import { INPUT_PROCEDURES } from './library/input.ts';
import { ITERATION_PROCEDURES } from './library/iteration.ts';
import { MATCH_FORMS } from './library/match.ts';
import { MEMBERSHIP_PROCEDURES } from './library/membership.ts';
import { NUMBER_PROCEDURES } from './library/numbers.ts';
import { OPTIONAL_ARGUMENT_FORMS } from './library/optional-arguments.ts';
import { PAIR_PROCEDURES } from './library/pairs.ts';
import { PORT_PROCEDURES } from './library/ports.ts';
import { PROMPT_PROCEDURES } from './library/prompts.ts';
import { RANDOM_PROCEDURES } from './library/random.ts';
import { RECORD_PROCEDURES } from './library/records.ts';
import { REGEXP_PROCEDURES } from './library/regular-expressions.ts';
import { STRING_CHANGES } from './library/string-changes.ts';
import { CHARACTER_SET_PROCEDURES } from './library/character-sets.ts';
import { SELDOM_USED } from './library/seldom-used.ts';
import { STRING_FIELD_PROCEDURES } from './library/string-fields.ts';
import { STRING_PROCEDURES } from './library/strings.ts';
import { SUBSTRING_PROCEDURES } from './library/substrings.ts';
import { SYSTEM_PROCEDURES } from './library/system.ts';
import { TABLE_PROCEDURES } from './library/tables.ts';
import { TIME_PROCEDURES } from './library/time.ts';
import type { Definition } from './module.ts';
import { MODULE_FORMS } from './modules/forms.ts';
import { LOADING_PROCEDURES } from './modules/loading.ts';
import { MODULE_PROCEDURES } from './modules/reflection.ts';

/** Scheme's own keywords and procedures. */
export const SCHEME_DEFINITIONS: readonly Definition[] = [
  ...CORE_FORMS,
  ...DERIVED_FORMS,
  QUASIQUOTE,
  ...SYNTAX_RULES_FORMS,
  ...SYNTAX_CASE_FORMS,
  ...MODULE_FORMS,
  ...MODULE_PROCEDURES,
  ...LOADING_PROCEDURES,
  ...PATH_PROCEDURES,
  ...FOLDER_PROCEDURES,
  ...FILE_PORT_PROCEDURES,
  ...ANALYSIS_PROCEDURES,
  ...ARRAY_PROCEDURES,
  ...CHARACTER_PROCEDURES,
  ...CONTROL_PROCEDURES,
  ...ENVIRONMENT_PROCEDURES,
  ...HOOK_PROCEDURES,
  ...INPUT_PROCEDURES,
  ...ITERATION_PROCEDURES,
  ...MATCH_FORMS,
  ...MEMBERSHIP_PROCEDURES,
  ...NUMBER_PROCEDURES,
  ...OPTIONAL_ARGUMENT_FORMS,
  ...PAIR_PROCEDURES,
  ...PORT_PROCEDURES,
  ...PROMPT_PROCEDURES,
  ...RANDOM_PROCEDURES,
  ...RECORD_PROCEDURES,
  ...REGEXP_PROCEDURES,
  ...STRING_CHANGES,
  ...CHARACTER_SET_PROCEDURES,
  ...SELDOM_USED,
  ...STRING_FIELD_PROCEDURES,
  ...STRING_PROCEDURES,
  ...SUBSTRING_PROCEDURES,
  ...SYSTEM_PROCEDURES,
  ...TABLE_PROCEDURES,
  ...TIME_PROCEDURES,
];
