import { Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  action,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  addRod,
  boundWidth,
  breakableBetween,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import { NIL, T, as, lookup } from '../../../scheme/index.ts';
import {
  LEVEL_BOUNDS,
  boundDetails,
  killZeroSpannedTime,
  printLine,
} from '../../expression/line-spanners/index.ts';

/** In staff spaces: the measures of a dash for which a file has unset them. */
const PLAIN_DASH = { length: 0.5, padding: 0.1, height: 0.5 };

/** Keeps the edges of two syllables a distance apart. */
function keepApart(left: Grob | undefined, right: Grob | undefined, distance: number): void {
  if (!left || !right) return;
  const overhang = left.extentOrPoint(left, X).hi - right.extentOrPoint(right, X).lo;
  addRod(left, right, distance + overhang);
}

const hyphenRods = action('ly:lyric-hyphen::set-spacing-rods', (hyphen) => {
  const [left, right] = [hyphen.bound(LEFT), hyphen.bound(RIGHT)];
  keepApart(left, right, hyphen.number(P.minimumDistance));
  // A hyphen that is kept at the start of a line needs room there.
  if (!left || !right || hyphen.get(P.length) === undefined) return;
  if (hyphen.data(P.afterLineBreaking) === killZeroSpannedTime) return;
  const room = hyphen.number(P.length) + 2 * hyphen.number(P.padding);
  keepApart(breakableBetween(left, right).at(-1)?.brokenCopy(RIGHT), right, room);
});

const ARROW_PADDING = 0.14;

function paddingAt(arrow: Grob, end: string): number {
  const details = lookup(arrow.get(P.boundDetails) ?? NIL, end) ?? NIL;
  return as(T.number, lookup(details, 'padding')) ?? 0;
}

/** The least length is that of the arrow itself, without its padding. */
const transitionRods = action('ly:vowel-transition::set-spacing-rods', (arrow) => {
  const [left, right] = [arrow.bound(LEFT), arrow.bound(RIGHT)];
  const length = arrow.number(P.minimumLength);
  if (!left || !right) return;
  const room = (from: string, to: string): number => paddingAt(arrow, from) + paddingAt(arrow, to);
  keepApart(left, right, length + room('left', 'right'));
  const breaks = breakableBetween(left, right);
  keepApart(left, breaks[0]?.brokenCopy(LEFT), length + room('left', 'right-broken'));
  const lineStart = breaks.at(-1)?.brokenCopy(RIGHT);
  const isAtOnce = lineStart?.column?.get(P.when)?.equals(right.column?.get(P.when) ?? Moment.ZERO);
  if (isAtOnce && arrow.data(P.afterLineBreaking) === killZeroSpannedTime) return;
  const afterBreak = arrow.get(P.minimumLengthAfterBreak) ?? length;
  keepApart(lineStart, right, afterBreak + room('left-broken', 'right'));
});

/** Dashes centred between two syllables. In a tight place the dash shrinks, and then goes. */
function printHyphen(hyphen: Grob): Stencil | undefined {
  const [left, right] = [hyphen.bound(LEFT), hyphen.bound(RIGHT)];
  if (!left || !right) return undefined;
  const common = hyphen.common(X, [left, right]);
  const start = boundWidth(left, common).hi;
  const room = Math.max(0, boundWidth(right, common).lo - start);
  const endsLine = right.breakStatus !== 0;
  const full = hyphen.get(P.length) ?? PLAIN_DASH.length;
  const stated = hyphen.number(P.dashPeriod);
  const period = Math.max(0.01, stated < full ? 1.5 * full : stated);
  const count = Math.max(1, Math.ceil(room / period - 0.5));
  const padded = room - 2 * (hyphen.get(P.padding) ?? PLAIN_DASH.padding);
  const dash =
    padded < full && !endsLine ? Math.max(padded, hyphen.numberOrDefault(P.minimumLength)) : full;
  const spare = room - dash - (count - 1) * period;
  if (spare < 0 && !endsLine) return undefined;
  const unit = hyphen.layout.number('line-thickness');
  const height =
    (hyphen.get(P.height) ?? PLAIN_DASH.height) * magnification(hyphen.number(P.fontSize));
  const thickness = hyphen.number(P.thickness) * unit;
  const one = boxStencil(interval(0, dash), interval(height, height + thickness), 0.8 * unit);
  const first = start + Math.max(0, spare) / 2 - hyphen.relative(common, X);
  return Stencil.combine(Array.from({ length: count }, (_, i) => one.moved(first + i * period, 0)));
}

export const LYRIC_HYPHEN: GrobType = defineGrob({
  name: 'LyricHyphen',
  description: 'The dashes between the syllables of a word.',
  kind: 'spanner',
  interfaces: ['font-interface', 'lyric-hyphen-interface', 'lyric-interface'],
  defaults: () => ({
    afterLineBreaking: killZeroSpannedTime,
    dashPeriod: 10,
    height: 0.42,
    length: 0.66,
    minimumDistance: 0.1,
    minimumLength: 0.3,
    padding: 0.07,
    springsAndRods: hyphenRods,
    stencil: callback('ly:lyric-hyphen::print', P.stencil, printHyphen),
    thickness: 1.3,
    verticalSkylines: verticalSkylinesFromStencil,
    YExtent: Interval.ZERO,
  }),
});

export const LYRIC_SPACE: GrobType = defineGrob({
  name: 'LyricSpace',
  description: 'The least space between two words.',
  kind: 'spanner',
  interfaces: ['lyric-hyphen-interface', 'lyric-space-interface'],
  defaults: () => ({
    minimumDistance: 0.45,
    padding: 0,
    springsAndRods: hyphenRods,
    XExtent: false,
    YExtent: false,
  }),
});

export const VOWEL_TRANSITION: GrobType = defineGrob({
  name: 'VowelTransition',
  description: 'An arrow from one vowel to the next.',
  kind: 'spanner',
  interfaces: [
    'horizontal-line-spanner-interface',
    'line-interface',
    'line-spanner-interface',
    'lyric-interface',
  ],
  defaults: () => ({
    afterLineBreaking: killZeroSpannedTime,
    arrowLength: 0.5,
    arrowWidth: 0.5,
    boundDetails: boundDetails({
      left: { padding: ARROW_PADDING, 'attach-dir': RIGHT },
      'left-broken': { padding: 0 },
      right: { padding: ARROW_PADDING, 'attach-dir': LEFT, arrow: true },
      'right-broken': { padding: 0 },
    }),
    leftBoundInfo: LEVEL_BOUNDS.left,
    minimumLength: 1,
    rightBoundInfo: LEVEL_BOUNDS.right,
    springsAndRods: transitionRods,
    stencil: printLine,
    style: 'line',
    verticalSkylines: verticalSkylinesFromStencil,
    YOffset: 0.5,
  }),
});

/** Joins each syllable to the next: by a hyphen, an arrow or a space. */
class HyphenEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private starting: Grob | undefined = undefined;
  private open: Grob | undefined = undefined;

  override listeners(): Listeners {
    const hear = (event: StreamEvent): void => {
      this.event = this.first(this.event, event);
    };
    return { 'hyphen-event': hear, 'vowel-transition-event': hear };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'lyric-syllable-interface': (syllable) => {
        this.starting ??= this.make(LYRIC_SPACE, syllable);
        this.starting.setBound(LEFT, syllable);
        this.open?.setBound(RIGHT, syllable);
        if (this.open) this.end(this.open);
        this.open = undefined;
      },
    };
  }

  override processMusic(): void {
    const { event } = this;
    if (event)
      this.starting = this.make(event.is('hyphen-event') ? LYRIC_HYPHEN : VOWEL_TRANSITION, event);
  }

  override stopTimestep(): void {
    const { starting, open } = this;
    this.event = this.starting = undefined;
    if (!starting) return;
    // A hyphen after `_` belongs to the syllable that is being held.
    if (!starting.bound(LEFT)) starting.setBound(LEFT, open?.bound(LEFT));
    if (open && open.type !== LYRIC_SPACE)
      open.warn('this hyphen or vowel transition was overridden by a later one');
    open?.suicide();
    this.open = starting;
  }

  override finalize(): void {
    const { open } = this;
    if (open?.type === LYRIC_HYPHEN) open.warn('unterminated hyphen; removing');
    if (open?.type === VOWEL_TRANSITION) open.warn('unterminated vowel transition; removing');
    open?.suicide();
  }
}

export const HYPHEN_ENGRAVER: EngraverType = defineEngraver(
  'Hyphen_engraver',
  'Makes hyphens, vowel transitions and the spaces between words.',
  HyphenEngraver,
  { Lyrics: 30 },
);
