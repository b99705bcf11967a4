import { type Direction, Interval, Slot, Y, byDialect } from '../../base/index.ts';
import {
  type Callback,
  type Grob,
  LAST_COLUMN,
  O,
  P,
  pureCallback,
} from '../../interpret/index.ts';
import {
  type Procedure,
  T,
  as,
  isNumber,
  toArray,
  toNumber,
  NIL,
  evaluate,
  type Scm,
  machineOf,
} from '../../scheme/index.ts';

/** In staff positions: further than any page is tall. */
const FURTHEST_LEDGER = 1000;

const DEFAULT_LINE_COUNT = 5;

export function staffSymbolOf(grob: Grob): Grob | undefined {
  return grob.get(O.staffSymbol) ?? (grob.has('staff-symbol-interface') ? grob : undefined);
}

/** The staff, or line of lyrics, chords or the like, with which a grob moves up and down. */
export function verticalGroupOf(grob: Grob): Grob | undefined {
  return grob.ancestorWith('hara-kiri-group-spanner-interface', Y);
}

/** The distance between two lines of the grob's staff. */
export function staffSpace(grob: Grob): number {
  const staff = staffSymbolOf(grob);
  return staff ? spaceOf(staff) : 1;
}

function spaceOf(staff: Grob): number {
  return staff.number(P.staffSpace) * staff.sheet.staffSpace;
}

/** The thickness of the lines of the grob's staff: the unit of most `thickness` properties. */
export function lineThickness(grob: Grob): number {
  return (staffSymbolOf(grob)?.get(P.thickness) ?? 1) * grob.sheet.lineThickness;
}

/** The grob's own `thickness`, in staff spaces. */
export function penWidth(grob: Grob): number {
  return grob.number(P.thickness) * lineThickness(grob);
}

function everySecond(first: number, direction: Direction, count: number): number[] {
  const positions = new Array<number>(Math.floor(count) || 0);
  for (let i = 0; i < positions.length; i++) positions[i] = first + 2 * direction * i;
  return positions;
}

/** The staff positions of a staff's lines, in half spaces from its middle. */
export function linePositions(staff: Grob): readonly number[] {
  const stated = staff.get(P.linePositions);
  if (stated) return stated;
  const count = Math.max(0, staff.get(P.lineCount) ?? DEFAULT_LINE_COUNT);
  return everySecond(count - 1, -1, count);
}

/** From the position of the lowest line to that of the highest. */
export function lineSpan(staff: Grob): Interval {
  const stated = staff.get(P.linePositions);
  if (stated) return Interval.around(stated);
  const count = staff.get(P.lineCount) ?? DEFAULT_LINE_COUNT;
  return new Interval(1 - count, count - 1);
}

/** Half the height of the grob's staff, in its spaces. */
export function staffRadius(grob: Grob): number {
  const staff = staffSymbolOf(grob);
  return staff ? lineSpan(staff).length / 4 : 0;
}

/** In half spaces above the middle of its staff. */
export function staffPosition(grob: Grob): number {
  const staff = staffSymbolOf(grob);
  const common = staff && grob.commonAncestor(staff, Y);
  if (!staff || !common) return 2 * grob.offset(Y);
  return tidy((2 * (grob.relative(common, Y) - staff.relative(common, Y))) / spaceOf(staff));
}

export function pureStaffPosition(grob: Grob): number {
  const staff = staffSymbolOf(grob);
  const common = staff && grob.commonAncestor(staff, Y);
  if (!staff || !common) return 2 * grob.pureY(grob.yParent, 0, LAST_COLUMN);
  const height = grob.pureY(common, 0, LAST_COLUMN) - staff.pureY(common, 0, LAST_COLUMN);
  return tidy((2 * height) / spaceOf(staff));
}

/** Positions are compared for equality, so rounding noise is taken off whole ones. */
function tidy(position: number): number {
  const whole = Math.round(position);
  return Math.abs(position - whole) < 1e-9 ? whole + 0 : position;
}

export function isOnStaffLine(grob: Grob, position: number): boolean {
  const staff = staffSymbolOf(grob);
  if (!staff) return false;
  const stated = staff.get(P.linePositions);
  if (stated) return stated.includes(position);
  const top = (staff.get(P.lineCount) ?? DEFAULT_LINE_COUNT) - 1;
  return Math.abs(position) <= top && (position - top) % 2 === 0;
}

/** Whether a staff line, or a ledger line of a note there, would run through the position. */
export function isOnLine(grob: Grob, position: number): boolean {
  const staff = staffSymbolOf(grob);
  if (!staff) return false;
  return isOnStaffLine(staff, position) || ledgerPositions(staff, position).includes(position);
}

const ledgerPatternsJoinAtEnds = byDialect({ '2.24': false, '2.26': true });
/** In positions. A group that starts on a staff line belongs to it, and one that ends there does not. */
const JUST_ABOVE = 0.001;

const LEDGER_FUNCTIONS = new Slot(() => new Map<Scm, Procedure | undefined>());

/** Files quote the function, as a procedure would be taken for a callback. It sees their names. */
function ledgerFunction(staff: Grob): Procedure | undefined {
  const stated = staff.get(P.ledgerPositionsFunction);
  if (stated === undefined || stated === false || stated === NIL) return undefined;
  const { cx } = staff;
  const known = cx.use(LEDGER_FUNCTIONS);
  if (known.has(stated)) return known.get(stated);
  const made = as(T.procedure, evaluate(cx, stated, machineOf(cx).fileScope));
  known.set(stated, made);
  if (!made) staff.warn('ledger-positions-function must be a quoted procedure');
  return made;
}

/** The positions of the ledger lines that a note at this position needs. */
export function ledgerPositions(staff: Grob, position: number, extra?: number): readonly number[] {
  const custom = ledgerFunction(staff);
  if (!custom) return ledgersByProperties(staff, position, extra);
  return as(T.numbers, custom.apply(staff.cx, [staff, position])) ?? [];
}

/** The same, without asking a file's function. `extra` is a note's own `ledger-extra`. */
export function ledgersByProperties(staff: Grob, position: number, extra?: number): number[] {
  const lines = linePositions(staff);
  if (lines.length === 0) return [];
  const nearest = lines.reduce((best, line) =>
    Math.abs(line - position) < Math.abs(best - position) ? line : best,
  );
  const side = Math.sign(position - nearest);
  const beyond = extra ?? staff.number(P.ledgerExtra);
  const reach = position + (side || 1) * beyond;
  if (Math.abs(reach - nearest) > FURTHEST_LEDGER) {
    staff.warn(`limit reached: no ledger lines beyond ${FURTHEST_LEDGER} steps from the staff`);
    return [];
  }
  const pattern = toArray(staff.get(P.ledgerPositions));
  const groups = pattern.map((each) => (isNumber(each) ? [each] : toArray(each)).map(toNumber));
  if (groups.length > 0 && ledgerPatternsJoinAtEnds(staff.cx)) {
    const start = nearest + JUST_ABOVE;
    const end = (side < 0 ? Math.min : Math.max)(start, reach);
    return chainPattern(groups, Interval.between(start, end)).filter((at) => !lines.includes(at));
  }
  if (side === 0) return [];
  if (groups.length > 0) return repeatPattern(groups, Interval.between(nearest + side / 2, reach));
  const count = Math.max(0, Math.floor((side * (reach - nearest)) / 2));
  return everySecond(nearest + 2 * side, side, count);
}

/** The last line of a ledger pattern is the first of its next round. A group that is touched appears whole. */
function chainPattern(groups: readonly number[][], range: Interval): number[] {
  const all = Interval.around(groups.flat());
  if (!(all.length >= 0.1)) return [];
  const found = new Set<number>();
  let shift = Math.floor((range.lo - all.hi) / all.length) * all.length;
  for (; all.lo + shift <= range.hi; shift += all.length) {
    for (const group of groups) {
      const { lo, hi } = Interval.around(group).shifted(shift);
      if (lo <= range.hi && hi >= range.lo) for (const line of group) found.add(line + shift);
    }
  }
  return [...found];
}

/** The last group of a ledger pattern is the first of its next round. Groups appear whole. */
function repeatPattern(groups: readonly number[][], range: Interval): number[] {
  const first = groups[0][0];
  const period = groups[groups.length - 1][0] - first;
  if (!(period >= 0.1)) return [];
  const found: number[] = [];
  let shift = Math.floor((range.lo - first) / period - 1) * period;
  for (; first + shift <= range.hi; shift += period) {
    for (const group of groups.slice(0, -1)) {
      const moved = group.map((line) => line + shift);
      if (moved.some((line) => range.contains(line))) found.push(...moved);
    }
  }
  return found;
}

export const staffPositionOffset: Callback<number> = pureCallback(
  'ly:staff-symbol-referencer::callback',
  P.YOffset,
  (grob) => {
    const position = grob.number(P.staffPosition);
    return position && (position * staffSpace(grob)) / 2;
  },
);
