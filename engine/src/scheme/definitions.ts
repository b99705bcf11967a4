import { CORE_FORMS } from './compiler/core-forms.ts';
import { DERIVED_FORMS } from './compiler/derived-forms.ts';
import { QUASIQUOTE } from './compiler/quasiquote.ts';
import { SYNTAX_RULES_FORMS } from './compiler/syntax-rules.ts';
import type { Definition } from './module.ts';

/** Scheme's own keywords and procedures. */
export const SCHEME_DEFINITIONS: readonly Definition[] = [
  ...CORE_FORMS,
  ...DERIVED_FORMS,
  QUASIQUOTE,
  ...SYNTAX_RULES_FORMS,
];
