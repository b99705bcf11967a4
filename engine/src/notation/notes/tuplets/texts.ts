import { UP } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { Callback, type Grob, pureCallback, P } from '../../../interpret/index.ts';
import { type Duration, M, type Markup, durationType, markupType } from '../../../music/index.ts';
import { type Definition, T, as, list, orFalse, primitive } from '../../../scheme/index.ts';

/** The notes in a tuplet's text are this many steps smaller than its digits. */
const NOTE_SIZE = -5;

/** The notes that are played, and the usual number that they replace: 3 and 2 in a triplet. */
function countsOf(number: Grob): [played: number, usual: number] {
  return [number.event?.get(M.denominator) ?? 1, number.event?.get(M.numerator) ?? 1];
}

function smallNote(duration: Duration): Markup {
  return markup.fontsize.of(NOTE_SIZE, markup.note.of(duration, UP));
}

function withNotes(
  played: number,
  playedNote: Duration,
  usual: number,
  usualNote: Duration,
): Markup {
  return markup.concat.of(
    list(`${played}`, smallNote(playedNote), ' : ', `${usual}`, smallNote(usualNote)),
  );
}

function text(compute: (number: Grob) => Markup): Callback<Markup> {
  return new Callback('tuplet-number-text', P.text, compute, compute);
}

export const denominatorText: Callback<Markup> = pureCallback(
  'tuplet-number::calc-denominator-text',
  P.text,
  (number): Markup => `${countsOf(number)[0]}`,
);

const count = orFalse(T.number);

/** The values for `TupletNumber.text`, and the procedures that make more of them. */
export const TUPLET_TEXTS: readonly Definition[] = [
  pureCallback('tuplet-number::calc-fraction-text', P.text, (number) => countsOf(number).join(':')),
  primitive(
    'tuplet-number::non-default-tuplet-denominator-text',
    [count],
    T.procedure,
    (_cx, played) => text((number) => `${played ?? countsOf(number)[0]}`),
  ),
  primitive(
    'tuplet-number::non-default-tuplet-fraction-text',
    [count, count],
    T.procedure,
    (_cx, played, usual) =>
      text((number) => `${played ?? countsOf(number)[0]}:${usual ?? countsOf(number)[1]}`),
  ),
  primitive(
    'tuplet-number::append-note-wrapper',
    [orFalse(T.procedure), durationType],
    T.procedure,
    (cx, inner, duration) =>
      text((number) => {
        const start = as(markupType, inner?.apply(cx, [number]));
        return start ? markup.line.of(list(start, smallNote(duration))) : smallNote(duration);
      }),
  ),
  primitive(
    'tuplet-number::fraction-with-notes',
    [durationType, durationType],
    T.procedure,
    (_cx, playedNote, usualNote) =>
      text((number) => withNotes(countsOf(number)[0], playedNote, countsOf(number)[1], usualNote)),
  ),
  primitive(
    'tuplet-number::non-default-fraction-with-notes',
    [T.number, durationType, T.number, durationType],
    T.procedure,
    (_cx, ...counts) => text(() => withNotes(...counts)),
  ),
];
