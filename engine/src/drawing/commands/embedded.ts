import { DOWN, FatalError, Interval, X } from '../../base/index.ts';
import { magnification } from '../../fonts/index.ts';
import { M, Score, inContext, musicType, scoreType } from '../../music/index.ts';
import { T, listFrom } from '../../scheme/index.ts';
import { markupCommand, markupListCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { withTagEdits } from '../markup/tagging.ts';
import { drawPostScript } from '../postscript/program.ts';
import { SCORE_SYSTEMS } from '../book-services.ts';
import { stackLines } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { column } from './columns.ts';
import { typewriter } from './fonts.ts';

export const scoreLines = markupListCommand(
  'score-lines',
  'The systems of a score.',
  [scoreType],
  (style, embedded) => style.cx.use(SCORE_SYSTEMS)(withTagEdits(style, embedded), style.layout),
);

export const score = markupCommand('score', 'A score.', [scoreType], (style, embedded) =>
  stackLines(scoreLines.draw(style, embedded), 0, DOWN, style.number('baseline-skip', 3)),
);

export const rhythm = markupCommand(
  'rhythm',
  'A rhythm without a staff, small enough to go with text.',
  [musicType],
  (style, notes) => {
    const voice = inContext('StandaloneRhythmVoice', notes.clone()).set(M.createNew, true);
    const size = magnification(style.number('font-size', -2));
    return score.draw(style, new Score(voice, notes.origin)).aligned(X, -1).scaled(size, size);
  },
);

function readText(style: MarkupStyle, name: string): string {
  const { cx } = style;
  const file = cx.host.readFile(name, cx.location?.file.name);
  if (!file) throw new FatalError(`cannot find file: \`${name}'`, cx.location);
  return new TextDecoder().decode(file.bytes);
}

export const verbatimFile = markupCommand(
  'verbatim-file',
  'The lines of a file, in the monospaced typeface.',
  [T.string],
  (style, name) => typewriter.draw(style, column.of(listFrom(readText(style, name).split('\n')))),
);

/** The pen that a `\postscript` program starts with, in staff spaces. */
const POSTSCRIPT_PEN = 0.1;

export const postscript = markupCommand(
  'postscript',
  'Runs the drawing operators of PostScript. It takes no room.',
  [T.string],
  (style, program) => {
    const { ink } = drawPostScript(style.cx, program, POSTSCRIPT_PEN);
    const unseen = { kind: 'outlined', outline: undefined, child: ink } as const;
    return new Stencil(ink && unseen, Interval.ZERO, Interval.ZERO);
  },
);

export const epsfile = markupCommand(
  'epsfile',
  'A drawing in Encapsulated PostScript, scaled to a size along one axis.',
  [T.number, T.number, T.string],
  (style, axis, size, name) => {
    const program = readText(style, name);
    const corners = /^%%BoundingBox:((?:[\t ]+-?[\d.]+){4})/mu.exec(program);
    const [left, bottom, right, top] = corners?.[1].trim().split(/\s+/u).map(Number) ?? [];
    if (!(right > left && top > bottom)) {
      style.warn(`cannot find the bounding box of \`${name}'`);
      return Stencil.EMPTY;
    }
    const factor = size / (axis === X ? right - left : top - bottom);
    return drawPostScript(style.cx, program, 1)
      .withExtents(new Interval(left, right), new Interval(bottom, top))
      .moved(-left, -bottom)
      .scaled(factor, factor);
  },
);
