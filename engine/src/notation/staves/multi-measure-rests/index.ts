import { type Notation, assign, playing } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  command,
  mapMusic,
  music,
  musicFunction,
  musicType,
  sequential,
  setProperty,
} from '../../../music/index.ts';
import { REST_ENGRAVERS } from './engravers.ts';
import {
  MultiMeasureRest,
  MultiMeasureRestNumber,
  MultiMeasureRestScript,
  MultiMeasureRestText,
} from './grobs.ts';
import { C, WORDS } from './words.ts';

export { measureRods } from './rods.ts';

const GROBS = [
  MultiMeasureRest,
  MultiMeasureRestNumber,
  MultiMeasureRestScript,
  MultiMeasureRestText,
];

/** The rest must fill whole measures. */
function checkedRest(rest: Music): Music[] {
  const event = music('MultiMeasureRestEvent').at(rest.origin);
  event.adopt(rest);
  const check = music('BarCheck').at(rest.origin);
  return [check, event, check];
}

function compressed(part: Music): Music {
  if (part.name !== 'MultiMeasureRestMusic') return part;
  const skip = setProperty('Score', C.skipBars, true);
  skip.get(M.element)?.set(M.once, true);
  return sequential([skip, part]);
}

export const MULTI_MEASURE_RESTS: Notation = {
  name: 'multi-measure-rests',
  words: WORDS,
  grobs: GROBS,
  engravers: REST_ENGRAVERS,
  iterators: { MultiMeasureRestMusic: playing(checkedRest) },
  definitions: [
    command('compressEmptyMeasures', () => setProperty('Score', C.skipBars, true)),
    command('expandEmptyMeasures', () => setProperty('Score', C.skipBars, false)),
    musicFunction(
      'compressMMRests',
      'Shows each multi-measure rest in the music as one measure.',
      [musicType],
      (_cx, part) => mapMusic(part, compressed),
    ),
  ],
  contexts: () => [{ name: 'Score', operations: [assign(C.restNumberThreshold, 1)] }],
};
