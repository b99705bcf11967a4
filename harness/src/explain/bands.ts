// Shifts down a page: staves and lines of text lie in bands, and each carries its marks with it.
import type { Box } from '../adapters/adapter.ts';
import { groupBy } from '../grouping.ts';
import { type Finding, findingAbout, moving } from './findings.ts';
import { beyond, BOTTOM, gapBetween, median, type Motion, rangeOf, TOP } from './motion.ts';
import { isFurniture, middleY, type Placed } from './placed.ts';
import { type Stop, traceSteps } from './steps.ts';

/** These reach from staff to staff, and stretch with the distance between them. */
export const ACROSS_STAVES: RegExp = /^(SpanBar|SystemStart\w+)$/;
/** These stand in lines of their own, anywhere between two staves. */
const BETWEEN_STAVES =
  /^(Lyric\w+|StanzaNumber|ChordName|BassFigure\w*|InstrumentName|Dynamic\w+|Hairpin)$/;
/** In staff spaces: marks of two bands can hold them apart only if they are this near. */
const CONTACT = 2;
/** In staff spaces: the most white that a symbol brings with it. */
const PADDING = 1.5;
/** In staff spaces: the most white that a title or a system brings with it. */
const LINE_ROOM = 8;

export interface Band extends Stop {
  /** Its staff; without one, its first mark. */
  leader: Motion;
  motions: Motion[];
}

function distanceTo({ leader }: Band, y: number): number {
  return Math.max(leader.old.box[TOP] - y, y - leader.old.box[BOTTOM], 0);
}

/** Sets what is a mark's own in its shift. The nearest staff is not always the one it belongs to. */
function measure(motion: Motion, bands: Band[], precision: number): void {
  const { old, shift, own } = motion;
  const nearestTo = (y: number): Band[] =>
    bands.toSorted((a, b) => distanceTo(a, y) - distanceTo(b, y));
  const middle = middleY(old.box);
  const [band, other = band] = nearestTo(middle);
  band.motions.push(motion);
  const fits = (top: number, bottom: number): boolean =>
    Math.abs(shift[TOP] - top) <= precision && Math.abs(shift[BOTTOM] - bottom) <= precision;
  const [[upper], [lower]] = [TOP, BOTTOM].map((edge) => nearestTo(old.box[edge]));
  const crosses =
    ACROSS_STAVES.test(old.grob) ||
    (distanceTo(upper, old.box[TOP]) < PADDING && distanceTo(lower, old.box[BOTTOM]) < PADDING);
  const isMidway = distanceTo(other, middle) <= 2 * distanceTo(band, middle) + 1;
  const floats =
    BETWEEN_STAVES.test(old.grob) &&
    Math.abs(beyond(shift[TOP], rangeOf([band.shift, other.shift]))) <= precision;
  const isCarried =
    (crosses && fits(upper.shift, lower.shift)) ||
    (isMidway && fits(other.shift, other.shift)) ||
    (floats && fits(shift[TOP], shift[TOP]));
  for (const edge of [TOP, BOTTOM]) own[edge] = isCarried ? 0 : shift[edge] - band.shift;
}

/** The bands of one system, or one line of page text, from the top. */
export function bandsOf(motions: Motion[], precision: number): Band[] {
  if (motions.length === 0) return [];
  const staves = motions.filter(({ old }) => old.grob === 'StaffSymbol');
  // Staves that follow each other along a line are one band.
  const rows = [...groupBy(staves, ({ old }) => middleY(old.box).toFixed(1)).values()];
  const bands = (rows.length > 0 ? rows : [motions])
    .map((row): Band => ({
      leader: row[0],
      motions: [],
      shift: median(row.map(({ shift }) => travelOf(shift))),
    }))
    .toSorted((a, b) => a.leader.old.box[TOP] - b.leader.old.box[TOP]);
  for (const motion of motions) measure(motion, bands, precision);
  return bands;
}

/** What grows on one side only has not moved. */
function travelOf(shift: Box): number {
  return -beyond(0, rangeOf([shift[TOP], shift[BOTTOM]]));
}

/** The room that a change takes (`way` 1) or frees (-1) at its top or bottom `edge`. */
function roomFor({ kind, mark, motion }: Finding, edge: number, way: number): number {
  if (motion) return way * motion.own[edge] * (edge === TOP ? -1 : 1);
  return way === (kind === 'added' ? 1 : -1) ? mark.box[BOTTOM] - mark.box[TOP] + PADDING : 0;
}

export interface Stacking {
  precision: number;
  /** The changes to a band's marks, each with the cause under which it is folded. */
  changesOf(band: Band): [Finding, Finding][];
  /** The lines of text, and the marks of whole systems, that came to the page or left it. */
  inserted: Finding[];
  /** The other breaks that have put a band where it is, if any have. */
  breakOf(band: Band, startsSystem: boolean): Finding | undefined;
}

/** The greatest change on `band` that presses on its `neighbour`, which lies at its `edge`. */
function pressure(
  band: Band | undefined,
  neighbour: Band | undefined,
  edge: number,
  way: number,
  stacking: Stacking,
): [number, Finding?] {
  if (!band) return [0];
  // What has grown touches its neighbour now, and what has shrunk did so before.
  const side = way > 0 ? 'new' : 'old';
  const outwards = edge === TOP ? -1 : 1;
  const touches = ({ box }: Placed): boolean => {
    if (neighbour && !isFurniture(neighbour.leader.old) && !isFurniture(band.leader.old)) {
      return neighbour.motions.some(({ [side]: other }) =>
        [0, 1].every((axis) => gapBetween(box, other.box, axis) <= CONTACT),
      );
    }
    return band.motions.every(
      (other) => outwards * (other[side].box[edge] - box[edge]) <= stacking.precision,
    );
  };
  const found = stacking
    .changesOf(band)
    .map(([change, cause]) => ({ mark: change[side], cause, room: roomFor(change, edge, way) }))
    .toSorted((a, b) => b.room - a.room)
    .find(({ mark, room }) => room > 0 && mark && touches(mark));
  return found ? [found.room, found.cause] : [0];
}

/** The room for what came between two bands (`way` 1), or went from between them (-1). */
function insertion(
  above: Band | undefined,
  band: Band,
  way: number,
  { inserted }: Stacking,
): [number, Finding?] {
  const side = way > 0 ? 'new' : 'old';
  const [from, to] = [above?.leader[side].box[TOP] ?? -Infinity, band.leader[side].box[TOP]];
  const lines = inserted.filter(
    ({ [side]: mark }) => mark && mark.box[TOP] >= from && mark.box[TOP] < to,
  );
  if (lines.length === 0) return [0];
  const [top, bottom] = rangeOf(lines.flatMap(({ mark }) => [mark.box[TOP], mark.box[BOTTOM]]));
  return [bottom - top + LINE_ROOM, lines[0]];
}

function describe(step: number, { leader }: Band, above: Band | undefined): Finding {
  if (!above || [leader, above.leader].some(({ old }) => isFurniture(old)))
    return findingAbout(leader, moving(0, step));
  const subject = above.leader.new.system === leader.new.system ? 'Staves' : 'Systems';
  const verb = step > 0 ? 'further apart' : 'closer together';
  return findingAbout(leader, { kind: 'moved', verb, amount: Math.abs(step) }, subject);
}

/** Finds why each band of a page moved. Gives the gaps that changed with no cause. */
export function traceBands(unsorted: Band[], stacking: Stacking): Finding[] {
  const { precision } = stacking;
  const bands = unsorted.toSorted((a, b) => a.leader.new.box[TOP] - b.leader.new.box[TOP]);
  const staves = bands.filter(({ leader }) => !isFurniture(leader.old));
  const travels = staves.map(({ shift }) => Math.abs(shift));
  return traceSteps(bands, {
    precision,
    isJustified: staves.length > 2 && travels[travels.length - 1] < median(travels),
    account(step, band, index) {
      const [above, way] = [bands[index - 1], Math.sign(step)];
      const broken = stacking.breakOf(
        band,
        isFurniture(band.leader.new) || above?.leader.new.system !== band.leader.new.system,
      );
      if (broken) return broken;
      const [[down, upper], [up, lower]] = [
        pressure(above, band, BOTTOM, way, stacking),
        pressure(band, above, TOP, way, stacking),
      ];
      const [between, line] = insertion(above, band, way, stacking);
      if (Math.abs(step) > down + up + between + precision) return undefined;
      return line ?? (down >= up ? upper : lower);
    },
    describe: (step, band, index) => describe(step, band, bands[index - 1]),
  });
}
