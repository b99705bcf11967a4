import { CENTER, Interval, X, Y } from '../../base/index.ts';
import { T, printValue } from '../../scheme/index.ts';
import { WHITE } from '../color.ts';
import { lazyLibrary } from '../libraries.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil } from '../shapes.ts';
import { Stencil } from '../stencil.ts';

/** The levels of error correction, each with the most bytes that a code can then hold. */
const LEVELS = [
  { name: 'low', ecc: 'L', capacity: 2953 },
  { name: 'medium', ecc: 'M', capacity: 2331 },
  { name: 'quarter', ecc: 'Q', capacity: 1663 },
  { name: 'high', ecc: 'H', capacity: 1273 },
] as const;

function levelOf(style: MarkupStyle): (typeof LEVELS)[number] | undefined {
  const given = printValue(style.lookup('error-correction-level') ?? 'low');
  const level = LEVELS.find(({ name }) => name === given);
  if (!level) {
    const choices = "'low, 'medium, 'quarter or 'high";
    style.warn(`QR code error correction level must be ${choices}; found ${given}`);
  }
  return level;
}

/** The dark squares as one path, so that no seams show between them. */
function squares(rows: readonly (readonly boolean[])[]): Stencil {
  const coordinates = rows.flatMap((row, i) => {
    const [bottom, top] = [rows.length - i - 1, rows.length - i];
    return row.flatMap((isDark, left) => {
      if (!isDark || row[left - 1]) return [];
      const right = [...row, false].indexOf(false, left);
      return [left, bottom, right, bottom, right, top, left, top];
    });
  });
  const outline = { verbs: 'MLLLZ'.repeat(coordinates.length / 8), coordinates };
  const side = new Interval(0, rows.length);
  return new Stencil({ kind: 'path', outline, isFilled: true, stroke: undefined }, side, side);
}

export const qrCode = markupCommand(
  'qr-code',
  'A QR code of some width, centred, with a white margin of `quiet-zone-size` squares.',
  [T.number, T.string],
  (style, width, text) => {
    const level = levelOf(style);
    if (!level) return Stencil.EMPTY;
    const { name, ecc, capacity } = level;
    const bytes = [...new TextEncoder().encode(text)];
    if (bytes.length > capacity) {
      const limit = `correction level ${name} (max ${capacity})`;
      style.warn(`too many bytes (${bytes.length}) to fit in a QR code with ${limit}`);
      return Stencil.EMPTY;
    }
    const code = squares(lazyLibrary.qr().encode(bytes, { ecc, border: 0 }).data);
    const whole = code.x.widened(style.number('quiet-zone-size', 4));
    const factor = width / code.x.length;
    return boxStencil(whole, whole)
      .colored(WHITE)
      .plus(code)
      .aligned(X, CENTER)
      .aligned(Y, CENTER)
      .scaled(factor, factor);
  },
);
