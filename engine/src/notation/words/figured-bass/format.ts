import { CENTER, LEFT, X, Y } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  type Context,
  type StreamEvent,
  contextType,
  eventType,
} from '../../../interpret/index.ts';
import { M, type Markup, markupType } from '../../../music/index.ts';
import { type Primitive, T, as, primitive, toArray } from '../../../scheme/index.ts';
import { C } from './words.ts';

const FIGURE_SIZE = -5;
/** By semitones, from a double flat up. */
const ACCIDENTALS = ['𝄫', '♭', '♮', '♯', '𝄪'];
/** These figures have a form that ends in a plus; the others in the table have a stroked form. */
const FIGURES_WITH_PLUS = [2, 4, 5];

/** Placed on the axis as a single digit would be. */
function likeDigit(axis: number, alignment: number, sign: Markup): Markup {
  return markup.alignOnOther.of(axis, alignment, markup.number.of('1'), alignment, sign);
}

/** The one glyph that shows a figure together with its plus or stroke, if there is one. */
function raisedGlyph(context: Context, figure: number, event: StreamEvent): string | undefined {
  const takesPlus = FIGURES_WITH_PLUS.includes(figure);
  const hasPlus = event.get(M.augmented) && context.get(C.figuredBassPlusDirection) !== LEFT;
  if (!(takesPlus ? hasPlus : event.get(M.augmentedSlash))) return undefined;
  const glyphs = toArray(context.get(C.figuredBassPlusStrokedAlist));
  return as(
    T.string,
    glyphs.map((each) => as(T.pair, each)).find((each) => each?.car === figure)?.cdr,
  );
}

function numberMarkup(context: Context, figure: number, event: StreamEvent): Markup {
  let digits: Markup = markup.number.of(`${figure}`);
  if (event.get(M.diminished)) digits = markup.slashedDigit.of(figure);
  else if (event.get(M.augmentedSlash)) digits = markup.backslashedDigit.of(figure);
  const alignment = context.number(C.figuredBassLargeNumberAlignment);
  return figure > 9 ? likeDigit(X, alignment, digits) : digits;
}

function accidentalMarkup(event: StreamEvent): Markup | undefined {
  const alteration = event.get(M.alteration);
  if (!alteration) return undefined;
  const sign = markup.number.of(ACCIDENTALS[2 * alteration.toNumber() + 2] ?? '?');
  return event.get(M.alterationBracket) ? markup.bracket.of(sign) : sign;
}

function figureMarkup(context: Context, figure: number | undefined, event: StreamEvent): Markup {
  const { putAdjacent, number, fontsize } = markup;
  const glyph = figure === undefined ? undefined : raisedGlyph(context, figure, event);
  let body: Markup | undefined;
  if (glyph) body = markup.musicglyph.of(glyph);
  else if (figure !== undefined) body = numberMarkup(context, figure, event);

  const accidental = accidentalMarkup(event);
  if (accidental) {
    const side = context.get(C.figuredBassAlterationDirection) ?? LEFT;
    body = body
      ? putAdjacent.of(X, side, body, markup.padX.of(0.1, accidental))
      : likeDigit(X, CENTER, accidental);
  }
  if (event.get(M.augmented) && !(glyph && FIGURES_WITH_PLUS.includes(figure ?? 0))) {
    const side = context.get(C.figuredBassPlusDirection) ?? LEFT;
    body = body
      ? putAdjacent.of(X, side, body, number.of('+'))
      : likeDigit(Y, CENTER, likeDigit(X, CENTER, fontsize.of(3, number.of('+'))));
  }
  return body ? fontsize.of(FIGURE_SIZE, body) : markup.nothing.of();
}

export const FORMAT_FIGURE: Primitive = primitive(
  'format-bass-figure',
  [T.any, eventType, contextType],
  markupType,
  (_cx, figure, event, context) => figureMarkup(context, as(T.integer, figure), event),
);
