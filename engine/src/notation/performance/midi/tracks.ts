import type { Rational } from '../../../base/index.ts';

export const TICKS_PER_QUARTER = 384;
/** Channel 10 of General MIDI, counted from 0. */
export const DRUM_CHANNEL = 9;
export const CHANNEL_COUNT = 16;

export type TextKind = 'text' | 'lyric' | 'marker' | 'instrument-name';

/** What a track says, other than notes. */
export type Message =
  | { readonly kind: 'tempo'; readonly quartersPerMinute: number }
  | {
      readonly kind: 'time';
      readonly beats: number;
      readonly unit: number;
      readonly beatLength: Rational;
    }
  | { readonly kind: 'key'; readonly sharps: number; readonly isMinor: boolean }
  | { readonly kind: TextKind; readonly text: string }
  | { readonly kind: 'program'; readonly channel: number; readonly program: number }
  | {
      readonly kind: 'control';
      readonly channel: number;
      readonly controller: number;
      readonly value: number;
    };

export interface TimedMessage {
  readonly tick: number;
  readonly message: Message;
}

export interface TimedNote {
  readonly start: number;
  end: number;
  readonly channel: number;
  readonly key: number;
  /** In semitones above the key. */
  readonly bend: number;
  readonly velocity: number;
}

/** Messages and notes, each in the order of their ticks. No two notes of one key overlap. */
export interface Track {
  readonly name: string;
  readonly messages: readonly TimedMessage[];
  readonly notes: readonly TimedNote[];
  readonly end: number;
}
