import { Interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import {
  ledgerPositions,
  lineThickness,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { T, as } from '../../../scheme/index.ts';

/**
 * A sign at a staff position, on ledger lines of its own if its `no-ledgers` is switched off. They
 * are `length-fraction` times as long as the sign is wide. Its note's positions count if it has none.
 */
export function onLedgers(sign: Grob, glyph: Stencil, position: number, note?: Grob): Stencil {
  const staff = sign.get(P.noLedgers) === false ? staffSymbolOf(note ?? sign) : undefined;
  if (!staff || glyph.x.isEmpty) return glyph;
  const stated = as(T.numbers, sign.get(P.ledgerPositions) ?? note?.get(P.ledgerPositions));
  const lines = stated?.length ? stated : ledgerPositions(staff, position, sign.get(P.ledgerExtra));
  const space = staffSpace(staff);
  const { lo: inLines, hi: inSpaces } = staff.get(P.ledgerLineThickness) ?? Interval.ZERO;
  const thickness = inLines * lineThickness(staff) + inSpaces * space;
  const x = glyph.x.widened(((sign.number(P.lengthFraction) - 1) * glyph.x.length) / 2);
  const ledger = boxStencil(x, Interval.ZERO.widened(thickness / 2), thickness);
  const ledgers = lines.map((line) => ledger.moved(0, ((line - position) * space) / 2));
  // Like those of notes, they take no room.
  return Stencil.combine([...ledgers, glyph]).withExtents(glyph.x, glyph.y);
}
