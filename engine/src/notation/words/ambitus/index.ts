import { type Notation, contextChange } from '../../../interpret/index.ts';
import { inContext, musicFunction } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';
import { reorderSigns } from '../../frame/break-alignment/index.ts';
import { AMBITUS_ENGRAVER } from './engraver.ts';
import { AMBITUS, AMBITUS_ACCIDENTAL, AMBITUS_HEAD, AMBITUS_LINE } from './grobs.ts';
import { WORDS } from './words.ts';

export const RANGES: Notation = {
  name: 'ambitus',
  words: WORDS,
  grobs: [AMBITUS, AMBITUS_HEAD, AMBITUS_ACCIDENTAL, AMBITUS_LINE],
  engravers: [AMBITUS_ENGRAVER],
  definitions: [
    musicFunction(
      'ambitusAfter',
      'Moves the ambitus behind a clef or a signature.',
      [T.symbol],
      (_cx, neighbour) => {
        const place = contextChange('place-ambitus', (context) =>
          reorderSigns(context, { symbol: 'ambitus', anchor: neighbour, isAfter: true }),
        );
        return inContext('Score', place);
      },
    ),
  ],
};
