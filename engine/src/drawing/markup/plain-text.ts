import type { Compilation } from '../../base/index.ts';
import {
  MarkupProcedure,
  type TagEdit,
  editOf,
  editTagged,
  isMarkup,
  symbolsType,
} from '../../music/index.ts';
import { NIL, Pair, type Scm, T, as, list, toArray } from '../../scheme/index.ts';
import { SPELLINGS } from './spellings.ts';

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

interface Setting {
  readonly fields: Fields;
  readonly edits: readonly TagEdit[];
  /** Knows the tag groups. */
  readonly cx: Compilation | undefined;
  /** Given where a file asks for the text. Frames and signs are then spelt too. */
  readonly asked?: Asked;
}

/** The `layout` and `props` of a markup command. */
interface Asked {
  readonly layout: Scm;
  readonly props: Scm;
}

function spell(
  command: MarkupProcedure,
  args: readonly Scm[],
  setting: Setting,
): string | undefined {
  const { cx, asked } = setting;
  if (command.spelling && cx)
    return as(
      T.string,
      command.spelling.apply(cx, [asked?.layout ?? false, asked?.props ?? NIL, ...args]),
    );
  const text = (place: number): string => wordsOf(args[place], setting).join(' ');
  return asked && SPELLINGS[command.name]?.(text, args);
}

/** `change` is one pair of a name and a value, or a list of such. */
function overridden(setting: Setting, change: Scm): Setting {
  const { asked } = setting;
  if (!asked) return setting;
  const entries = change instanceof Pair && !(change.car instanceof Pair) ? list(change) : change;
  return { ...setting, asked: { ...asked, props: new Pair(entries, asked.props) } };
}

function wordsOf(value: Scm | undefined, setting: Setting): string[] {
  const text = as(T.string, value);
  if (text !== undefined) return text === '' ? [] : [text];
  if (!(value instanceof Pair)) return [];
  const command = value.car;
  if (!(command instanceof MarkupProcedure)) {
    return toArray(value).flatMap((each) => wordsOf(each, setting));
  }
  const args = toArray(value.cdr);
  const edit = editOf(command.name, args);
  if (edit) return wordsOf(args.at(-1), { ...setting, edits: [edit, ...setting.edits] });
  const spelt = spell(command, args, setting);
  if (spelt !== undefined) return wordsOf(spelt, setting);
  switch (command.name) {
    case 'override-markup':
      return wordsOf(args[1], overridden(setting, args[0]));
    case 'tag-markup':
    case 'tag-list-markup-list':
      return editTagged(setting.cx, as(symbolsType, args[0]) ?? [], args[1], setting.edits).flatMap(
        ({ content, edits }) => wordsOf(content, { ...setting, edits }),
      );
    case 'concat-markup':
      return wordsOf(wordsOf(args[0], setting).join(''), setting);
    case 'char-markup':
      return [String.fromCodePoint(as(T.index, args[0]) ?? 0xfffd)];
    case 'transparent-markup':
      return [];
    case 'first-visible-markup':
      return toArray(args[0])
        .map((each) => wordsOf(each, setting).join(' '))
        .filter((text) => text !== '')
        .slice(0, 1);
    case 'fromproperty-markup':
    case 'wordwrap-field-markup':
    case 'justify-field-markup': {
      const name = as(T.symbol, args[0]) ?? '';
      const { fields } = setting;
      const found = fields(name);
      const others: Fields = (other) => (other === name ? undefined : fields(other));
      return isMarkup(found) ? wordsOf(found, { ...setting, fields: others }) : [];
    }
    default: {
      const only = PRINTED_ARGUMENT[command.name];
      const isPrinted = (i: number): boolean =>
        only === undefined ? /^markup/u.test(command.parameters[i]?.name ?? '') : i === only;
      return args.flatMap((each, i) => (isPrinted(i) ? wordsOf(each, setting) : []));
    }
  }
}

/** The words of a markup or a markup list, as for a PDF's title or a MIDI lyric. */
export function markupToString(
  markup: Scm | undefined,
  fields: Fields = () => undefined,
  cx?: Compilation,
  asked?: Asked,
): string {
  return wordsOf(markup, { fields, edits: [], cx, asked }).join(' ');
}
