import { type MidiEvent, parseMidi } from 'midi-file';
import type { NamedFile } from '../adapters/adapter.ts';
import { describeError } from '../errors.ts';

/** The text events in which an engraver signs its name and version. */
const SIGNING = /^creator:|^(GNU )?LilyPond \d|^Burin\b/i;
const UNSAID = new Set(['deltaTime', 'type', 'meta', 'running', 'byte9']);

function describeEvent(event: MidiEvent, tick: number): string {
  const fields = Object.entries(event).filter(([name]) => !UNSAID.has(name));
  const values = fields.map(([name, value]) => `${name}=${String(value)}`);
  return [tick, event.type, ...values].join(' ');
}

function trackLines(track: MidiEvent[], index: number): string[] {
  const lines = [`track ${index + 1}`];
  let tick = 0;
  for (const event of track) {
    tick += event.deltaTime;
    if (event.type !== 'text' || !SIGNING.test(event.text)) lines.push(describeEvent(event, tick));
  }
  return lines;
}

/** A MIDI file as text, one event to a line, each at its tick from the start. */
export function midiLines({ name, bytes }: NamedFile): string[] {
  try {
    const { header, tracks } = parseMidi(bytes);
    // Format 1, tracks that are played together, goes without saying.
    const format = header.format === 1 ? '' : `, format ${header.format}`;
    return [
      `${name}: ${header.ticksPerBeat} ticks to a quarter${format}`,
      ...tracks.flatMap(trackLines),
    ];
  } catch (error) {
    throw new Error(`${name} is not a MIDI file: ${describeError(error)}`, { cause: error });
  }
}
