import { LEFT, RIGHT, byDialect } from '../../../base/index.ts';
import { type Stencil, markup } from '../../../drawing/index.ts';
import { C, type Grob, P, assign, callback, push } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  type MusicFunction,
  Score,
  inContext,
  musicFunction,
  musicType,
  overrideProperty,
} from '../../../music/index.ts';
import { T, optional } from '../../../scheme/index.ts';
import { printInstrumentName } from '../../frame/instrument-names/index.ts';

function hasOwnStaff(notes: Music): boolean {
  return (
    notes.name === 'ContextSpeccedMusic' && /Staff|Score/u.test(notes.get(M.contextType) ?? '')
  );
}

/** One line as wide as the indent: the instrument's name, and then the old notation. */
function incipitScore(name: Grob, notes: Music, offset: number): Score {
  const layout = name.layout.clone();
  const indent = layout.number('indent');
  layout.set('indent', indent - offset - layout.number('incipit-width', indent / 2));
  layout.set('line-width', indent - offset);
  layout.set('ragged-right', false);
  layout.set('ragged-last', false);
  layout.set('system-count', 1);
  const staff = hasOwnStaff(notes) ? notes.clone() : inContext('MensuralStaff', notes.clone());
  staff.set(M.propertyOperations, [
    ...(staff.get(M.propertyOperations) ?? []),
    assign(C.instrumentName, name.get(P.longText) ?? ''),
    push('InstrumentName', P.selfAlignmentX, name.get(P.selfAlignmentX) ?? false),
  ]);
  const score = new Score(staff, notes.origin);
  score.outputs = [layout];
  return score;
}

/** Whether an incipit with no offset runs up to its staff, or keeps the padding of a name. */
const touchesStaff = byDialect({ '2.24': false, '2.26': true });

function printIncipit(name: Grob, notes: Music, offset: number | undefined): Stencil | undefined {
  const opensPiece = (name.bound(LEFT)?.get(P.when)?.main.sign ?? 0) <= 0;
  if (opensPiece) {
    name.set(P.longText, markup.score.of(incipitScore(name, notes, offset ?? 0)));
    name.set(P.selfAlignmentX, RIGHT);
    name.set(P.selfAlignmentY, undefined);
    if (offset !== undefined || touchesStaff(name.cx)) name.set(P.padding, offset ?? 0);
  }
  return printInstrumentName.compute(name);
}

export const incipit: MusicFunction = musicFunction(
  'incipit',
  'Shows the opening of a part in its original notation, before the staff.',
  [optional(T.number), musicType],
  (_cx, offset, notes) => {
    const print = callback('incipit', P.stencil, (name) => printIncipit(name, notes, offset));
    const change = overrideProperty('Staff', 'InstrumentName', P.stencil, print);
    change.get(M.element)?.set(M.once, true);
    return change;
  },
);
