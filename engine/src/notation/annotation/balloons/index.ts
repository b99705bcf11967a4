import { Interval, type Point } from '../../../base/index.ts';
import { type Notation, P } from '../../../interpret/index.ts';
import {
  BOTTOM,
  M,
  type Markup,
  type Music,
  command,
  eventFunction,
  markupType,
  music,
  musicFunction,
  overrideProperty,
  sequential,
} from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';
import { BALLOON_ENGRAVER, BALLOON_TEXT } from './balloon-text.ts';
import { WORDS } from './words.ts';

function annotation({ x, y }: Point, text: Markup): Music {
  return music('AnnotateOutputEvent', M.XOffset.is(x), M.YOffset.is(y), M.text.is(text));
}

function claimRoom(width: Interval, height: Interval): Music {
  return sequential([
    overrideProperty(BOTTOM, 'BalloonText', P.extraSpacingWidth, width),
    overrideProperty(BOTTOM, 'BalloonText', P.extraSpacingHeight, height),
  ]);
}

export const BALLOONS: Notation = {
  name: 'balloons',
  words: WORDS,
  grobs: [BALLOON_TEXT],
  engravers: [BALLOON_ENGRAVER],
  definitions: [
    eventFunction(
      'balloonText',
      'Annotates a note in a chord.',
      [T.point, markupType],
      (_cx, offset, text) => annotation(offset, text),
    ),
    musicFunction(
      'balloonGrobText',
      'Annotates the grobs of that name that are made at this moment.',
      [T.symbol, T.point, markupType],
      (_cx, name, offset, text) =>
        music('EventChord', M.elements.is([annotation(offset, text).set(M.symbol, name)])),
    ),
    command('balloonLengthOn', () => claimRoom(Interval.ZERO, Interval.ALL)),
    command('balloonLengthOff', () => claimRoom(Interval.EMPTY, Interval.ZERO)),
  ],
};
