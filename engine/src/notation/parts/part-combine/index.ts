import { DOWN, type Direction, UP } from '../../../base/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import {
  BOTTOM,
  M,
  command,
  inContext,
  music,
  musicFunction,
  musicType,
  setProperty,
  unsetProperty,
} from '../../../music/index.ts';
import { type Definition, T, optional } from '../../../scheme/index.ts';
import { CHORD_RANGE, Combiner, USUAL_CHORD_RANGE } from './combiner.ts';
import { determineSplitList } from './split-list.ts';
import { COMBINE_TEXT, PART_COMBINE_ENGRAVER } from './texts.ts';
import { C, WORDS } from './words.ts';

const FORCED = {
  Apart: 'apart',
  Chords: 'chords',
  Unisono: 'unisono',
  SoloI: 'solo1',
  SoloII: 'solo2',
};

function combining(name: string, description: string, direction?: Direction): Definition {
  return musicFunction(
    name,
    description,
    [optional(T.interval, USUAL_CHORD_RANGE), musicType, musicType],
    (cx, range, ...parts) => {
      const absolute = parts.map((part) => music('UnrelativableMusic', M.element.is(part)));
      const combined = music('PartCombineMusic', M.elements.is(absolute), CHORD_RANGE.is(range));
      return inContext('Staff', combined.set(M.direction, direction).at(cx.location));
    },
  );
}

export const PART_COMBINE: Notation = {
  name: 'part-combine',
  words: WORDS,
  grobs: [COMBINE_TEXT],
  engravers: [PART_COMBINE_ENGRAVER],
  iterators: { PartCombineMusic: (parts) => new Combiner(parts) },
  definitions: [
    determineSplitList,
    combining('partCombine', 'Sets two parts on one staff, as one voice where they allow it.'),
    combining('partCombineUp', 'Combines two parts with all stems up.', UP),
    combining('partCombineDown', 'Combines two parts with all stems down.', DOWN),
    ...Object.entries(FORCED).map(([name, texture]) =>
      command(`partCombine${name}`, () => setProperty(BOTTOM, C.partCombineForced, texture)),
    ),
    command('partCombineAutomatic', () => unsetProperty(BOTTOM, C.partCombineForced)),
    musicFunction(
      'partCombineForce',
      'Fixes how two parts are combined; without an argument, leaves it free again.',
      [optional(T.symbol)],
      (_cx, texture) =>
        texture
          ? setProperty(BOTTOM, C.partCombineForced, texture)
          : unsetProperty(BOTTOM, C.partCombineForced),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.soloText, 'Solo'),
        assign(C.soloIIText, 'Solo II'),
        assign(C.aDueText, 'a2'),
        assign(C.printPartCombineTexts, true),
        assign(C.partCombineTextsOnNote, true),
      ],
    },
  ],
};
