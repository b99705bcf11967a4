import { CENTER, Interval, UP, X, Y } from '../../base/index.ts';
import { durationType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { fontsize, number } from './fonts.ts';
import { musicglyph } from './glyphs.ts';
import { REST } from './note-figures.ts';
import { dotsOf, hasAncientStyle, logName } from './note-parts.ts';

function restGlyph(style: MarkupStyle, log: number, hasLedger: boolean): Stencil {
  const shape = style.get('style', T.symbol) ?? '';
  const base = `rests.${logName(log)}`;
  const names = [base + (shape.includes('petrucci') ? 'mensural' : shape)].filter(() => shape);
  if (hasLedger) names.push(`${base}o`);
  return musicglyph.draw(style, names.find((name) => style.musicFont.glyph(name)) ?? base);
}

export const restByNumber = markupCommand(
  'rest-by-number',
  'A rest from its duration log and its dots.',
  [T.integer, T.integer],
  (style, log, dotCount) => {
    const hasLedger = (style.get('ledgers', T.numbers) ?? [-1, 0, 1]).includes(log);
    const glyph = restGlyph(style, log, hasLedger);
    const dots = dotsOf(style, dotCount);
    if (dots.isEmpty || glyph.isEmpty) return glyph;
    // Dots stand level with the top hook or the middle of a block, and keep off a ledger line.
    const y = log > 1 ? glyph.y.hi - REST.dotDrop * style.magnification : glyph.y.center;
    const hasWideLedger = hasLedger && log >= 0 && !hasAncientStyle(style);
    return glyph.plus(dots.moved(glyph.x.hi + (hasWideLedger ? dots.x.lo : 0), y));
  },
);

/** Rests of eight, four, two and one bars that add up to the count. */
function churchRests(style: MarkupStyle, bars: number): Stencil {
  const rests: Stencil[] = [];
  let left = bars;
  for (let log = -3; log <= 0; log++) {
    for (; left >= 2 ** -log; left -= 2 ** -log) {
      rests.push(restGlyph(style, log, false).moved(0, log === 0 ? style.magnification : 0));
    }
  }
  return stackLine(rests, style.number('word-space', 0.6));
}

function restBar(style: MarkupStyle): Stencil {
  const unit = style.layout.number('line-thickness') / 2;
  const blot = style.layout.number('blot-diameter');
  const width = style.number('width', 8);
  const across = Interval.ZERO.widened(unit * style.number('thick-thickness', 6.6));
  const hair = Interval.ZERO.widened(unit * style.number('hair-thickness', 2));
  const end = boxStencil(hair, new Interval(-1, 1), blot);
  return Stencil.combine([
    boxStencil(new Interval(0, width), across, blot),
    end,
    end.moved(width, 0),
  ]);
}

/** In these styles, rests are counted by their shapes alone. */
const UNCOUNTED = new Set(['mensural', 'neomensural', 'petrucci']);

export const multiMeasureRestByNumber = markupCommand(
  'multi-measure-rest-by-number',
  'A rest of a number of bars.',
  [T.index],
  (style, bars) => {
    const isLong = bars > style.number('expand-limit', 10);
    const rest = isLong ? restBar(style) : churchRests(style, bars);
    const isCounted = bars > 1 && (isLong || !UNCOUNTED.has(style.get('style', T.symbol) ?? ''));
    if (!isCounted || !style.flag('multi-measure-rest-number', true)) return rest;
    const count = fontsize.draw(style, REST.count.size, number.of(String(bars))).aligned(X, CENTER);
    return rest.beside(Y, UP, count.moved(rest.x.center, 0), isLong ? 0 : REST.count.padding);
  },
);

export const rest = markupCommand(
  'rest',
  'A rest of a duration; with `multi-measure-rest`, of as many bars as its factor.',
  [durationType],
  (style, duration) =>
    style.flag('multi-measure-rest')
      ? multiMeasureRestByNumber.draw(style, Math.round(duration.factor.toNumber()))
      : restByNumber.draw(style, duration.log, duration.dots),
);
