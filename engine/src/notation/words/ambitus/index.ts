import {
  type Context,
  type Notation,
  P,
  applyOperation,
  contextChange,
  push,
} from '../../../interpret/index.ts';
import { inContext, musicFunction } from '../../../music/index.ts';
import { type Scm, T, as, listFrom, sym, toArray } from '../../../scheme/index.ts';
import { BreakAlignment } from '../../frame/break-alignment/index.ts';
import { AMBITUS_ENGRAVER } from './engraver.ts';
import { AMBITUS, AMBITUS_ACCIDENTAL, AMBITUS_HEAD, AMBITUS_LINE } from './grobs.ts';
import { WORDS } from './words.ts';

function movedAfter(order: Scm, neighbour: string): Scm {
  const ambitus = sym('ambitus');
  const others = toArray(order).filter((each) => each !== ambitus);
  const index = others.indexOf(sym(neighbour));
  return index < 0 ? order : listFrom(others.toSpliced(index + 1, 0, ambitus));
}

function placeAfter(context: Context, neighbour: string): void {
  const score = context.interpretation.score ?? context;
  const orders = as(
    T.vector,
    score.overrides.defaultsOf(BreakAlignment)[P.breakAlignOrders.id] as Scm,
  );
  const moved = orders?.map((order) => movedAfter(order, neighbour));
  if (moved) applyOperation(score, push(BreakAlignment.name, P.breakAlignOrders, moved));
}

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
        const place = contextChange('place-ambitus', (context) => placeAfter(context, neighbour));
        return inContext('Score', place);
      },
    ),
  ],
};
