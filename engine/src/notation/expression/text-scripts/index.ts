import { Interval } from '../../../base/index.ts';
import { type Notation, P, push } from '../../../interpret/index.ts';
import { BOTTOM, type Music, command, overrideProperty, sequential } from '../../../music/index.ts';
import { TEXT_ENGRAVER, TEXT_SCRIPT } from './text-script.ts';
import { WORDS } from './words.ts';

export { textAnchor } from './text-script.ts';

function takingRoom(width: Interval, height: Interval): Music {
  return sequential([
    overrideProperty(BOTTOM, 'TextScript', P.extraSpacingWidth, width),
    overrideProperty(BOTTOM, 'TextScript', P.extraSpacingHeight, height),
  ]);
}

export const TEXT_SCRIPTS: Notation = {
  name: 'text-scripts',
  words: WORDS,
  grobs: [TEXT_SCRIPT],
  engravers: [TEXT_ENGRAVER],
  definitions: [
    command('textLengthOn', () => takingRoom(new Interval(0, 0.4), Interval.ALL)),
    command('textLengthOff', () => takingRoom(Interval.EMPTY, Interval.ZERO)),
  ],
  contexts: () => [{ name: 'Dynamics', operations: [push('TextScript', P.fontShape, 'italic')] }],
};
