import { DOWN, Interval, X } from '../../base/index.ts';
import { magnification } from '../../fonts/index.ts';
import { M, Score, inContext, musicType, scoreType } from '../../music/index.ts';
import { T, listFrom } from '../../scheme/index.ts';
import { markupCommand, markupListCommand } from '../markup/command.ts';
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

export const verbatimFile = markupCommand(
  'verbatim-file',
  'The lines of a file, in the monospaced typeface.',
  [T.string],
  (style, name) => {
    const lines = new TextDecoder().decode(style.readFile(name)).split('\n');
    return typewriter.draw(style, column.of(listFrom(lines)));
  },
);

/** The pen that a `\postscript` program starts with, in staff spaces. */
const POSTSCRIPT_PEN = 0.1;

export const postscript = markupCommand(
  'postscript',
  'Runs the drawing operators of PostScript. It takes no room.',
  [T.string],
  (style, program) => {
    const { ink } = drawPostScript(style.cx, program, POSTSCRIPT_PEN, style.layout);
    const unseen = { kind: 'outlined', outline: undefined, child: ink } as const;
    return new Stencil(ink && unseen, Interval.ZERO, Interval.ZERO);
  },
);
