import { markup } from '../../../drawing/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import { type Markup, markupType } from '../../../music/index.ts';
import { type Primitive, T, as, list, primitive, toArray } from '../../../scheme/index.ts';
import { C } from './words.ts';

/** The short fifth string of a banjo begins at this fret. */
const BANJO_PEG = 5;
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

function format(
  name: string,
  label: (context: Context, string: number, fret: number) => Markup,
): Primitive {
  return primitive(name, [contextType, T.integer, T.number], markupType, (_cx, ...args) =>
    label(...args),
  );
}

/** The rest of a fret, as a small fraction. */
function fretNumber(fret: number): Markup {
  const whole = Math.trunc(fret);
  if (whole === fret) return markup.vcenter.of(`${fret}`);
  const rest = markup.fontsize.of(-2.5, `${T.rational.decode(fret - whole)}`);
  const parts = [whole === 0 ? '' : `${whole}`, rest].map((part) => markup.vcenter.of(part));
  return markup.concat.of(list(...parts));
}

function stringCount(context: Context): number {
  return context.get(C.stringTunings)?.length ?? 0;
}

/** A lute's letters stand on the line. Its bass courses are told apart by slashes, then numbers. */
function fretLetter(context: Context, string: number, fret: number): Markup {
  const labels = toArray(context.get(C.fretLabels));
  const letter = labels.length > 0 ? as(markupType, labels[fret]) : ALPHABET[fret];
  if (letter === undefined) {
    context.cx.diagnostics.warning(`No label for fret ${fret} (on string ${string})`, undefined);
  }
  const course = string - stringCount(context) - 1;
  const label =
    course > 3
      ? markup.concat.of(list(`${course}`, fret > 0 ? (letter ?? '.') : ''))
      : markup.concat.of(list('/'.repeat(Math.max(0, course)), letter ?? '.'));
  return markup.translateScaled.of({ x: 0, y: -0.5 }, label);
}

export const FRET_NUMBERS: Primitive = format(
  'fret-number-tablature-format',
  (_context, _string, fret) => fretNumber(fret),
);

/** Bass strings beside the fingerboard all stand just outside the lines. */
export const STRING_POSITION: Primitive = primitive(
  'tablature-position-on-lines',
  [contextType, T.integer],
  T.number,
  (_cx, context, string) => {
    const count = stringCount(context);
    const position = 2 * Math.min(string, count + 1) - count - 1;
    return context.get(C.stringOneTopmost) ? 0 - position : position;
  },
);

export const TAB_FORMATS: readonly Primitive[] = [
  FRET_NUMBERS,
  STRING_POSITION,
  format('fret-letter-tablature-format', fretLetter),
  format('fret-number-tablature-format-banjo', (_context, string, fret) =>
    fretNumber(string === BANJO_PEG && fret > 0 ? fret + BANJO_PEG : fret),
  ),
];
