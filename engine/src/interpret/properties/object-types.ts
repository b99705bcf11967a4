import { SkylinePair, Skyline } from '../../base/index.ts';
import { KeyTable, hyphenate } from '../../music/index.ts';
import { Pair, type Scm, type Type, listType, plainType } from '../../scheme/index.ts';
import type { Context } from '../contexts/context.ts';
import type { Grob } from '../grobs/grob.ts';

export const GROB_KEYS: KeyTable = new KeyTable(hyphenate);

// Grobs and contexts use the property tables, so the tables know them by these base classes.
export abstract class GrobBase {
  abstract describe(): string;
}
export abstract class ContextBase {
  abstract describe(): string;
}

export const grobType: Type<Grob> = plainType('ly:grob?', 'graphical (layout) object', (value) => {
  return value instanceof GrobBase;
});
export const contextType: Type<Context> = plainType('ly:context?', 'context', (value) => {
  return value instanceof ContextBase;
});
export const grobListType: Type<readonly Grob[]> = listType(
  grobType,
  'grob-list?',
  'list of grobs',
);

/** How Scheme sees an array of grobs. */
class GrobArray {
  constructor(readonly grobs: readonly Grob[]) {}
}

export const grobArrayType: Type<readonly Grob[]> = {
  name: 'ly:grob-array?',
  description: 'array of grobs',
  test: (value) => value instanceof GrobArray,
  decode: (value) => [...(value as GrobArray).grobs],
  encode: (grobs) => new GrobArray(grobs),
};

export const skylinePairType: Type<SkylinePair> = {
  name: 'ly:skyline-pair?',
  description: 'pair of skylines',
  test: (value: Scm): boolean =>
    value instanceof Pair && value.car instanceof Skyline && value.cdr instanceof Skyline,
  decode: (value) =>
    new SkylinePair((value as Pair).car as Skyline, (value as Pair).cdr as Skyline),
  encode: ({ lo, hi }) => new Pair(lo, hi),
};
