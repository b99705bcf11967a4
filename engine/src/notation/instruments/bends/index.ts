import type { Notation } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  addTweak,
  command,
  eventFunction,
  music,
  musicType,
  overrideProperty,
  revertProperty,
} from '../../../music/index.ts';
import { type Definition, T, sym } from '../../../scheme/index.ts';
import { BEND_SPANNER_ENGRAVER } from './engraver.ts';
import { BEND_SPANNER } from './spanner.ts';
import { P, WORDS } from './words.ts';

/** These styles have their arrow at the start, so it stays before a line break. */
function bendStyle(name: string, style: string, description: string): Definition {
  return eventFunction(name, description, [musicType], (_cx, bend) => {
    addTweak(bend, ['details', 'head-text-break-visibility'], [true, true, false]);
    return addTweak(bend, ['style'], sym(style));
  });
}

function skipColumns(): Music {
  return overrideProperty('Bottom', 'NoteColumn', P.bendMe, false);
}

export const BENDS: Notation = {
  name: 'bends',
  words: WORDS,
  grobs: [BEND_SPANNER],
  engravers: [BEND_SPANNER_ENGRAVER],
  definitions: [
    command('\\^', () => music('BendSpanEvent')),
    bendStyle('bendHold', 'hold', 'Keeps a string as far bent as it is.'),
    bendStyle('preBend', 'pre-bend', 'Bends a string before it is struck.'),
    bendStyle('preBendHold', 'pre-bend-hold', 'Bends a string before it is struck, and holds it.'),
    eventFunction(
      'bendStartLevel',
      'Says how many bends deep the first of a series is.',
      [T.index, musicType],
      (_cx, level, bend) => addTweak(bend, ['details', 'successive-level'], level),
    ),
    command('skipNC', () => {
      const skip = skipColumns();
      skip.get(M.element)?.set(M.once, true);
      return skip;
    }),
    command('skipNCs', skipColumns),
    command('endSkipNCs', () => revertProperty('Bottom', 'NoteColumn', 'bend-me')),
  ],
};
