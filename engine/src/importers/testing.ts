import { parseMidi } from 'midi-file';
import { Rational } from '../base/index.ts';
import { vocabularyOf } from '../node/importing.ts';
import { engraveText } from '../testing.ts';
import { type ImportFormat, type ImportOptions, importMusic } from './index.ts';

export interface Outcome {
  readonly text: string;
  /** The bars of all variables, each without its check and its number. */
  readonly bars: string[];
  /** As `2: message`, by bar. An error comes last. */
  readonly messages: string[];
}

export function imported(
  format: ImportFormat,
  source: string | Uint8Array,
  options: ImportOptions = {},
): Outcome {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  const { text, notices, error } = importMusic(
    { name: 'test', format, bytes },
    vocabularyOf(options.language),
    { hasMidi: true, ...options },
  );
  return {
    text,
    bars: [...text.matchAll(/^ +(.*?)(?: \|)? % [\w-]+$/gmu)].map(([, music]) => music),
    messages: [...notices, ...(error ? [error] : [])].map(({ label, message }) =>
      label ? `${label}: ${message}` : message,
    ),
  };
}

/** The notes that `.ly` text plays, as `key@start+length` in quarter notes. Any message of the engraver throws. */
export function played(text: string): string[] {
  const { log, midi } = engraveText(text);
  if (log) throw new Error(log);
  const { header, tracks } = parseMidi(midi[0].bytes);
  const quarters = (ticks: number): Rational => Rational.of(ticks, header.ticksPerBeat);
  const notes: { key: number; start: number; end?: number }[] = [];
  for (const track of tracks) {
    let now = 0;
    for (const event of track) {
      now += event.deltaTime;
      if (event.type === 'noteOn') notes.push({ key: event.noteNumber, start: now });
      const held =
        event.type === 'noteOff' &&
        notes.find(({ key, end }) => key === event.noteNumber && end === undefined);
      if (held) held.end = now;
    }
  }
  return notes
    .sort((one, other) => one.start - other.start || one.key - other.key)
    .map(({ key, start, end = start }) => `${key}@${quarters(start)}+${quarters(end - start)}`);
}
