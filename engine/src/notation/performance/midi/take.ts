import { Rational, Slot, roundHalfToEven } from '../../../base/index.ts';
import type { Context, Interpretation, StreamEvent } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import {
  CHANNEL_COUNT,
  DRUM_CHANNEL,
  type Message,
  TICKS_PER_QUARTER,
  type TimedNote,
  type Track,
} from './tracks.ts';

/** A grace note is played in this share of its written value. */
const GRACE_SHARE = Rational.of(9, 40);
const MIDDLE_C = 60;
const MAX_DATA = 127;

/** A note as it is played. Ties, grace notes and dynamics change it after it has begun. */
export interface Sound {
  readonly event: StreamEvent;
  /** On the clock of the performance. */
  readonly start: Moment;
  length: Moment;
  /** The sounding pitch, in whole tones above middle C. */
  readonly tones: Rational;
  /** From 0 to 1. */
  volume: number;
  readonly extraVelocity: number;
  /** The note that is held on for this one, which is then not struck. */
  tiedTo: Sound | undefined;
}

/** What one staff, or the score itself, has played so far. */
export interface Part {
  readonly name: string;
  readonly mergesUnisons: boolean;
  readonly messages: { readonly moment: Moment; readonly message: Message }[];
  readonly sounds: { readonly sound: Sound; readonly channel: number }[];
}

function ticksOf({ main, grace }: Moment): number {
  const wholes = main.plus(grace.times(GRACE_SHARE));
  return Math.trunc(wholes.times(4 * TICKS_PER_QUARTER).toNumber());
}

function clamped(value: number): number {
  return Math.max(0, Math.min(MAX_DATA, Math.trunc(value)));
}

/**
 * A key cannot sound twice at once. Notes that start together become one. A later one strikes
 * the key again, or only holds it if unisons are merged; it is let go when both are over.
 */
function timedNotes({ sounds, mergesUnisons }: Part, origin: number): TimedNote[] {
  const notes: TimedNote[] = [];
  const latest = new Map<number, TimedNote>();
  for (const { sound, channel } of sounds) {
    if (sound.tiedTo || sound.length.isZero) continue;
    const semitones = 2 * sound.tones.toNumber();
    // A quarter tone lies between two keys; the even one is taken.
    const key = clamped(MIDDLE_C + roundHalfToEven(semitones));
    const start = ticksOf(sound.start) - origin;
    let end = start + Math.max(0, ticksOf(sound.length));
    const held = latest.get(key * CHANNEL_COUNT + channel);
    if (held && held.end > start) {
      end = Math.max(end, held.end);
      const isMerged = held.start === start || mergesUnisons;
      held.end = isMerged ? end : start;
      if (isMerged) continue;
    }
    const velocity = clamped(Math.trunc(sound.volume * MAX_DATA) + sound.extraVelocity);
    const note = {
      start,
      end,
      channel,
      key,
      bend: semitones - roundHalfToEven(semitones),
      velocity,
    };
    latest.set(key * CHANNEL_COUNT + channel, note);
    notes.push(note);
  }
  return notes;
}

/** One performance of a score while it is being played: its parts, channels and clock. */
export class Take {
  /** The score's own part, with its tempos and marks. */
  readonly conductor: Part = { name: '', mergesUnisons: false, messages: [], sounds: [] };
  /** The time that `skipTypesetting` has left out. */
  skipped: Moment = Moment.ZERO;
  private readonly parts: Part[] = [];
  private readonly channels = new Map<unknown, number>();
  private readonly opening: Moment;

  constructor(private readonly interpretation: Interpretation) {
    this.opening = interpretation.now;
  }

  get now(): Moment {
    return this.interpretation.now.minus(this.skipped);
  }

  addPart(name: string, mergesUnisons: boolean): Part {
    const part: Part = { name, mergesUnisons, messages: [], sounds: [] };
    this.parts.push(part);
    return part;
  }

  say(part: Part, message: Message): void {
    part.messages.push({ moment: this.now, message });
  }

  /** Each user gets the next channel but the drums'. When they run out, they are shared. */
  channelFor(user: unknown): number {
    const known = this.channels.get(user);
    if (known !== undefined) return known;
    const melodic = CHANNEL_COUNT - 1;
    if (this.channels.size === melodic) {
      this.interpretation.cx.diagnostics.warning(
        'MIDI channel wrapped around; remapping modulo 16',
      );
    }
    const index = this.channels.size % melodic;
    const channel = index < DRUM_CHANNEL ? index : index + 1;
    this.channels.set(user, channel);
    return channel;
  }

  tracks(title: string): Track[] {
    const origin = ticksOf(this.opening);
    return [this.conductor, ...this.parts].map((part) => ({
      name: part === this.conductor ? title : part.name,
      messages: part.messages.map(({ moment, message }) => ({
        tick: ticksOf(moment) - origin,
        message,
      })),
      notes: timedNotes(part, origin),
      end: ticksOf(this.now) - origin,
    }));
  }
}

const TAKES = new Slot(() => new WeakMap<Interpretation, Take>());

export function takeOf({ cx, interpretation }: Context): Take {
  const known = cx.use(TAKES).get(interpretation);
  if (known) return known;
  const take = new Take(interpretation);
  cx.use(TAKES).set(interpretation, take);
  return take;
}
