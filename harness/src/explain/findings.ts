// What became of each mark, before causes are told from their consequences.
import type { Change } from '../../../reports/src/index.ts';
import type { Match, Pairing } from './pairing.ts';
import { middleY, type Placed } from './placed.ts';

export type Kind = 'added' | 'removed' | 'redrawn' | 'resized' | 'moved' | 'carried';

export interface Finding extends Partial<Match>, Pick<Change, 'verb' | 'amount' | 'detail'> {
  /** `carried` is a mark that kept its place on a staff that moved. */
  kind: Kind;
  /** The new mark, or the removed one. */
  mark: Placed;
  /** How far its middle moved right, and down against its staff. */
  dx: number;
  dy: number;
  dWidth: number;
  dHeight: number;
}

type Words = Pick<Finding, 'kind' | 'verb' | 'amount' | 'detail'>;
type Shift = Pick<Finding, 'dx' | 'dy' | 'dWidth' | 'dHeight'>;

const STILL: Shift = { dx: 0, dy: 0, dWidth: 0, dHeight: 0 };

function glyphsOf({ glyphs = [] }: Placed): string {
  return glyphs.toSorted().join(' ');
}

/** Engravers cut text into runs at different places, and draw the runs in different orders. */
export function lettersOf(text: string = ''): string {
  return [...text.replace(/\s/g, '')].toSorted().join('');
}

function redrawing({ old, new: mark }: Match, exact: boolean): Words | undefined {
  const sameGlyphs = exact
    ? String(old.glyphs) === String(mark.glyphs)
    : glyphsOf(old) === glyphsOf(mark);
  if (!sameGlyphs) {
    const [before, after] = [old, mark].map(({ glyphs }) => glyphs?.join(' ') ?? 'none');
    return { kind: 'redrawn', verb: 'has another glyph', detail: `${before} → ${after}` };
  }
  if (exact ? old.text === mark.text : lettersOf(old.text) === lettersOf(mark.text))
    return undefined;
  return {
    kind: 'redrawn',
    verb: 'has other text',
    detail: `“${old.text ?? ''}” → “${mark.text ?? ''}”`,
  };
}

function resizing({ grob }: Placed, { dWidth, dHeight }: Shift): Words {
  const isUpright = grob === 'Stem' || grob === 'BarLine';
  const inHeight = Math.abs(dHeight) >= Math.abs(dWidth);
  const growth = inHeight ? dHeight : dWidth;
  const tall = isUpright ? ['longer', 'shorter'] : ['taller', 'less tall'];
  const wide = isUpright ? ['thicker', 'thinner'] : ['wider', 'narrower'];
  return {
    kind: 'resized',
    verb: (inHeight ? tall : wide)[growth > 0 ? 0 : 1],
    amount: Math.abs(growth),
  };
}

function moving({ dx, dy }: Shift): Words {
  const isVertical = Math.abs(dy) >= Math.abs(dx);
  const way = isVertical ? (dy > 0 ? 'down' : 'up') : dx > 0 ? 'right' : 'left';
  return { kind: 'moved', verb: `moved ${way}`, amount: Math.abs(isVertical ? dy : dx) };
}

function shiftOf({ old, new: mark }: Match, precision: number): Shift {
  const [left, top, right, bottom] = mark.box.map((edge, index) => edge - old.box[index]);
  const onStaff = mark.grob !== 'StaffSymbol' && mark.staff === old.staff;
  const dy = middleY(mark.box) - middleY(old.box) - (onStaff ? mark.staffY - old.staffY : 0);
  const seen = (length: number): number => (Math.abs(length) > precision ? length : 0);
  return {
    dx: seen((left + right) / 2),
    dy: seen(dy),
    dWidth: seen(right - left),
    dHeight: seen(bottom - top),
  };
}

function findingOf(match: Match, precision: number, exact: boolean): Finding[] {
  const shift = shiftOf(match, precision);
  const found = (words: Words): Finding[] => [
    { old: match.old, new: match.new, mark: match.new, ...shift, ...words },
  ];
  const redrawn = redrawing(match, exact);
  if (redrawn) return found(redrawn);
  if (shift.dWidth || shift.dHeight) return found(resizing(match.new, shift));
  if (shift.dx || shift.dy) return found(moving(shift));
  const dy = match.new.box[1] - match.old.box[1];
  return Math.abs(dy) > precision ? found({ ...moving({ ...shift, dy }), kind: 'carried' }) : [];
}

function presence(kind: 'added' | 'removed', mark: Placed): Finding {
  const side = kind === 'added' ? { new: mark } : { old: mark };
  return { kind, verb: kind, detail: mark.text ?? mark.glyphs?.join(' '), mark, ...side, ...STILL };
}

/** In reading order. Lengths up to `precision` count as none. */
export function findingsOf(
  { matches, added, removed }: Pairing,
  precision: number,
  exact: boolean,
): Finding[] {
  return [
    ...matches.flatMap((match) => findingOf(match, precision, exact)),
    ...removed.map((mark) => presence('removed', mark)),
    ...added.map((mark) => presence('added', mark)),
  ].toSorted(
    ({ mark: a }, { mark: b }) => a.system - b.system || a.box[0] - b.box[0] || a.box[1] - b.box[1],
  );
}
