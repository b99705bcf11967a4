import { MarkupProcedure, isMarkup } from '../../music/index.ts';
import { Pair, type Scm, T, as, toArray } from '../../scheme/index.ts';

/** Looks up what `\fromproperty` refers to. */
export type Fields = (name: string) => Scm | undefined;

/** Commands that print only one of their markups, and the place of that among their arguments. */
const PRINTED_ARGUMENT: Readonly<Record<string, number | undefined>> = {
  'with-dimensions-from-markup': 1,
  'with-dimension-from-markup': 2,
  'with-outline-markup': 1,
  'align-on-other-markup': 4,
  'page-ref-markup': 2,
  'footnote-markup': 0,
  'auto-footnote-markup': 0,
  'simple-markup': 0,
  'wordwrap-string-markup': 0,
  'justify-string-markup': 0,
  'string-lines-markup-list': 0,
  'tied-lyric-markup': 0,
};

function wordsOf(value: Scm | undefined, fields: Fields): string[] {
  if (typeof value === 'string') return value === '' ? [] : [value];
  if (!(value instanceof Pair)) return [];
  const command = value.car;
  if (!(command instanceof MarkupProcedure)) {
    return toArray(value).flatMap((each) => wordsOf(each, fields));
  }
  const args = toArray(value.cdr);
  switch (command.name) {
    case 'concat-markup':
      return wordsOf(wordsOf(args[0], fields).join(''), fields);
    case 'char-markup':
      return [String.fromCodePoint(as(T.index, args[0]) ?? 0xfffd)];
    case 'transparent-markup':
      return [];
    case 'first-visible-markup':
      return toArray(args[0])
        .map((each) => markupToString(each, fields))
        .filter((text) => text !== '')
        .slice(0, 1);
    case 'fromproperty-markup':
    case 'wordwrap-field-markup':
    case 'justify-field-markup': {
      const name = as(T.symbol, args[0]) ?? '';
      const found = fields(name);
      const others: Fields = (other) => (other === name ? undefined : fields(other));
      return isMarkup(found) ? wordsOf(found, others) : [];
    }
    default: {
      const only = PRINTED_ARGUMENT[command.name];
      const isPrinted = (i: number): boolean =>
        only === undefined ? /^markup/u.test(command.parameters[i]?.name ?? '') : i === only;
      return args.flatMap((each, i) => (isPrinted(i) ? wordsOf(each, fields) : []));
    }
  }
}

/** The words of a markup or a markup list, as for a PDF's title or a MIDI lyric. */
export function markupToString(markup: Scm | undefined, fields: Fields = () => undefined): string {
  return wordsOf(markup, fields).join(' ');
}
