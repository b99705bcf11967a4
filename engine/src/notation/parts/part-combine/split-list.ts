import { StreamEvent } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import {
  Pair,
  type Primitive,
  type Scm,
  T,
  cons,
  listFrom,
  primitive,
  sym,
  toArray,
} from '../../../scheme/index.ts';
import type { Step } from '../../frame/recording/index.ts';
import { findTextures } from './passages.ts';

/** Reads `((moment . transposition) (event . #t) ...)`, as `recording-group-emulate` writes it. */
function stepsOf(recording: Scm): Step[] {
  return toArray(recording).flatMap((entry): Step | [] => {
    const [moment, ...heard] = toArray(entry).map((each) => each instanceof Pair && each.car);
    if (!(moment instanceof Moment)) return [];
    const events = heard.filter((each) => each instanceof StreamEvent);
    return { moment, events, settings: [], transposition: undefined };
  });
}

/** For each moment of two recorded voices, in rising order: the moment and its texture. */
export const determineSplitList: Primitive = primitive(
  'determine-split-list',
  [T.list, T.list, T.interval],
  T.any,
  (_cx, first, second, chordRange) =>
    listFrom(
      findTextures([first, second].map(stepsOf), chordRange).map(({ moment, texture }) =>
        cons(moment, sym(texture)),
      ),
    ),
);
