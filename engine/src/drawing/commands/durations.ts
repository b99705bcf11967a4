import { durationType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import { drawNote } from './note-parts.ts';

export const noteByNumber = markupCommand(
  'note-by-number',
  'A note from its duration log, its dots, and the direction and length of its stem.',
  [T.number, T.number, T.number],
  drawNote,
);

export const note = markupCommand(
  'note',
  'A note of a duration, with the direction and length of its stem.',
  [durationType, T.number],
  (style, { log, dots }, direction) => noteByNumber.draw(style, log, dots, direction),
);
