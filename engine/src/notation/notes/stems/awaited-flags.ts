// Most short notes come under a beam, but an automatic beam is known only when it has ended. So a
// routine flag is not made until it is clear that its stem needs one.
import { dialectOf } from '../../../base/index.ts';
import { ASIDE, Grob, O, type Sheet } from '../../../interpret/index.ts';
import { addElement, addSeparationItem, verticalGroupOf } from '../../../layout/index.ts';
import { FLAG } from './flag.ts';

function makeHolder(sheet: Sheet): Grob {
  const holder = new Grob(sheet.shapeOf(FLAG), sheet, [], false, undefined, ASIDE);
  holder.suicide();
  return holder;
}

/** The place on the sheet of each stem's flag, so that it is drawn in its turn. */
function reservedPlaces(): Map<Grob, number> {
  return new Map();
}

export function awaitFlag(stem: Grob): void {
  const { sheet } = stem;
  sheet.use(reservedPlaces).set(stem, sheet.reserve(sheet.use(makeHolder)));
}

/** A stem's flag while music is interpreted. A beam may still take it away. */
export function flagOf(stem: Grob): Grob | undefined {
  const { sheet } = stem;
  const place = sheet.use(reservedPlaces).get(stem);
  if (place === undefined || !stem.isLive || stem.get(O.beam) || stem.get(O.flag)) {
    return stem.get(O.flag);
  }
  const defaults = FLAG.defaultsIn(dialectOf(stem.cx));
  const flag = new Grob(sheet.shapeOf(FLAG), sheet, defaults, false, stem, place);
  flag.xParent = stem;
  stem.set(O.flag, flag);
  return flag;
}

/** Ends the wait. A flag that is needed joins its stem's groups, as if it had been announced. */
export function settleFlag(stem: Grob): void {
  const flag = flagOf(stem);
  stem.sheet.use(reservedPlaces).delete(stem);
  if (!flag) return;
  const { column } = stem;
  const notes = stem.get(O.axisGroupParentY);
  const staff = stem.get(O.staffSymbol);
  const line = verticalGroupOf(stem);
  if (staff) flag.set(O.staffSymbol, staff);
  if (notes?.get(O.stem) === stem) notes.add(O.elements, flag);
  if (line) addElement(line, flag);
  if (!column) return;
  flag.set(O.axisGroupParentX, column);
  addSeparationItem(column, flag);
}
