import { type Compilation, interval } from '../../../base/index.ts';
import { Stencil, boxStencil, stencilType } from '../../../drawing/index.ts';
import { C, type Notation, P, assign, grobType, push } from '../../../interpret/index.ts';
import { M, music, musicFunction, syntaxFunction } from '../../../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  as,
  cons,
  define,
  listFrom,
  listType,
  orFalse,
  primitive,
} from '../../../scheme/index.ts';
import { BAR_ENGRAVER } from './bar-engraver.ts';
import { BarLine } from './bar-line.ts';
import { BAR_TYPES, type BarType, barType, formOfFirst } from './bar-types.ts';
import { drawBarLine, drawSpan } from './drawing.ts';
import { ADDED_SIGNS } from './signs.ts';
import { SpanBar, SpanBarStub } from './span-bar.ts';
import { SPAN_BAR_ENGRAVERS } from './span-engravers.ts';
import { WORDS } from './words.ts';

export { BarLine } from './bar-line.ts';
export { signsOf } from './bar-types.ts';
export { widthOfLines } from './drawing.ts';
export { P as BAR_KEYS } from './words.ts';

function defineBarLine(cx: Compilation, name: string, ...forms: Scm[]): void {
  const [atLineEnd, atLineStart, span] = forms.map((form) => as(T.string, form) ?? form === true);
  cx.use(BAR_TYPES).set(
    name,
    barType(name, atLineEnd ?? false, atLineStart ?? false, span ?? false),
  );
}

/** The types of bar line that there are when a file first asks. */
function typeTable(name: string, part: (type: BarType) => Scm): Definition {
  return define(name, (cx) =>
    listFrom([...cx.use(BAR_TYPES)].map(([sign, type]) => cons(sign, part(type)))),
  );
}

export const BAR_LINES: Notation = {
  name: 'bar-lines',
  words: WORDS,
  grobs: [BarLine, SpanBar, SpanBarStub],
  engravers: [BAR_ENGRAVER, ...SPAN_BAR_ENGRAVERS],
  definitions: [
    primitive(
      'bar-line::calc-glyph-name-for-direction',
      [listType(T.string, 'list?', 'list of strings'), T.direction],
      orFalse(T.string),
      formOfFirst,
    ),
    primitive(
      'bar-line::draw-filled-box',
      [T.interval, T.interval, T.number, T.interval, grobType],
      stencilType,
      (_cx, x, y, thickness, height, bar) => {
        const blot = bar.get(P.rounded) ? bar.sheet.layout.number('blot-diameter') : 0;
        return boxStencil(x, y, Math.min(blot, thickness, height.length));
      },
    ),
    musicFunction('bar', 'Draws a bar line of this type.', [T.string], (_cx, type) =>
      music('BarEvent', M.barType.is(type)),
    ),
    syntaxFunction(
      'defineBarLine',
      'Defines a type of bar line by its forms at a line’s end, at its start and between staves.',
      [T.string, T.array],
      T.void,
      (cx, name, forms) => defineBarLine(cx, name, ...forms),
    ),
    primitive(
      'define-bar-line',
      [T.string, T.any, T.any, T.any],
      T.void,
      (cx, name, end, start, span) => defineBarLine(cx, name, end, start, span),
    ),
    primitive(
      'add-bar-glyph-print-procedure',
      [T.string, T.procedure],
      T.void,
      (cx, sign, draw) => void cx.use(ADDED_SIGNS).set(sign, draw),
    ),
    typeTable('bar-glyph-alist', ({ atLineEnd, atLineStart }) => cons(atLineEnd, atLineStart)),
    typeTable('span-bar-glyph-alist', ({ span }) => span),
    primitive('make-empty-bar-line', [grobType, T.interval], stencilType, (_cx, _bar, height) =>
      Stencil.EMPTY.withExtents(interval(0, 0), height),
    ),
    primitive(
      'bar-line::compound-bar-line',
      [grobType, T.string, T.interval],
      stencilType,
      (_cx, bar, type, height) => drawBarLine(bar, type, height),
    ),
    primitive(
      'span-bar::compound-bar-line',
      [grobType, T.string, T.interval],
      stencilType,
      (_cx, bar, type, height) => drawSpan(bar, type, height),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.forbidBreakBetweenBarLines, true),
        assign(C.submeasureBarType, '!'),
        assign(C.measureBarType, '|'),
        assign(C.sectionBarType, '||'),
        assign(C.fineBarType, '|.'),
        assign(C.doubleRepeatBarType, ':..:'),
        assign(C.endRepeatBarType, ':|.'),
        assign(C.startRepeatBarType, '.|:'),
        assign(C.underlyingRepeatBarType, '||'),
        assign(C.doubleRepeatSegnoBarType, ':|.S.|:'),
        assign(C.endRepeatSegnoBarType, ':|.S'),
        assign(C.fineSegnoBarType, '|.S'),
        assign(C.fineStartRepeatSegnoBarType, '|.S.|:'),
        assign(C.segnoBarType, 'S'),
        assign(C.startRepeatSegnoBarType, 'S.|:'),
      ],
    },
    { name: 'Lyrics', operations: [push('BarLine', P.barExtent, interval(-0.05, 0.05))] },
  ],
};
