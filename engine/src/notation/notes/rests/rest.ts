import { type Direction, Interval } from '../../../base/index.ts';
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
import {
  grobGlyph,
  isOnStaffLine,
  linePositions,
  staffPosition,
  staffSpace,
  staffSymbolOf,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { writtenDurationLog } from '../stems/index.ts';

const BREVE_LOG = -1;
const WHOLE_LOG = 0;
const HALF_LOG = 1;
const QUARTER_LOG = 2;
const SHORTEST_MENSURAL_LOG = 4;

/** A whole rest hangs from the next line up, and the other block rests sit on the next one down. */
function snapToLine(lines: readonly number[], position: number, log: number): number {
  const above = lines.findIndex((line) => line > position);
  if (above < 0) return lines[lines.length - 1];
  return lines[log === WHOLE_LOG ? above : Math.max(0, above - 1)];
}

/** The staff position of a rest of that length in a voice with that direction. */
export function restPosition(rest: Grob, log: number, direction: Direction): number {
  const stated = rest.get(P.staffPosition);
  // A whole rest hangs from the line above its stated position.
  if (stated !== undefined) return log === WHOLE_LOG ? stated + 2 : stated;
  const voiced = direction * rest.number(P.voicedPosition);
  const staff = log > HALF_LOG ? undefined : staffSymbolOf(rest);
  const lines = staff ? linePositions(staff).toSorted((a, b) => a - b) : [];
  if (lines.length === 0) return voiced;
  const neutral = lines.length === 1 && log < WHOLE_LOG ? lines[0] - 2 : snapToLine(lines, 0, log);
  if (!direction) return neutral;
  const position = snapToLine(lines, log === WHOLE_LOG && direction < 0 ? voiced - 2 : voiced, log);
  // On a staff with few lines, the voices must still part.
  return direction * (position - neutral) > 0 ? position : neutral + voiced;
}

function needsLedger(rest: Grob, log: number, position: number): boolean {
  if (log < BREVE_LOG || log > HALF_LOG || isOnStaffLine(rest, position)) return false;
  return log !== BREVE_LOG || !isOnStaffLine(rest, position + 2);
}

/** With a position, a block rest that touches no staff line gets a ledger line. */
export function restGlyphName(rest: Grob, log: number, style: string, position?: number): string {
  const name = log < 0 ? `rests.M${-log}` : `rests.${log}`;
  if (style === 'mensural' || style === 'neomensural') {
    return log > SHORTEST_MENSURAL_LOG ? name : name + style;
  }
  const ledger = position !== undefined && needsLedger(rest, log, Math.trunc(position)) ? 'o' : '';
  const isQuarterStyle = style === 'classical' || style === 'z';
  const isPlain = style === 'default' || (isQuarterStyle && log !== QUARTER_LOG);
  return name + ledger + (isPlain ? '' : style);
}

function restStencil(rest: Grob, isPlaced: boolean): Stencil | undefined {
  const log = rest.get(P.durationLog);
  if (log === undefined) return undefined;
  const position = isPlaced && log <= HALF_LOG ? staffPosition(rest) : undefined;
  return grobGlyph(rest, restGlyphName(rest, log, rest.get(P.style) ?? 'default', position));
}

function ownOffset(rest: Grob): number {
  const position = restPosition(rest, rest.number(P.durationLog), rest.number(P.direction));
  return (position * staffSpace(rest)) / 2;
}

export const REST: GrobType = defineGrob({
  name: 'Rest',
  description: 'A rest.',
  kind: 'item',
  interfaces: [
    'font-interface',
    'rest-interface',
    'rhythmic-grob-interface',
    'rhythmic-head-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    crossStaff: pureCallback(
      'ly:rest::calc-cross-staff',
      P.crossStaff,
      (rest) => rest.get(O.stem)?.get(P.crossStaff) ?? false,
    ),
    durationLog: writtenDurationLog,
    minimumDistance: 0.25,
    parenthesisFriends: ['dot'],
    stencil: callback('ly:rest::print', P.stencil, (rest) => restStencil(rest, true)),
    verticalSkylines: verticalSkylinesFromStencil,
    voicedPosition: 4,
    // The width is needed before the rest is placed, so it leaves out any ledger line.
    XExtent: pureCallback('ly:rest::width', P.XExtent, (rest) => restStencil(rest, false)?.x),
    YExtent: callback(
      'ly:rest::height',
      P.YExtent,
      (rest) => restStencil(rest, true)?.y,
      (rest) => restStencil(rest, false)?.y ?? Interval.EMPTY,
    ),
    YOffset: pureCallback('ly:rest::y-offset-callback', P.YOffset, ownOffset),
  }),
});
