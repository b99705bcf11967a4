import { type MidiEvent, parseMidi } from 'midi-file';
import { engraveText } from '../../../testing.ts';

export type TimedEvent = MidiEvent & { readonly tick: number };

/** The events of a snippet's first MIDI file, as another program reads them, track after track. */
export function midiEventsOf(music: string, preamble: string = ''): TimedEvent[] {
  const { ok, log, midi } = engraveText(`${preamble} \\score { ${music} \\midi { } }`);
  if (!ok) throw new Error(log);
  return parseMidi(midi[0].bytes).tracks.flatMap((track) => {
    let tick = 0;
    return track.map((event) => ({ ...event, tick: (tick += event.deltaTime) }));
  });
}

/** The notes that are played, each as `key start-end` in ticks. */
export function playedNotes(music: string, preamble?: string): string[] {
  const events = midiEventsOf(music, preamble);
  return events.flatMap((on, i) => {
    if (on.type !== 'noteOn') return [];
    const off = events
      .slice(i)
      .find((each) => each.type === 'noteOff' && each.noteNumber === on.noteNumber);
    return `${on.noteNumber} ${on.tick}-${off?.tick}`;
  });
}
