import { type Compilation, Slot, byDialect } from '../../../base/index.ts';

/** What a type of bar line becomes at a line break and between staves; `false` for nothing. */
export interface BarType {
  readonly atLineEnd: string | false;
  readonly atLineStart: string | false;
  /** One character for each of the bar line's; a space leaves that part out. */
  readonly span: string | false;
}

/** The part of a type's name that is drawn. What follows a hyphen only tells types apart. */
export function signsOf(name: string): string {
  return name.split('-')[0];
}

/** `true` stands for the type itself. */
type Form = string | boolean;
type Row = readonly [name: string, atLineEnd: Form, atLineStart: Form, span: Form];

export function barType(...[name, atLineEnd, atLineStart, span]: Row): BarType {
  return {
    atLineEnd: atLineEnd === true ? name : atLineEnd,
    atLineStart: atLineStart === true ? name : atLineStart,
    span: span === true ? signsOf(name) : span,
  };
}

/** A bar line that opens a passage, with a variant for each bar line that may end the line before. */
function opening(name: string, span: Form, ...endings: string[]): Row[] {
  return [
    [name, false, true, span],
    ...endings.map((ending): Row => [`${name}-${ending}`, ending, true, span]),
  ];
}

/** Whether the thick line of a winged bar line goes on between the staves. */
const spansWingedLines = byDialect({ '2.24': false, '2.26': true });

function builtInTypes(cx: Compilation): Row[] {
  const winged = spansWingedLines(cx) ? '.' : ' ';
  return [
    ...['|', '.', '||', '|.', '..', '|.|', '!', ';'].map((name): Row => [name, true, false, true]),
    ...['', ',', "'", 'k'].map((name): Row => [name, true, false, false]),
    ...['|', '||', '.'].map((ending): Row => [`x-${ending}`, ending, false, false]),
    ['-span|', true, false, '|'],
    ['|-s', false, true, '|'],
    ...opening('.|', true, '|', '||'),
    ...opening('.|:', '.|', '|', '||', '|.'),
    ...opening('[|:', `${winged}|`, '|', '||', '|.'),
    ...opening('S', '=', '|', '||'),
    ...opening('S.|:', ' .|', '|', '||'),
    [':|.', true, false, ' |.'],
    [':|]', true, false, ` |${winged}`],
    [':|.:', ':|.', '.|:', ' |.'],
    [':..:', ':|.', '.|:', ' ..'],
    [':|.|:', ':|.', '.|:', ' |.|'],
    [':.|.:', ':|.', '.|:', ' .|.'],
    [':|][|:', ':|]', '[|:', ` |${winged}${winged}|`],
    ['S-S', true, false, '='],
    ['S.|:-S', 'S', '.|:', ' .|'],
    ['|.S', '|.', 'S', '|.'],
    ['|.S-S', true, false, '|.'],
    [':|.S', ':|.', 'S', ' |.'],
    [':|.S-S', true, false, ' |.'],
    ['|.S.|:', '|.', 'S.|:', '|. .|'],
    ['|.S.|:-S', '|.S', '.|:', '|. .|'],
    [':|.S.|:', ':|.', 'S.|:', ' |. .|'],
    [':|.S.|:-S', ':|.S', '.|:', ' |. .|'],
  ];
}

/** The types of bar line by name; `\defineBarLine` adds to them. */
export const BAR_TYPES: Slot<Map<string, BarType>> = new Slot(
  (cx) => new Map(builtInTypes(cx).map((row) => [row[0], barType(...row)])),
  'setting',
);

export function spanSignsOf(cx: Compilation, name: string): string | undefined {
  return cx.use(BAR_TYPES).get(name)?.span || undefined;
}

/** What the first type that shows anything there shows at a line's end, middle or start. */
export function formOfFirst(
  cx: Compilation,
  names: readonly string[],
  side: number,
): string | undefined {
  const forms = names.map((name) => {
    const type = cx.use(BAR_TYPES).get(name);
    return side === 0
      ? signsOf(name) !== 'x' && name
      : side < 0
        ? type?.atLineEnd
        : type?.atLineStart;
  });
  return forms.find((form) => typeof form === 'string');
}
