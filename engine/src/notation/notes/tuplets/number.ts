import { Interval, X, Y } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { printText, staffSpace } from '../../../layout/index.ts';
import { type Berth, berthOf, berthX, berthY } from './knee.ts';
import { isEmptyTail } from './span.ts';
import { denominatorText } from './texts.ts';

function print(number: Grob): Stencil | undefined {
  const bracket = number.get(O.bracket);
  if (!bracket?.isLive || isEmptyTail(bracket)) return undefined;
  return printText.compute(number)?.aligned(X, 0).aligned(Y, 0);
}

/** With no room by a kneed beam, a number stands where it would in a bracket. */
function roomyBerth(number: Grob): Berth | undefined {
  const berth = berthOf(number);
  if (!berth?.room.isEmpty) return berth;
  number.warn('not enough space for tuplet number against beam');
  return undefined;
}

function xOffset(number: Grob): number {
  const berth = roomyBerth(number);
  return berth ? berthX(berth) : (number.get(O.bracket)?.get(P.XPositions) ?? Interval.ZERO).center;
}

function yOffset(number: Grob): number {
  const berth = roomyBerth(number);
  if (berth) return berthY(berth);
  return (number.get(O.bracket)?.get(P.positions) ?? Interval.ZERO).center * staffSpace(number);
}

export const TUPLET_NUMBER: GrobType = defineGrob({
  name: 'TupletNumber',
  description: 'The number of a tuplet, in the middle of its bracket or against its beam.',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'outside-staff-interface',
    'text-interface',
    'tuplet-number-interface',
  ],
  defaults: () => ({
    avoidSlur: 'inside',
    crossStaff: pureCallback(
      'ly:tuplet-number::calc-cross-staff',
      P.crossStaff,
      (number) => number.get(O.bracket)?.get(P.crossStaff) ?? false,
    ),
    direction: pureCallback('tuplet-number::calc-direction', P.direction, (number) =>
      number.get(O.bracket)?.get(P.direction),
    ),
    fontShape: 'italic',
    fontSize: -2,
    kneeToBeam: true,
    stencil: callback('ly:tuplet-number::print', P.stencil, print),
    text: denominatorText,
    XOffset: callback('ly:tuplet-number::calc-x-offset', P.XOffset, xOffset),
    YOffset: callback('ly:tuplet-number::calc-y-offset', P.YOffset, yOffset),
  }),
});
