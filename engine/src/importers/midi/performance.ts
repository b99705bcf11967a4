// The events of a MIDI file, as notes with their times in quarter notes.
import { type MidiData, type MidiEvent, parseMidi } from 'midi-file';
import { appendTo } from '../../base/index.ts';
import { decode } from '../decoding.ts';
import { ImportError } from '../report.ts';

export interface Played {
  readonly key: number;
  readonly start: number;
  end: number;
}

/** What one track plays on one channel. */
export interface Player {
  readonly track: number;
  readonly channel: number;
  readonly isDrums: boolean;
  program?: number;
  readonly notes: Played[];
}

export type Timed<Event = MidiEvent> = Event & { readonly time: number; readonly track: number };

export interface Performance {
  readonly players: readonly Player[];
  /** All but the notes, in order of time. */
  readonly events: readonly Timed[];
  /** The starts of the notes that are never released. */
  readonly unreleased: readonly number[];
  /** The length of a tick. */
  readonly tick: number;
}

const DRUM_CHANNEL = 9;
const CHUNK_HEADER = 8;
const TRACK_COUNT = 10;
const RIFF_HEADER = 20;

/** The library gives each byte of a text as one character. */
export function textOf({ text }: { text: string }): string {
  return decode(Uint8Array.from(text.replaceAll('\0', ''), (each) => each.charCodeAt(0)));
}

/** The header and the tracks. Chunks of other kinds are to be passed over, and the library does not. */
function chunksOf(file: Uint8Array): Uint8Array {
  const nameAt = (at: number): string => String.fromCharCode(...file.subarray(at, at + 4));
  const start = nameAt(0) === 'RIFF' ? RIFF_HEADER : 0;
  if (nameAt(start) !== 'MThd')
    throw new ImportError('not a MIDI file: it does not start with MThd');
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const kept = new Uint8Array(file.length);
  let [size, count] = [0, -1];
  for (let at = start; at + CHUNK_HEADER <= file.length;) {
    const end = at + CHUNK_HEADER + view.getUint32(at + 4);
    if (at === start || nameAt(at) === 'MTrk') {
      if (end > file.length) throw new ImportError('the MIDI file is cut short');
      kept.set(file.subarray(at, end), size);
      size += end - at;
      count++;
    }
    at = end;
  }
  // A header that counts too few tracks would lose the rest.
  if (size > TRACK_COUNT + 1 && kept[TRACK_COUNT] === 0 && count < 256) {
    kept[TRACK_COUNT + 1] = Math.max(kept[TRACK_COUNT + 1], count);
  }
  return kept.subarray(0, size);
}

function parse(bytes: Uint8Array): MidiData {
  const chunks = chunksOf(bytes);
  try {
    return parseMidi(chunks);
  } catch {
    throw new ImportError('the MIDI file is damaged');
  }
}

function perform(tracks: readonly (readonly MidiEvent[])[], ticksPerQuarter: number): Performance {
  const players = new Map<string, Player>();
  const events: Timed[] = [];
  const unreleased: number[] = [];
  for (const [track, own] of tracks.entries()) {
    const held = new Map<string, Played[]>();
    let ticks = 0;
    for (const event of own) {
      const time = (ticks += event.deltaTime) / ticksPerQuarter;
      if (!(time >= 0) || Object.values(event).includes(undefined))
        throw new ImportError('the MIDI file is damaged');
      if (event.type === 'noteOn') {
        const { channel, noteNumber } = event;
        const player = players.get(`${track} ${channel}`) ?? {
          track,
          channel,
          isDrums: channel === DRUM_CHANNEL,
          notes: [],
        };
        const note = { key: noteNumber % 128, start: time, end: time };
        players.set(`${track} ${channel}`, player);
        player.notes.push(note);
        appendTo(held, `${channel} ${noteNumber}`, note);
      } else if (event.type === 'noteOff') {
        const note = held.get(`${event.channel} ${event.noteNumber}`)?.shift();
        if (note) note.end = time;
      } else events.push({ ...event, time, track });
    }
    for (const [name, notes] of held) {
      if (name.startsWith(`${DRUM_CHANNEL} `)) continue;
      for (const note of notes) {
        note.end = note.start + 1;
        unreleased.push(note.start);
      }
    }
  }
  events.sort((one, other) => one.time - other.time);
  const changes = events.filter((event) => event.type === 'programChange');
  for (const player of players.values()) {
    const own = changes.filter(({ channel }) => channel === player.channel);
    const before = own.filter(({ time }) => time <= player.notes[0].start);
    const change =
      before.findLast(({ track }) => track === player.track) ?? before.at(-1) ?? own.at(0);
    player.program = change && change.programNumber % 128;
  }
  const sorted = [...players.values()].sort(
    (one, other) => one.track - other.track || one.channel - other.channel,
  );
  return { players: sorted, events, unreleased, tick: 1 / ticksPerQuarter };
}

/** A file of format 2 holds a piece in each track. One that counts in seconds is taken at 120 to the minute. */
export function performancesIn(bytes: Uint8Array): Performance[] {
  const { header, tracks } = parse(bytes);
  const ticks =
    header.ticksPerBeat ?? ((header.framesPerSecond ?? 0) * (header.ticksPerFrame ?? 0)) / 2;
  if (!(ticks > 0)) throw new ImportError('the MIDI file does not say how long a tick is');
  return (header.format === 2 ? tracks.map((track) => [track]) : [tracks]).map((own) =>
    perform(own, ticks),
  );
}
