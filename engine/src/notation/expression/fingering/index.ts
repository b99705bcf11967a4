import { markup } from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import { printText } from '../../../layout/index.ts';
import {
  BOTTOM,
  M,
  type MusicName,
  command,
  eventFunction,
  isMarkup,
  markupType,
  music,
  overrideProperty,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import { type Definition, T, unionType } from '../../../scheme/index.ts';
import { FINGERING_COLUMN, FINGERING_COLUMN_ENGRAVER } from './column.ts';
import { FINGERING_ENGRAVER, NEW_FINGERING_ENGRAVER } from './engravers.ts';
import { FINGER_GLIDE, FINGER_GLIDE_ENGRAVER } from './glide.ts';
import { FINGERING, FINGERING_CALLBACKS, STRING_NUMBER, STROKE_FINGER } from './grobs.ts';
import { C, P, WORDS } from './words.ts';

const fingerType = unionType('index-or-markup?', 'index or markup', T.index, markupType);

function fingerFunction(name: string, description: string, event: MusicName): Definition {
  return eventFunction(name, description, [fingerType], (_cx, finger) =>
    music(event, isMarkup(finger) ? M.text.is(finger) : M.digit.is(T.index.decode(finger))),
  );
}

export const FINGERINGS: Notation = {
  name: 'fingering',
  words: WORDS,
  grobs: [FINGERING, STRING_NUMBER, STROKE_FINGER, FINGERING_COLUMN, FINGER_GLIDE],
  engravers: [
    FINGERING_ENGRAVER,
    NEW_FINGERING_ENGRAVER,
    FINGERING_COLUMN_ENGRAVER,
    FINGER_GLIDE_ENGRAVER,
  ],
  definitions: [
    ...FINGERING_CALLBACKS,
    fingerFunction('finger', 'A fingering, which may be any markup.', 'FingeringEvent'),
    fingerFunction('rightHandFinger', 'A finger of the plucking hand.', 'StrokeFingerEvent'),
    command('glide', () => music('FingerGlideEvent')),
    command('thumb', () => {
      // Fingerings are five sizes small, but this glyph is drawn for full size.
      const size = magnification(5);
      const sign = markup.scale.of({ x: size, y: size }, markup.musicglyph.of('scripts.thumb'));
      return music('FingeringEvent', M.text.is(sign));
    }),
    command('romanStringNumbers', () =>
      sequential([
        overrideProperty(BOTTOM, 'StringNumber', P.numberType, 'roman-upper'),
        overrideProperty(BOTTOM, 'StringNumber', P.stencil, printText),
        overrideProperty(BOTTOM, 'StringNumber', P.fontEncoding, 'latin1'),
        overrideProperty(BOTTOM, 'StringNumber', P.fontShape, 'italic'),
      ]),
    ),
    command('arabicStringNumbers', () =>
      sequential(
        ['number-type', 'stencil', 'font-encoding', 'font-shape'].map((property) =>
          revertProperty(BOTTOM, 'StringNumber', property),
        ),
      ),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.fingeringOrientations, ['up', 'down']),
        assign(C.stringNumberOrientations, ['up', 'down']),
        assign(C.strokeFingerOrientations, ['right']),
      ],
    },
  ],
};
