import type { Compilation, Point } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { PAGE_NOTES } from '../../../layout/index.ts';
import {
  type Markup,
  Music,
  markupType,
  music,
  musicFunction,
  musicType,
  overrideProperty,
  symbolsOrMusicType,
} from '../../../music/index.ts';
import { LIBRARY, type Procedure, type Scm, T, optional, sym } from '../../../scheme/index.ts';
import { FOOTNOTE_ENGRAVER, Footnote } from './footnote-engraver.ts';
import { FOOTNOTE_MARKUPS } from './markup-commands.ts';
import { numberedFootnotes, symbolFootnotes } from './numbering.ts';
import { NoteSetter } from './page-notes.ts';
import { M, P, WORDS } from './words.ts';

export { balloonExtent, hostOf } from './balloon.ts';
export { keepOnePiece, printBalloon } from './balloon.ts';
export { FOOTNOTE_LENGTHS, footnoteVariables } from './numbering.ts';

/** A footnote on music is a tweak; one on a grob's name is an override for the moment. */
function attachFootnote(
  cx: Compilation,
  mark: Markup | undefined,
  offset: Point,
  body: Markup,
  target: Scm,
): Music {
  const note = music(
    'FootnoteEvent',
    M.XOffset.is(offset.x),
    M.YOffset.is(offset.y),
    M.automaticallyNumbered.is(mark === undefined),
    M.text.is(mark ?? markup.nothing.of()),
    M.footnoteText.is(body),
  ).at(cx.location);
  if (target instanceof Music) {
    const tweak = cx.use(LIBRARY).get('tweak')?.valueIn(cx) as Procedure;
    return musicType.decode(tweak.apply(cx, [sym(P.footnoteMusic.name), note, target]));
  }
  const path = T.symbols.decode(target);
  const override = overrideProperty(
    path.length > 1 ? path[0] : 'Bottom',
    path.at(-1) ?? '',
    P.footnoteMusic,
    note,
  );
  override.get(M.element)?.set(M.once, true);
  return override;
}

export const FOOTNOTES: Notation = {
  name: 'footnotes',
  words: WORDS,
  grobs: [Footnote],
  engravers: [FOOTNOTE_ENGRAVER],
  provide: (cx) => cx.provide(PAGE_NOTES, (paper) => new NoteSetter(cx, paper)),
  definitions: [
    musicFunction(
      'footnote',
      'Adds a footnote to music or to a named grob, with a mark of its own or a number.',
      [optional(markupType), T.point, markupType, symbolsOrMusicType],
      attachFootnote,
    ),
    numberedFootnotes,
    symbolFootnotes,
    ...FOOTNOTE_MARKUPS,
  ],
};
