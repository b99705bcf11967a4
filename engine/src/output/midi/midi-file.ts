import {
  type Message,
  TICKS_PER_QUARTER,
  type TimedNote,
  type Track,
} from '../../notation/performance/midi/index.ts';
import { concatenate, uint32, utf8 } from '../bytes.ts';

const [NOTE_ON, CONTROL_CHANGE, PROGRAM_CHANGE, PITCH_BEND, META] = [0x90, 0xb0, 0xc0, 0xe0, 0xff];
const META_TYPES = {
  text: 0x01,
  'track-name': 0x03,
  'instrument-name': 0x04,
  lyric: 0x05,
  marker: 0x06,
  'end-of-track': 0x2f,
  tempo: 0x51,
  time: 0x58,
  key: 0x59,
};
/** Several tracks that are played together. */
const FORMAT = 1;
const UNBENT = 0x2000;
/** A player's wheel reaches two semitones each way. */
const BEND_PER_SEMITONE = 0x1000;
const CLOCKS_PER_WHOLE = 96;
const THIRTY_SECONDS_PER_QUARTER = 8;
const MICROSECONDS_PER_MINUTE = 60e6;
const MAX_MICROSECONDS = 0xffffff;

/** At one tick, notes end, then settings change, then notes start. */
const [ENDING, SETTING, STARTING] = [0, 1, 2];

interface Entry {
  readonly tick: number;
  readonly rank: number;
  readonly bytes: readonly number[];
}

function variableLength(value: number): number[] {
  const bytes = [value % 128];
  for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor(rest / 128)) {
    bytes.unshift(0x80 | (rest % 128));
  }
  return bytes;
}

function meta(type: keyof typeof META_TYPES, data: Uint8Array | readonly number[]): number[] {
  return [META, META_TYPES[type], ...variableLength(data.length), ...data];
}

function byte(value: number): number {
  return Math.max(0, Math.min(255, Math.round(value)));
}

function encode(message: Message): number[] {
  switch (message.kind) {
    case 'tempo': {
      const quarter = Math.floor(MICROSECONDS_PER_MINUTE / message.quartersPerMinute);
      return meta('tempo', uint32(Math.min(quarter, MAX_MICROSECONDS)).slice(1));
    }
    case 'time': {
      const click = message.beatLength.toNumber() * CLOCKS_PER_WHOLE;
      const terms = [message.beats, Math.floor(Math.log2(message.unit)), click];
      return meta('time', [...terms.map(byte), THIRTY_SECONDS_PER_QUARTER]);
    }
    case 'key':
      return meta('key', [message.sharps & 255, Number(message.isMinor)]);
    case 'program':
      return [PROGRAM_CHANGE | message.channel, message.program];
    case 'control':
      return [CONTROL_CHANGE | message.channel, message.controller, message.value];
    default:
      return meta(message.kind, utf8(message.text));
  }
}

function bending(channel: number, semitones: number): number[] {
  const position = UNBENT + Math.round(semitones * BEND_PER_SEMITONE);
  return [PITCH_BEND | channel, position & 0x7f, position >> 7];
}

function noteEntries({ start, end, channel, key, bend, velocity }: TimedNote): Entry[] {
  const on: Entry = { tick: start, rank: STARTING, bytes: [NOTE_ON | channel, key, velocity] };
  const off: Entry = {
    tick: end,
    rank: end > start ? ENDING : STARTING,
    bytes: [NOTE_ON | channel, key, 0],
  };
  if (bend === 0) return [on, off];
  return [
    { ...on, bytes: bending(channel, bend) },
    on,
    off,
    { ...off, bytes: bending(channel, 0) },
  ];
}

function chunk(type: string, data: readonly number[]): Uint8Array {
  return concatenate([utf8(type), uint32(data.length), data]);
}

function trackChunk({ name, messages, notes, end }: Track): Uint8Array {
  const entries = [
    ...messages.map(({ tick, message }): Entry => ({
      tick,
      rank: SETTING,
      bytes: encode(message),
    })),
    ...notes.flatMap(noteEntries),
  ].sort((a, b) => a.tick - b.tick || a.rank - b.rank);
  const data = [0, ...meta('track-name', utf8(name))];
  let time = 0;
  const write = (tick: number, bytes: readonly number[]): void => {
    data.push(...variableLength(Math.max(0, tick - time)));
    for (const each of bytes) data.push(each);
    time = Math.max(time, tick);
  };
  for (const { tick, bytes } of entries) write(tick, bytes);
  write(end, meta('end-of-track', []));
  return chunk('MTrk', data);
}

/** A Standard MIDI File. */
export function midiFile(tracks: readonly Track[]): Uint8Array {
  const header = [FORMAT, tracks.length, TICKS_PER_QUARTER].flatMap((value) =>
    uint32(value).slice(2),
  );
  return concatenate([chunk('MThd', header), ...tracks.map(trackChunk)]);
}
