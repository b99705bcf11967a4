// A note in markup is put together from a head, a stem, flags and dots, with no staff to heed.
import { Interval, firstOf, point } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { boxStencil, polygonStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import { Stencil } from '../stencil.ts';
import { musicglyph } from './glyphs.ts';
import { NOTE, STRAIGHT_FLAGS } from './note-figures.ts';

const [HALF, QUARTER] = [1, 2];

export function logName(log: number): string {
  return log < 0 ? `M${-log}` : String(log);
}

function isAncient(style: string): boolean {
  return /mensural|petrucci/u.test(style);
}

export function hasAncientStyle(style: MarkupStyle): boolean {
  return isAncient(style.get('style', T.symbol) ?? '');
}

function flagStyleOf(style: MarkupStyle): string {
  return style.get('flag-style', T.symbol) ?? (hasAncientStyle(style) ? 'mensural' : 'default');
}

/** The heads of the styles that have no glyph under their own name for each value. */
const BORROWED_HEADS: Readonly<
  Record<string, ((value: string, log: number) => string[]) | undefined>
> = {
  harmonic: () => ['0harmonic'],
  'harmonic-black': () => ['2harmonic'],
  'harmonic-mixed': (_, log) => [log < QUARTER ? '0harmonic' : '2harmonic'],
  xcircle: () => ['2xcircle'],
  altdefault: (value) => [`${value}double`, value],
  baroque: (value, log) => [log < 0 ? `${value}neomensural` : value],
};

/** The first that the font has: the style's own head, that of its family, or the common one. */
function headName(style: MarkupStyle, log: number, direction: number): string {
  const shape = style.get('style', T.symbol) ?? '';
  const value = logName(Math.min(log, QUARTER));
  const borrowed = Object.hasOwn(BORROWED_HEADS, shape) ? BORROWED_HEADS[shape] : undefined;
  const family = isAncient(shape) ? [`${value}mensural`] : [];
  const names = (borrowed?.(value, log) ?? [value + shape, ...family, value]).flatMap((name) => [
    `noteheads.${direction < 0 ? 'd' : 'u'}${name}`,
    `noteheads.s${name}`,
  ]);
  return names.find((name) => style.musicFont.glyph(name)) ?? names[0];
}

/** Where flags are hung. */
interface Stem {
  readonly style: MarkupStyle;
  readonly log: number;
  readonly side: number;
  readonly size: number;
  readonly x: Interval;
  readonly tip: number;
}

function flagGlyph({ style, log, side }: Stem, family: string, variant: string): Stencil {
  return musicglyph.draw(style, `flags.${family}${side > 0 ? 'u' : 'd'}${variant}${log}`);
}

const flagsOf = firstOf<Stem, Stencil>(
  {
    'a quarter or a half has none': ({ log }) => (log <= QUARTER ? Stencil.EMPTY : undefined),

    'straight flags are strokes, a space apart': ({ style, log, side, size, x, tip }) => {
      const slant = STRAIGHT_FLAGS.get(flagStyleOf(style))?.[side > 0 ? 'up' : 'down'];
      if (!slant) return undefined;
      const angle = (slant.degrees * Math.PI) / 180;
      const end = point(slant.length * Math.cos(angle), slant.length * Math.sin(angle));
      const depth = -side * NOTE.straightFlagThickness;
      const flag = polygonStencil(
        [point(0, 0), end, point(end.x, end.y + depth), point(0, depth)],
        0,
      );
      const flags = Array.from({ length: log - QUARTER }, (_, i) => flag.moved(0, -side * i));
      return Stencil.combine(flags).scaled(size, size).moved(x.hi, tip);
    },

    'a mensural flag has the form that suits any place in a staff': (stem) =>
      isAncient(flagStyleOf(stem.style))
        ? flagGlyph(stem, 'mensural', '2').moved(stem.x.at(stem.side), stem.tip)
        : undefined,

    'any other grows from the right of the tip': (stem) =>
      flagGlyph(stem, '', '').moved(stem.x.hi, stem.tip),
  },
  Stencil.EMPTY,
);

/** It rises from the head's own point of attachment, and keeps within the head's width. */
function flaggedStem(style: MarkupStyle, head: string, log: number, direction: number): Stencil {
  const glyph = style.musicFont.glyph(head);
  if (!glyph || log < HALF || direction === 0) return Stencil.EMPTY;
  const { shortest, flagsOnShortest, thickness, ancientThickness } = NOTE.stem;
  const size = style.magnification * style.layout.number('staff-space', 1);
  const side = Math.sign(direction);
  const pen = size * (hasAncientStyle(style) ? ancientThickness : thickness);
  const root = side > 0 ? glyph.stemUp : glyph.stemDown;
  const { scale } = style.musicFont;
  const x = Interval.between(0, -side * pen).shifted(root.x * scale);
  const tip = direction * size * (shortest + Math.max(0, log - QUARTER - flagsOnShortest));
  const line = boxStencil(x, Interval.between(root.y * scale, tip), pen / 3);
  return line.plus(flagsOf({ style, log, side, size, x, tip }));
}

/** Dots a dot's width apart, and as far from the origin. */
export function dotsOf(style: MarkupStyle, count: number): Stencil {
  if (count <= 0) return Stencil.EMPTY;
  const dot = musicglyph.draw(style, 'dots.dot');
  const width = dot.x.length;
  return stackLine(Array<Stencil>(Math.trunc(count)).fill(dot), width).moved(width, 0);
}

/** `direction` is that of the stem, and its length as a share of the usual one. */
export function drawNote(
  style: MarkupStyle,
  log: number,
  dotCount: number,
  direction: number,
): Stencil {
  const name = headName(style, log, direction);
  const head = musicglyph.draw(style, name);
  // Dots step aside for a curved flag that hangs down to them.
  const { stemShare, shift } = NOTE.dotsAtFlag;
  const meetsFlag =
    log > QUARTER && direction > 0 && direction < stemShare && flagStyleOf(style) === 'default';
  const dots = dotsOf(style, dotCount).moved(
    head.x.or(Interval.ZERO).hi + (meetsFlag ? shift : 0),
    (style.number('dots-direction', 0) * style.magnification) / 2,
  );
  return Stencil.combine([head, flaggedStem(style, name, log, direction), dots]);
}
