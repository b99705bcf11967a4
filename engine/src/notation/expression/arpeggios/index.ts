import { DOWN, UP } from '../../../base/index.ts';
import { type Notation, P } from '../../../interpret/index.ts';
import {
  BOTTOM,
  type Music,
  command,
  music,
  overridePath,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import { type Scm, list } from '../../../scheme/index.ts';
import {
  ARPEGGIO,
  CHORD_BRACKET,
  CHORD_SLUR,
  bracketWidth,
  embracesHeads,
  printBracket,
  printSlur,
  slurWidth,
} from './arpeggio.ts';
import { ARPEGGIO_ENGRAVER, SPAN_ARPEGGIO_ENGRAVER } from './engravers.ts';
import { WORDS } from './words.ts';

export { printChordBracket } from './arpeggio.ts';
export { P } from './words.ts';

const SHAPE = [P.stencil.name, P.XExtent.name];

function restyle(reverted: readonly string[], settings: Readonly<Record<string, Scm>> = {}): Music {
  return sequential([
    ...reverted.map((property) => revertProperty(BOTTOM, 'Arpeggio', property)),
    ...Object.entries(settings).map(([name, value]) =>
      overridePath(BOTTOM, 'Arpeggio', [name], value),
    ),
  ]);
}

export const ARPEGGIOS: Notation = {
  name: 'arpeggios',
  words: WORDS,
  grobs: [ARPEGGIO, CHORD_BRACKET, CHORD_SLUR],
  engravers: [ARPEGGIO_ENGRAVER, SPAN_ARPEGGIO_ENGRAVER],
  definitions: [
    printBracket,
    printSlur,
    command('arpeggio', () => music('ArpeggioEvent')),
    command('chordSlur', () => music('ChordSlurEvent')),
    command('nonArpeggiato', () => music('NonArpeggiatoEvent')),
    command('arpeggioArrowUp', () => restyle(SHAPE, { 'arpeggio-direction': UP })),
    command('arpeggioArrowDown', () => restyle(SHAPE, { 'arpeggio-direction': DOWN })),
    command('arpeggioNormal', () => restyle([...SHAPE, 'arpeggio-direction', 'dash-definition'])),
    command('arpeggioBracket', (cx) =>
      restyle(['X-extent'], {
        stencil: printBracket,
        ...(embracesHeads(cx) && { 'X-extent': bracketWidth }),
      }),
    ),
    command('arpeggioParenthesis', () =>
      restyle(['dash-definition'], { stencil: printSlur, 'X-extent': slurWidth }),
    ),
    command('arpeggioParenthesisDashed', () =>
      restyle([], {
        stencil: printSlur,
        'X-extent': slurWidth,
        'dash-definition': list(list(0, 1, 0.4, 0.75)),
      }),
    ),
  ],
};
