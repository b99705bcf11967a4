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
} from '../../../interpret/index.ts';
import { sungHead } from './singer.ts';
import { C, P } from './words.ts';

const NO_THICKNESS = 0;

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
    stencil: callback('ly:lyric-extender::print', P.stencil, print),
    thickness: 0.8,
    YExtent: Interval.ZERO,
  }),
});

class ExtenderEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private starting: Grob | undefined = undefined;
  private open: Grob | undefined = undefined;

  override listeners(): Listeners {
    return {
      'extender-event': (event) => (this.event = event),
      'completize-extender-event': () => this.close(),
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'lyric-syllable-interface': (syllable) => {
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
    const { starting } = this;
    this.event = this.starting = undefined;
    if (!starting && !this.open) return;
    const head = sungHead(this.context);
    if (head) for (const extender of [starting, this.open]) extender?.add(O.heads, head);
    else if (!this.get(C.extendersOverRests)) this.close();
    if (!starting) return;
    this.close();
    if (!starting.bound(LEFT)) starting.setBound(LEFT, head);
    this.open = starting;
  }

  override finalize(): void {
    if (this.open?.list(O.heads).length === 0) this.open.warn('unterminated extender');
    this.close();
  }

  private close(): void {
    this.open?.setBound(RIGHT, this.open.list(O.heads).at(-1));
    this.open = undefined;
  }
}

export const EXTENDER_ENGRAVER: EngraverType = defineEngraver(
  'Extender_engraver',
  'Makes the lines after held syllables.',
  ExtenderEngraver,
  { Lyrics: 20 },
);
