// Which spacing holds between two lines, as LilyPond's manual has it under "Flexible vertical
// spacing within systems".
import { DOWN, LEFT, UP, firstOf } from '../../base/index.ts';
import { Callback, type Grob, O, P, callback, askWhole } from '../../interpret/index.ts';
import { type Scm, T, as, lookup, toArray } from '../../scheme/index.ts';
import { isHiddenOnLine } from './empty-staves.ts';
import { FIGURES } from './figures.ts';
import { type FlexibleSpace, readSpace } from './flexible-space.ts';
import type { LineRange } from './ranks.ts';

export const UNATTACHED: FlexibleSpace = { stretch: FIGURES.unattachedStretch };

/** Staves share out a page's room; lyrics and other lines then find their place between them. */
export function isSpaceable(line: Grob): boolean {
  return line.get(P.staffAffinity) === undefined;
}

function isFollowedInGroup(staff: Grob, grouper: Grob, range: LineRange | undefined): boolean {
  const members = grouper.list(O.elements);
  const isShown = (line: Grob): boolean =>
    line.isLive && isSpaceable(line) && !(range && isHiddenOnLine(line, range.start, range.end));
  const next = members.slice(members.indexOf(staff) + 1).find(isShown);
  return next?.get(O.staffGrouper) === grouper;
}

interface StaffOnLine {
  readonly staff: Grob;
  readonly grouper: Grob | undefined;
  readonly range: LineRange | undefined;
}

/** Each rule names a spacing, which may itself be unset. */
const spacingBelow = firstOf<StaffOnLine, { readonly spacing?: Scm | undefined }>(
  {
    'a staff that sets any part of its own spacing takes no other from its group': ({ staff }) => {
      const own = staff.defaults[P.staffStaffSpacing.id];
      return own instanceof Callback && own !== staffStaffSpacing && !own.source ? {} : undefined;
    },

    'a staff in no group has its default spacing': ({ staff, grouper }) =>
      grouper ? undefined : { spacing: staff.get(P.defaultStaffStaffSpacing) },

    'a group spaces its own staves': ({ staff, grouper, range }) =>
      grouper && isFollowedInGroup(staff, grouper, range)
        ? { spacing: grouper.get(P.staffStaffSpacing) }
        : undefined,

    'a group is set off from what follows the last staff that it shows': ({ grouper }) => ({
      spacing: grouper?.get(P.staffgroupStaffSpacing),
    }),
  },
  {},
);

function groupedSpacing(staff: Grob, range?: LineRange): Scm | undefined {
  return spacingBelow({ staff, grouper: staff.get(O.staffGrouper), range }).spacing;
}

export const staffStaffSpacing: Callback<Scm> = callback(
  'ly:axis-group-interface::calc-staff-staff-spacing',
  P.staffStaffSpacing,
  (staff) => groupedSpacing(staff),
  (staff, start, end) => groupedSpacing(staff, { start, end }),
);

function spaceBelowStaff(staff: Grob, range: LineRange | undefined): FlexibleSpace {
  const key = P.staffStaffSpacing;
  return readSpace(range ? staff.pure(key, range.start, range.end) : staff.get(key));
}

/** Two lines, each with the side on which it wants a staff; a staff has none. */
interface Neighbours {
  readonly upper: Grob;
  readonly lower: Grob;
  readonly upperLeans: number | undefined;
  readonly lowerLeans: number | undefined;
  readonly range: LineRange | undefined;
}

function unrelatedSpace(line: Grob): FlexibleSpace {
  const own = readSpace(line.get(P.nonstaffUnrelatedstaffSpacing));
  return { stretch: FIGURES.unrelatedStretch, ...own };
}

const spaceOf = firstOf<Neighbours, FlexibleSpace>(
  {
    'of two staves, the upper one says how far apart they are': (pair) =>
      pair.upperLeans === undefined && pair.lowerLeans === undefined
        ? spaceBelowStaff(pair.upper, pair.range)
        : undefined,

    'a line does not cling to what it turns its back on': (pair) => {
      const { upper, lower, upperLeans, lowerLeans } = pair;
      if (upperLeans === UP && (lowerLeans ?? DOWN) === DOWN) return unrelatedSpace(upper);
      return upperLeans === undefined && lowerLeans === DOWN ? unrelatedSpace(lower) : undefined;
    },

    'a line keeps close to a staff that it belongs to, or is centred by': (pair) => {
      const { upper, lower, upperLeans, lowerLeans } = pair;
      if (upperLeans !== undefined && lowerLeans !== undefined) return undefined;
      const loose = upperLeans === undefined ? lower : upper;
      return readSpace(loose.get(P.nonstaffRelatedstaffSpacing));
    },

    'of two loose lines, the upper one says how far apart they are': ({ upper }) =>
      readSpace(upper.get(P.nonstaffNonstaffSpacing)),
  },
  UNATTACHED,
);

/** The space between two lines, on a line of music that is being tried if `range` is given. */
export function spaceBetween(
  upper: Grob | undefined,
  lower: Grob | undefined,
  range?: LineRange,
): FlexibleSpace {
  if (!upper || !lower) return UNATTACHED;
  const [upperLeans, lowerLeans] = [upper.get(P.staffAffinity), lower.get(P.staffAffinity)];
  if (!range && (lowerLeans ?? NaN) > (upperLeans ?? NaN))
    upper.warn('staff-affinities should only decrease');
  return spaceOf({ upper, lower, upperLeans, lowerLeans, range });
}

function detailsAt({ sheet }: Grob, start: number): Scm | undefined {
  const column = sheet.whole.columns.at(start);
  return (column?.pieces[1] ?? column)?.get(P.lineBreakSystemDetails);
}

/** An entry of the `line-break-system-details` at the start of a system or of a tried line. */
export function systemDetail(grob: Grob, name: string, range?: LineRange): Scm | undefined {
  if (range) return lookup(askWhole(detailsAt, grob, range.start, range.end), name);
  return lookup(grob.system?.bound(LEFT)?.get(P.lineBreakSystemDetails), name);
}

/**
 * The distance that the file sets below each staff of a system, counted from 0. Any but a number
 * leaves it free, and the last holds for all further staves.
 */
export function fixedDistances(
  grob: Grob,
  range?: LineRange,
): (staff: number) => number | undefined {
  const distances = toArray(systemDetail(grob, 'alignment-distances', range));
  return (staff) => as(T.number, distances[Math.min(staff, distances.length - 1)]);
}
