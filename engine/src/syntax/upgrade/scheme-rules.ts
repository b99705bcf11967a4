import { SCHEME } from './regions.ts';
import { type Draft, type Edit, replacing } from './rule.ts';

/** Within `#{ #}`, Scheme once needed a `$` to reach the function's own variables. */
export function dollarsInScheme(draft: Draft): Edit[] {
  const dollars = draft.matches(
    /(?<=[#\s(,])\$(?=[A-Za-z(])(?!default(?:paper|layout|midi|header)|current-book)/g,
  );
  return dollars
    .filter(({ index }) => draft.text[index - 1] === '#' || draft.regions[index] === SCHEME)
    .map((match) => replacing(match, ''));
}

/** `ly:export` marked a value for the parser, which `$` now does. */
export function exportCalls(draft: Draft): Edit[] {
  const edits = draft.matches(/(#?)\(\s*ly:export\s+/g).flatMap((match) => {
    const end = draft.groupEnd(match.index + match[1].length);
    return [replacing(match, match[1] && '$'), { start: end - 1, end, text: '' }];
  });
  return edits.sort((a, b) => a.start - b.start);
}

const PROCEDURES_OF_THE_PARSER = String.raw`ly:parser-(?:lookup|define!|error|include-string|clone|output-name|set-note-names)|scorify-music|add-(?:score|text|music)|make-part-combine-music|collect-(?:scores|music)-for-book|print-book-with-defaults|note-names-language`;

export const PARSER_ARGUMENTS: RegExp = new RegExp(
  String.raw`(\((?:${PROCEDURES_OF_THE_PARSER}))\s+parser(?![\w-])`,
  'g',
);

/** Music functions no longer take the parser and the location; they can ask for them. */
export function parserParameters(draft: Draft): Edit[] {
  const heads =
    /(\(define-(?:music|event|scheme|void)-function\s*\(\s*)(parser|P|p)\s+(location|L|l)(?![\w-])\s*/g;
  const uses = draft.matches(/(?<![\w'*:-])(?:parser|location)(?![\w*-])/g);
  const edits = new Map<number, Edit>();
  for (const head of draft.matches(heads)) {
    const body = head.index + head[0].length;
    const end = draft.groupEnd(head.index);
    for (const use of uses.filter(({ index }) => index >= head.index && index < end)) {
      if (use.index < body) edits.delete(use.index);
      else if (draft.regions[use.index] === SCHEME)
        edits.set(use.index, replacing(use, `(*${use[0]}*)`));
    }
    edits.set(head.index, replacing(head, head[1]));
  }
  return [...edits.values()].sort((a, b) => a.start - b.start);
}
