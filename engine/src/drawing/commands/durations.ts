import { CENTER, Interval, UP, X, Y } from '../../base/index.ts';
import { durationType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil, polygonStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { fontsize, number } from './fonts.ts';
import { musicglyph } from './glyphs.ts';

/** In staff spaces at font size 0. */
const STEM_THICKNESS = 0.13;
const ANCIENT_STEM_THICKNESS = 0.1;
const STRAIGHT_FLAG_THICKNESS = 0.55;

/** The angles in degrees and the lengths of straight flags, on upward and downward stems. */
const STRAIGHT_FLAGS: Readonly<Record<string, readonly number[] | undefined>> = {
  'modern-straight-flag': [-18, 1.1, 22, 1.2],
  'old-straight-flag': [-45, 1.2, 45, 1.4],
  'flat-flag': [0, 1, 0, 1],
};

function logName(log: number): string {
  return log < 0 ? `M${-log}` : String(log);
}

function isAncient(style: string): boolean {
  return /mensural|petrucci/u.test(style);
}

/** The glyph names to try for a head, without their family and direction. */
function headNames(style: string, log: number): string[] {
  const plain = logName(Math.min(log, 2));
  switch (style) {
    case 'harmonic':
      return ['0harmonic'];
    case 'harmonic-black':
      return ['2harmonic'];
    case 'harmonic-mixed':
      return [log < 2 ? '0harmonic' : '2harmonic'];
    case 'altdefault':
      return [`${plain}double`, plain];
    case 'baroque':
      return [log < 0 ? `${plain}neomensural` : plain];
    case 'xcircle':
      return ['2xcircle'];
    default:
      return [plain + style, ...(isAncient(style) ? [`${plain}mensural`] : []), plain];
  }
}

function headName(style: MarkupStyle, log: number, direction: number): string {
  const names = headNames(style.get('style', T.symbol) ?? '', log).flatMap((name) => [
    `noteheads.${direction < 0 ? 'd' : 'u'}${name}`,
    `noteheads.s${name}`,
  ]);
  return names.find((name) => style.musicFont.glyph(name)) ?? names[0];
}

function straightFlags(shape: readonly number[], count: number, side: number): Stencil {
  const [degrees, length] = side > 0 ? shape : shape.slice(2);
  const x = length * Math.cos((degrees * Math.PI) / 180);
  const y = length * Math.sin((degrees * Math.PI) / 180);
  const depth = -side * STRAIGHT_FLAG_THICKNESS;
  const corners = [
    { x: 0, y: 0 },
    { x, y },
    { x, y: y + depth },
    { x: 0, y: depth },
  ];
  const flag = polygonStencil(corners, 0);
  return Stencil.combine(Array.from({ length: count }, (_, i) => flag.moved(0, -side * i)));
}

function hasAncientStyle(style: MarkupStyle): boolean {
  return isAncient(style.get('style', T.symbol) ?? '');
}

function flagStyleOf(style: MarkupStyle): string {
  return style.get('flag-style', T.symbol) ?? (hasAncientStyle(style) ? 'mensural' : 'default');
}

function stemWithFlag(style: MarkupStyle, head: string, log: number, direction: number): Stencil {
  const glyph = style.musicFont.glyph(head);
  if (!glyph || log < 1 || direction === 0) return Stencil.EMPTY;
  const size = style.magnification * style.layout.number('staff-space', 1);
  const side = Math.sign(direction);

  const thickness = size * (hasAncientStyle(style) ? ANCIENT_STEM_THICKNESS : STEM_THICKNESS);
  const attachment = side > 0 ? glyph.stemUp : glyph.stemDown;
  const { scale } = style.musicFont;
  const x = Interval.between(0, -side * thickness).shifted(attachment.x * scale);
  const tip = direction * size * Math.max(3, log - 1);
  const stem = boxStencil(x, Interval.between(attachment.y * scale, tip), thickness / 3);
  if (log < 3) return stem;
  const flagStyle = flagStyleOf(style);
  const straight = STRAIGHT_FLAGS[flagStyle];
  const letter = side > 0 ? 'u' : 'd';
  if (Array.isArray(straight)) {
    const flags = straightFlags(straight, log - 2, side).scaled(size, size);
    return stem.plus(flags.moved(x.hi, tip));
  }
  if (!isAncient(flagStyle)) {
    return stem.plus(musicglyph.draw(style, `flags.${letter}${log}`).moved(x.hi, tip));
  }
  return stem.plus(musicglyph.draw(style, `flags.mensural${letter}2${log}`).moved(x.at(side), tip));
}

/** Dots a dot's width apart, and as far from the origin. */
function dotsOf(style: MarkupStyle, count: number): Stencil {
  if (count <= 0) return Stencil.EMPTY;
  const dot = musicglyph.draw(style, 'dots.dot');
  const width = dot.x.length;
  return stackLine(Array<Stencil>(Math.trunc(count)).fill(dot), width).moved(width, 0);
}

export const noteByNumber = markupCommand(
  'note-by-number',
  'A note from its duration log, its dots, and the direction and length of its stem.',
  [T.number, T.number, T.number],
  (style, log, dotCount, direction) => {
    const name = headName(style, log, direction);
    const head = musicglyph.draw(style, name);
    // Dots step aside for a curved flag that hangs down to them.
    const meetsFlag =
      log > 2 && direction > 0 && direction < 1.15 && flagStyleOf(style) === 'default';
    const dots = dotsOf(style, dotCount).moved(
      head.x.or(Interval.ZERO).hi + (meetsFlag ? 0.5 : 0),
      (style.number('dots-direction', 0) * style.magnification) / 2,
    );
    return Stencil.combine([head, stemWithFlag(style, name, log, direction), dots]);
  },
);

export const note = markupCommand(
  'note',
  'A note of a duration, with the direction and length of its stem.',
  [durationType, T.number],
  (style, { log, dots }, direction) => noteByNumber.draw(style, log, dots, direction),
);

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
    const y = log > 1 ? glyph.y.hi - 0.3 * style.magnification : glyph.y.center;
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

export const multiMeasureRestByNumber = markupCommand(
  'multi-measure-rest-by-number',
  'A rest of a number of bars.',
  [T.index],
  (style, bars) => {
    const isLong = bars > style.number('expand-limit', 10);
    const rest = isLong ? restBar(style) : churchRests(style, bars);
    // Ancient rests are counted by their shapes alone.
    const isCounted = bars > 1 && (isLong || !hasAncientStyle(style));
    if (!isCounted || !style.flag('multi-measure-rest-number', true)) return rest;
    const count = fontsize.draw(style, -2, number.of(String(bars))).aligned(X, CENTER);
    return rest.beside(Y, UP, count.moved(rest.x.center, 0), isLong ? 0 : 0.8);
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
