import { type Notation, assign } from '../../../interpret/index.ts';
import { END_OF_LINE_INVISIBLE } from '../../../layout/index.ts';
import { command, overrideProperty, revertProperty } from '../../../music/index.ts';
import { T, primitive } from '../../../scheme/index.ts';
import { COMPOUND_METER, COMPOUND_PROCEDURES } from './compound-meter.ts';
import { TIME_SIGNATURE_ENGRAVER } from './engraver.ts';
import { ADDED_STYLES, TimeSignature, crossSign } from './grob.ts';
import { C, P, WORDS } from './words.ts';

export const TIME_SIGNATURES: Notation = {
  name: 'time-signatures',
  words: WORDS,
  grobs: [TimeSignature],
  engravers: [TIME_SIGNATURE_ENGRAVER],
  definitions: [
    COMPOUND_METER,
    ...COMPOUND_PROCEDURES,
    command('numericTimeSignature', () =>
      overrideProperty('Timing', 'TimeSignature', P.style, 'numbered'),
    ),
    command('defaultTimeSignature', () => revertProperty('Timing', 'TimeSignature', P.style.name)),
    command('senzaMisuraTimeSignatureX', () =>
      overrideProperty('Timing', 'TimeSignature', P.senzaMisuraStencil, crossSign),
    ),
    primitive(
      'add-simple-time-signature-style',
      [T.symbol, T.procedure],
      T.void,
      (cx, style, format) => void cx.use(ADDED_STYLES).set(style, format),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [assign(C.initialTimeSignatureVisibility, END_OF_LINE_INVISIBLE)],
    },
  ],
};
