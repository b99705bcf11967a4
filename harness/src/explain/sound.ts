// Says how two MIDI listings differ: in notes, in their pitch, time or loudness, or in other events.
import { plural } from '../../../reports/src/index.ts';
import { groupBy } from '../grouping.ts';
import { type Found, listed, without } from './found.ts';

interface Note {
  track: string;
  start: number;
  length: number;
  pitch: number;
  velocity: number;
  channel: number;
}

interface Performance {
  names: string[];
  headers: string[];
  notes: Note[];
  /** All other events, each with its track. */
  events: { type: string; values: string; place: string }[];
}

const NOTE = /^(\d+) note(On|Off) channel=(\d+) noteNumber=(\d+) velocity=(\d+)/;
/** Each quality of a note, the words for its rise and fall, and its unit. */
const QUALITIES = [
  ['pitch', 'higher', 'lower', 'semitone'],
  ['start', 'later', 'earlier', 'tick'],
  ['length', 'longer', 'shorter', 'tick'],
  ['velocity', 'louder', 'softer', 'step'],
  ['channel', 'on a higher channel', 'on a lower channel', 'channel'],
] as const;

function performanceOf(lines: readonly string[]): Performance {
  const heard: Performance = { names: [], headers: [], notes: [], events: [] };
  const sounding = new Map<string, Note[]>();
  let track = '';
  for (const line of lines) {
    const [event, note] = [/^(\d+) (\w+)(?: (\w+=[^]*))?$/.exec(line), NOTE.exec(line)];
    const file = /^([^]*): (\w+ ticks to a quarter.*)$/.exec(line);
    if (note) {
      const [start, , channel, pitch, velocity] = note.slice(1).map(Number);
      const key = `${track} ${channel} ${pitch}`;
      const open = sounding.get(key) ?? [];
      sounding.set(key, open);
      if (note[2] === 'On') {
        open.push({ track, start, length: Infinity, pitch, velocity, channel });
        heard.notes.push(...open.slice(-1));
      } else for (const ended of open.splice(0, 1)) ended.length = start - ended.start;
    } else if (event) {
      heard.events.push({ type: event[2], values: event[3] ?? '', place: `${track} ${event[1]}` });
    } else if (file) {
      heard.names.push(file[1]);
      heard.headers.push(file[2]);
    } else track = `${heard.names.length} ${line}`;
  }
  return heard;
}

function found(verb: string, detail: string, variant: string = detail): Found {
  return { subject: 'MIDI', verb, detail, variant, rank: 'symbols' };
}

function alteredNotes(olds: Note[], news: Note[]): Found[] {
  return QUALITIES.flatMap(([quality, up, down, unit]) => {
    const steps = news.map((note, index) => note[quality] - olds[index][quality]).filter(Boolean);
    return [...groupBy(steps, (step) => (step > 0 ? up : down))].map(([way, alike]) => {
      const sizes = [...new Set(alike.map(Math.abs))].toSorted((a, b) => a - b);
      const most = plural(sizes[sizes.length - 1], unit);
      const size = sizes.length > 1 ? `${sizes[0]} to ${most}` : most;
      const share = alike.length === news.length ? 'all' : 'some';
      return found(
        `notes ${way}`,
        `${alike.length} of ${news.length}, by ${size}`,
        `${share}, by ${size}`,
      );
    });
  });
}

function noteChanges(olds: Note[], news: Note[]): Found[] {
  if (olds.length === news.length) return alteredNotes(olds, news);
  const keyOf = ({ track, pitch }: Note): string => `${track} ${pitch}`;
  const sides = { lost: without(olds, news, keyOf), added: without(news, olds, keyOf) };
  return Object.entries(sides)
    .filter(([, notes]) => notes.length > 0)
    .map(([verb, notes]) =>
      found(`notes ${verb}`, `keys ${listed(notes.map(({ pitch }) => pitch))}`),
    );
}

/** `setTempo` is "tempo", and `programChange` "program change". */
function inWords(type: string): string {
  return type
    .replace(/^set/, '')
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

function eventChanges(olds: Performance['events'], news: Performance['events']): Found[] {
  const [before, after] = [olds, news].map((events) => groupBy(events, ({ type }) => type));
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((type) => {
    const [old = [], next = []] = [before.get(type), after.get(type)];
    if (JSON.stringify(old) === JSON.stringify(next)) return [];
    const [was, is] = [old, next].map((events) => events.map(({ values }) => values));
    const [gone, come] = [without(was, is), without(is, was)].map((values) => [...new Set(values)]);
    if (gone.length + come.length === 0) return [found(`${inWords(type)} moved`, '')];
    const verb = gone.length === 0 ? 'added' : come.length === 0 ? 'lost' : 'changed';
    return [found(`${inWords(type)} ${verb}`, `${listed(gone)} → ${listed(come)}`)];
  });
}

export function midiChanges(oldLines: readonly string[], newLines: readonly string[]): Found[] {
  if (oldLines.join('\n') === newLines.join('\n')) return [];
  const [old, next] = [performanceOf(oldLines), performanceOf(newLines)];
  const differing = (verb: string, field: 'names' | 'headers'): Found[] =>
    old[field].join() === next[field].join()
      ? []
      : [found(verb, `${listed(old[field])} → ${listed(next[field])}`)];
  const sameCount = old.names.length === next.names.length;
  const changes = [
    ...differing(sameCount ? 'renamed' : 'files changed', 'names'),
    ...(sameCount ? differing('header changed', 'headers') : []),
    ...noteChanges(old.notes, next.notes),
    ...eventChanges(old.events, next.events),
  ];
  return changes.length > 0 ? changes : [found('events rearranged', '')];
}
