// What became of one mark, in words.
import colorNames from 'color-name';
import type { Rank } from '../../../reports/src/index.ts';
import type { Box } from '../adapters/adapter.ts';
import type { Found } from './found.ts';
import type { Motion } from './motion.ts';
import type { Match } from './pairing.ts';
import { middleY, type Placed } from './placed.ts';

export type Kind =
  | 'added'
  | 'removed'
  | 'redrawn'
  | 'recoloured'
  | 'reshaped'
  | 'resized'
  | 'moved';

export interface Finding
  extends Partial<Match>, Pick<Found, 'subject' | 'verb' | 'amount' | 'detail' | 'variant'> {
  kind: Kind;
  /** The new mark, or the removed one. */
  mark: Placed;
  /** Absent for a mark that came or went. */
  motion?: Motion;
  /** The marks that only shifted because of it. */
  followers: Placed[];
}

type Words = Pick<Finding, 'kind' | 'verb' | 'amount' | 'detail' | 'variant'>;

export interface Gauge {
  /** In staff spaces: lengths up to this count as none. */
  precision: number;
  /** Both sides are one engraver, which draws the same thing in the same pieces and order. */
  exact: boolean;
}

export function rankOf({ kind }: Finding): Rank {
  return kind === 'moved' || kind === 'resized' ? 'distance' : 'symbols';
}

export function findingAbout(
  motion: Motion,
  words: Words,
  subject: string = motion.new.grob,
): Finding {
  const { old, new: mark } = motion;
  return { subject, ...words, old, new: mark, mark, motion, followers: [] };
}

export function presence(kind: 'added' | 'removed', mark: Placed): Finding {
  const side = kind === 'added' ? { new: mark } : { old: mark };
  const detail = mark.text ?? mark.glyphs?.join(' ');
  const variant = mark.glyphs && [...new Set(mark.glyphs)].join(' ');
  return { subject: mark.grob, kind, verb: kind, detail, variant, mark, ...side, followers: [] };
}

/** Engravers cut text into runs at different places, and draw the runs in different orders. */
export function lettersOf(text: string = ''): string {
  return [...text.replace(/\s/g, '')].toSorted().join('');
}

function swap(kind: Kind, verb: string, detail: string): Words {
  return { kind, verb, detail, variant: detail };
}

export function redrawing({ old, new: mark }: Match, { exact }: Gauge): Words | undefined {
  const glyphsOf = ({ glyphs }: Placed): string =>
    (exact ? glyphs : glyphs?.toSorted())?.join(' ') ?? 'none';
  if (glyphsOf(old) !== glyphsOf(mark))
    return swap('redrawn', 'has another glyph', `${glyphsOf(old)} → ${glyphsOf(mark)}`);
  if (exact ? old.text === mark.text : lettersOf(old.text) === lettersOf(mark.text))
    return undefined;
  return swap('redrawn', 'has other text', `“${old.text ?? ''}” → “${mark.text ?? ''}”`);
}

/** By the names of CSS, but that LilyPond's `green` is CSS's `lime`. */
function colourName(hex: string): string {
  if (hex === '#00ff00') return 'green';
  const code = (rgb: readonly number[]): string => `#${Buffer.from(rgb).toString('hex')}`;
  const name = Object.entries(colorNames).findLast(([, rgb]) => code(rgb) === hex)?.[0];
  return name === undefined || name === 'green' ? hex : name;
}

export function recolouring({ old, new: mark }: Match): Words | undefined {
  if (!old.colors && !mark.colors) return undefined;
  const [before, after] = [old, mark].map(({ colors = ['#000000'] }) => colors.toSorted());
  if (before.join() === after.join()) return undefined;
  const verb = [before, after].map((colors) => colors.map(colourName).join(' and ')).join(' → ');
  return { kind: 'recoloured', verb };
}

function resizing({ grob }: Placed, dWidth: number, dHeight: number): Words {
  const isUpright = grob === 'Stem' || grob === 'BarLine';
  const inHeight = Math.abs(dHeight) >= Math.abs(dWidth);
  const growth = inHeight ? dHeight : dWidth;
  const tall = isUpright ? ['longer', 'shorter'] : ['taller', 'less tall'];
  const wide = isUpright ? ['thicker', 'thinner'] : ['wider', 'narrower'];
  const verb = (inHeight ? tall : wide)[growth > 0 ? 0 : 1];
  return { kind: 'resized', verb, amount: Math.abs(growth) };
}

export function moving(dx: number, dy: number): Words {
  const isVertical = Math.abs(dy) >= Math.abs(dx);
  const way = isVertical ? (dy > 0 ? 'down' : 'up') : dx > 0 ? 'right' : 'left';
  return { kind: 'moved', verb: `moved ${way}`, amount: Math.abs(isVertical ? dy : dx) };
}

/**
 * What the shifts of a mark's two edges along an axis come to. Where both go one way it has moved,
 * by the lesser; and it has grown by their difference.
 */
export function displacement(mark: Placed, own: Box, axis: number, { precision }: Gauge): Words[] {
  const [first, second] = [own[axis], own[axis + 2]];
  const growth = second - first;
  const travel =
    first * second > 0 ? Math.sign(first) * Math.min(Math.abs(first), Math.abs(second)) : 0;
  const along = (length: number): [number, number] => (axis === 0 ? [length, 0] : [0, length]);
  return [
    ...(Math.abs(growth) > precision ? [resizing(mark, ...along(growth))] : []),
    ...(Math.abs(travel) > precision ? [moving(...along(travel))] : []),
  ];
}

/** Whether a mark differs in any way, in itself or in its place on the page. */
export function differs(motion: Motion, gauge: Gauge): boolean {
  const { old, new: mark, shift } = motion;
  const [left, top, right, bottom] = shift;
  const onStaff = mark.grob !== 'StaffSymbol' && mark.staff === old.staff;
  const dy = middleY(shift) - (onStaff ? mark.staffY - old.staffY : 0);
  const lengths = [(left + right) / 2, dy, top, right - left, bottom - top];
  return (
    lengths.some((length) => Math.abs(length) > gauge.precision) ||
    (gauge.exact && old.shape !== mark.shape) ||
    Boolean(redrawing(motion, gauge) ?? recolouring(motion))
  );
}
