// Writes a track as the body of a variable: a bar to a line, inside the braces of its repeats.
import { Rational } from '../../base/index.ts';
import { longer } from '../builders.ts';
import { lengthOf } from '../values.ts';
import type { BarWriter } from './bar.ts';
import type { Frame, MeterWriter } from './frames.ts';
import type { Listing } from './listing.ts';
import { lengthText } from './style.ts';
import { commented } from './text.ts';
import { type Track, isBare, isSkip } from './track.ts';

/** Whether nothing stands at the bar line before a bar, so that it may be taken with the last. */
function isSeamless(frames: readonly Frame[], index: number): boolean {
  const [before, frame] = [frames[index - 1], frames[index]];
  const signs = [
    before.closing,
    before.firstClosing,
    frame.opening,
    frame.firstOpening,
    frame.bracing.opens,
  ];
  const isPlain =
    !frame.meter && !frame.isPartial && !before.bracing.closes && signs.flat().length === 0;
  return isPlain && frame.bar.length.equals(before.bar.length);
}

/** How many bars from one on a track can write as one rest or skip. */
function idleBars(track: Track, frames: readonly Frame[], from: number, most: number): number {
  const kindOf = (index: number): string | undefined => {
    const [slot, ...others] = track.bars[index];
    if (others.length > 0 || slot.later.length > 0) return undefined;
    if (index > from && (!isBare(slot) || slot.note?.marks.length || track.tails.has(index - 1)))
      return undefined;
    return isSkip(slot)
      ? 'skip'
      : slot.note?.kind === 'bar-rest'
        ? `rest ${slot.note.staff}`
        : undefined;
  };
  const kind = kindOf(from);
  let count = 1;
  while (
    kind &&
    count < most &&
    from + count < frames.length &&
    isSeamless(frames, from + count) &&
    kindOf(from + count) === kind
  )
    count++;
  return count;
}

function graceLength(track: Track, bar: number): Rational {
  const graces = track.bars[bar].flatMap(({ at, note }) =>
    at.isZero && note?.grace ? [note.value] : [],
  );
  return graces.reduce((sum, value) => sum.plus(lengthOf(value)), Rational.ZERO);
}

/** What all the tracks of a score must agree on. */
export class Timeline {
  /** The rests of several bars, by their first bars. */
  readonly rests = new Map<number, number>();
  /** The longest run of grace notes at the start of each bar. */
  readonly graces: Rational[];

  constructor(
    readonly frames: readonly Frame[],
    tracks: readonly Track[],
  ) {
    this.graces = frames.map((_, bar) =>
      tracks.map((track) => graceLength(track, bar)).reduce(longer),
    );
    for (let index = 0, until = 0; index < frames.length;) {
      until = Math.max(until, index + (frames[index].bar.restBars ?? 0));
      const count = tracks.reduce(
        (most, track) => idleBars(track, frames, index, most),
        until - index,
      );
      if (count > 1) this.rests.set(index, count);
      index += Math.max(1, count);
    }
  }
}

export interface Role {
  /** The first voice of a staff writes its time signatures and bar lines. */
  readonly meters?: MeterWriter;
  /** The first voice of the score writes what holds for all staves. */
  readonly isFirst: boolean;
}

export function writeTrack(
  track: Track,
  writer: BarWriter,
  role: Role,
  timeline: Timeline,
  out: Listing,
): void {
  const { frames, rests, graces } = timeline;
  const { meters, isFirst } = role;
  for (let index = 0; index < frames.length;) {
    const frame = frames[index];
    const count =
      rests.get(index) ??
      (!meters && isSkip(track.bars[index][0]) ? idleBars(track, frames, index, Infinity) : 1);
    const last = frames[index + count - 1];
    for (const line of frame.bracing.opens) out.open(line);
    const times = meters?.at(index, frame) ?? [];
    const opening = [
      ...(times.length > 0 ? writer.goHome() : []),
      ...times,
      ...(meters ? frame.opening : []),
      ...frame.everyOpening,
      ...(isFirst ? frame.firstOpening : []),
    ];
    // What a voice says at a bar line comes twice unless its grace notes there are as long as the longest.
    const lacking = graces[index].minus(graceLength(track, index));
    const isBusy =
      index === 0 ||
      !isSeamless(frames, index) ||
      track.bars[index][0].before.length > 0 ||
      track.tails.has(index - 1);
    const padding = lacking.sign > 0 && isBusy ? `\\grace s${lengthText(lacking)}` : '';
    const music = writer.write(track.bars[index], count, padding);
    const signs = music.splice(0, track.bars[index][0].before.length);
    if (opening.length > 0 || index === 0) out.add([...opening, ...signs].join(' '), frame.bar);
    else music.unshift(...signs);
    const closing = [
      ...(track.tails.get(index + count - 1) ?? []),
      ...(meters ? last.closing : []),
      ...(isFirst ? last.firstClosing : []),
    ];
    const labels = [...new Set([frame.bar.label, last.bar.label])].join('-');
    out.add(
      [...music, ...closing, ...(last.isChecked ? ['|'] : []), commented(labels)].join(' '),
      frame.bar,
    );
    for (let depth = 0; depth < last.bracing.closes; depth++) out.close('}');
    index += count;
  }
}
