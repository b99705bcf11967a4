import { Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { type Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  goesOn,
} from '../../../interpret/index.ts';
import { isInMelisma, singerOf, sungHead } from './singer.ts';
import { C, P } from './words.ts';

const NO_THICKNESS = 0;

/** One that nobody wrote has its syllable for a cause. */
function isAutomatic(extender: Grob): boolean {
  return extender.event?.is('lyric-event') ?? false;
}

/** Whether it may be left out where the syllable itself reaches the last note. */
function isOptional(extender: Grob): boolean {
  const isWhole = !goesOn(extender, LEFT) && !goesOn(extender, RIGHT);
  return isWhole && isAutomatic(extender) && extender.get(P.removeShortAutoextender) === true;
}

/** From the syllable to the last note of its melisma, and never into the next syllable. */
function print(extender: Grob): Stencil | undefined {
  const { system } = extender;
  const [left, right] = [extender.bound(LEFT), extender.bound(RIGHT)];
  const heads = extender.list(O.heads);
  if (!left || !right || heads.length === 0) return undefined;
  const widthOf = (grob: Grob): Interval => grob.extentOrPoint(system, X);
  const thickness =
    extender.layout.number('line-thickness') * (extender.get(P.thickness) ?? NO_THICKNESS);
  const rightPadding = extender.get(P.rightPadding) ?? thickness;
  const start = left.has('lyric-syllable-interface') ? widthOf(left).hi : widthOf(heads[0]).lo;
  const lineEnd = system?.bound(RIGHT)?.relative(system, X) ?? Infinity;
  const least = Math.min(lineEnd, start + extender.number(P.minimumLength));
  let end = Math.max(least, widthOf(heads[heads.length - 1]).hi);
  const next = extender.get(O.next);
  if (next) end = Math.min(end, widthOf(next).lo - rightPadding);
  if (right.breakStatus !== 0) end = Math.max(end, widthOf(right).lo - rightPadding);
  const line = interval(start + (extender.get(P.leftPadding) ?? thickness), end);
  if (line.length < 1.5 * thickness) return undefined;
  if (isOptional(extender) && line.lo > widthOf(heads[heads.length - 1]).lo) return undefined;
  const x = line.shifted(-extender.relative(system, X));
  return boxStencil(x, interval(0, thickness), 0.8 * thickness);
}

export const LYRIC_EXTENDER: GrobType = defineGrob({
  name: 'LyricExtender',
  description: "The line after a word's last syllable that is held over several notes.",
  kind: 'spanner',
  interfaces: ['lyric-extender-interface', 'lyric-interface'],
  defaults: () => ({
    minimumLength: 1.5,
    removeShortAutoextender: true,
    stencil: callback('ly:lyric-extender::print', P.stencil, print),
    thickness: 0.8,
    YExtent: Interval.ZERO,
  }),
});

class ExtenderEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private starting: Grob | undefined = undefined;
  private open: Grob | undefined = undefined;
  private lyric: StreamEvent | undefined = undefined;
  private hasHyphen = false;
  /** Whether the last note that was sung leads on within a melisma. */
  private isHeld = false;

  override listeners(): Listeners {
    return {
      'extender-event': (event) => (this.event = event),
      'lyric-event': (event) => (this.lyric = event),
      'hyphen-event': () => (this.hasHyphen = true),
      'completize-extender-event': () => this.close(),
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'lyric-syllable-interface': (syllable) => {
        if (this.lyric && !this.hasHyphen && this.get(C.autoExtenders)) {
          this.starting ??= this.make(LYRIC_EXTENDER, this.lyric);
        }
        this.starting?.setBound(LEFT, syllable);
        this.open?.set(O.next, syllable);
        this.close();
      },
    };
  }

  override processMusic(): void {
    if (this.event) this.starting = this.make(LYRIC_EXTENDER, this.event);
  }

  override stopTimestep(): void {
    const { starting, lyric } = this;
    this.event = this.starting = this.lyric = undefined;
    this.hasHyphen = false;
    if (!starting && !this.open) return;
    const head = sungHead(this.context);
    if (head && this.open && isAutomatic(this.open) && !this.isHeld && !lyric) this.close();
    const singer = head && singerOf(this.context);
    if (singer) this.isHeld = isInMelisma(singer);
    if (head) for (const extender of [starting, this.open]) extender?.add(O.heads, head);
    else if (!this.get(C.extendersOverRests)) this.close();
    if (!starting) return;
    this.close();
    if (!starting.bound(LEFT)) starting.setBound(LEFT, head);
    this.open = starting;
  }

  override finalize(): void {
    const { open } = this;
    if (open?.list(O.heads).length === 0 && !isAutomatic(open)) open.warn('unterminated extender');
    this.close();
  }

  private close(): void {
    const { open } = this;
    if (open && isAutomatic(open) && open.list(O.heads).length < 2) open.suicide();
    else open?.setBound(RIGHT, open.list(O.heads).at(-1));
    this.open = undefined;
  }
}

export const EXTENDER_ENGRAVER: EngraverType = defineEngraver(
  'Extender_engraver',
  'Makes the lines after held syllables.',
  ExtenderEngraver,
  { Lyrics: 20 },
);
