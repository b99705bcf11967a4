import { START, STOP } from '../../../base/index.ts';
import { type Notation, P, push } from '../../../interpret/index.ts';
import { command, spanEvent } from '../../../music/index.ts';
import { define } from '../../../scheme/index.ts';
import { defaultDetails } from './figures.ts';
import { bowCommands } from './bow-commands.ts';
import { SLUR_ENGRAVERS } from './engravers.ts';
import { PHRASING_SLUR, SLUR } from './grobs.ts';
import { WORDS } from './words.ts';

export { Bow, heightAt, nearness, shoulderHeight, shoulderInset } from './bow.ts';
export { bowCommands } from './bow-commands.ts';
export { drawBow, drawCurve } from './drawing.ts';

export const SLURS: Notation = {
  name: 'slurs',
  words: WORDS,
  grobs: [SLUR, PHRASING_SLUR],
  engravers: SLUR_ENGRAVERS,
  definitions: [
    define('default-slur-details', defaultDetails),
    command('(', () => spanEvent('SlurEvent', START)),
    command(')', () => spanEvent('SlurEvent', STOP)),
    command('\\(', () => spanEvent('PhrasingSlurEvent', START)),
    command('\\)', () => spanEvent('PhrasingSlurEvent', STOP)),
    ...bowCommands('slur', 'Slur'),
    ...bowCommands('phrasingSlur', 'PhrasingSlur'),
  ],
  contexts: () => [{ name: 'NullVoice', operations: [push('Slur', P.stencil, false)] }],
};
