import { markupListType } from '../../music/index.ts';
import { markupCommand } from '../markup/command.ts';
import { interpretMarkupList } from '../markup/interpret.ts';
import { stackLine } from '../stack.ts';

export const line = markupCommand(
  'line',
  'Sets markups side by side.',
  [markupListType],
  (style, markups) => stackLine(interpretMarkupList(style, markups), style.number('word-space', 0)),
);
