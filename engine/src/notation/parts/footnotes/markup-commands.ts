import { Interval, RIGHT, X } from '../../../base/index.ts';
import {
  type Ink,
  Stencil,
  interpretMarkup,
  markupCommand,
  markupDefinitions,
} from '../../../drawing/index.ts';
import { markupType } from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';
import { TextNote, noteNumber } from './page-notes.ts';

/** In staff spaces. */
const USUAL_RAISE = 0.5;

function carrying(text: Stencil, note: TextNote): Stencil {
  return text.plus(new Stencil({ kind: 'footnote', note }, Interval.EMPTY, Interval.EMPTY));
}

const footnote = markupCommand(
  'footnote',
  'A text with a note at the foot of the page, and no mark.',
  [markupType, markupType],
  (style, text, body) =>
    carrying(interpretMarkup(style, text), new TextNote(interpretMarkup(style, body), false)),
);

const autoFootnote = markupCommand(
  'auto-footnote',
  'A text with a numbered note at the foot of the page.',
  [markupType, markupType],
  (style, text, body) => {
    const note = new TextNote(interpretMarkup(style, body), true);
    // The number is not known yet, so it is given the room of the first one.
    const { x, y } = interpretMarkup(style, noteNumber(style, 0));
    const top = y.hi + style.number('raise', USUAL_RAISE);
    const force = (): Ink | undefined =>
      note.mark?.moved(x.length - note.mark.x.length, top - note.mark.y.hi).ink;
    const mark = new Stencil({ kind: 'delayed', force }, x, y);
    return carrying(
      interpretMarkup(style, text).beside(X, RIGHT, mark, style.number('padding', 0)),
      note,
    );
  },
);

export const FOOTNOTE_MARKUPS: readonly Definition[] = markupDefinitions([footnote, autoFootnote]);
