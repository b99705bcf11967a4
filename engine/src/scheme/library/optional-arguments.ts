// The forms of `(ice-9 optargs)` that take a list of arguments apart, in terms of `lambda*`.
import { callOf, builtInKeyword } from '../compiler/derived-forms.ts';
import { type Macro, macro, operandsOf, partsOf } from '../compiler/scope.ts';
import { cons, list, listFrom } from '../lists.ts';
import type { Definition } from '../module.ts';
import { Sym, keyword } from '../values.ts';

/** What is left of the list stays under its name. */
function letOptional(name: string): Macro {
  return macro(name, (form, cx) => {
    const [rest, bindings, ...body] = operandsOf(form, 3);
    const left = rest instanceof Sym ? rest : new Sym('rest');
    const formals = list(keyword('optional'), ...partsOf(bindings, form), keyword('rest'), left);
    return callOf('apply', list(builtInKeyword(cx, 'lambda*'), formals, ...body), rest);
  });
}

function letKeywords(name: string): Macro {
  return macro(name, (form, cx) => {
    const [rest, allowsOthers, bindings, ...body] = operandsOf(form, 4);
    const others = allowsOthers === false ? [] : [keyword('allow-other-keys')];
    const formals = list(keyword('key'), ...partsOf(bindings, form), ...others);
    return callOf('apply', list(builtInKeyword(cx, 'lambda*'), formals, ...body), rest);
  });
}

export const OPTIONAL_ARGUMENT_FORMS: readonly Definition[] = [
  ...['let-optional', 'let-optional*'].map(letOptional),
  ...['let-keywords', 'let-keywords*'].map(letKeywords),
  macro('defmacro*', (form, cx) => {
    const [name, formals, ...body] = operandsOf(form, 3);
    const expander = cons(builtInKeyword(cx, 'lambda*'), listFrom([formals, ...body]));
    const args = new Sym('arguments');
    return list(
      builtInKeyword(cx, 'define-macro'),
      cons(name, args),
      callOf('apply', expander, args),
    );
  }),
];
