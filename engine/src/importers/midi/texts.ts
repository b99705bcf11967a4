// What a MIDI file says beside its notes: titles, tempos, markers and lyrics.
import { Rational } from '../../base/index.ts';
import { addToHeader, byTime, groupsOf } from '../builders.ts';
import type { Header, Note, Part, Position, Syllable } from '../model.ts';
import type { Report } from '../report.ts';
import { type Pulse, indexAtOrBefore } from './beats.ts';
import { type Performance, type Player, type Timed, textOf } from './performance.ts';

const MICROSECONDS_PER_MINUTE = 60e6;
/** In quarter notes: how long a tempo must hold to be written, and how far a syllable may be from its note. */
const [LEAST_TEMPO_SPAN, SYLLABLE_REACH] = [2, 0.3];
/** The controller's number, and the least value at which it counts as down. */
const [SUSTAIN_PEDAL, PEDAL_DOWN] = [64, 64];

/** The start of the beat that is nearest to a time, if the score reaches so far. */
export function beatNear(time: number, pulse: Pulse): Position | undefined {
  const { bar, start, barStart } = pulse.beats[pulse.beatAt(time + 0.5 - 1e-6)];
  return bar < pulse.bars.length ? { bar, at: start.minus(barStart) } : undefined;
}

export function trackName({ events }: Performance, track: number): string {
  const names = events.filter(
    (event) => event.type === 'trackName' || event.type === 'instrumentName',
  );
  // LilyPond names a track after its staff and voice, with a colon between.
  return (
    names
      .map((event) => (event.track === track ? textOf(event).trim() : ''))
      .find((name) => /^[^:]*\p{L}[^:]*$/u.test(name)) ?? ''
  );
}

/** The name of the first track is the title, unless that track is one player among several. */
export function headerOf(performance: Performance, isFirstTrackTitle: boolean): Header {
  const header: Header = new Map();
  const title = trackName(performance, 0);
  if (isFirstTrackTitle && title !== 'control track') addToHeader(header, 'title', title);
  for (const event of performance.events) {
    if (event.type === 'copyrightNotice') addToHeader(header, 'copyright', textOf(event).trim());
  }
  return header;
}

export function addSigns(
  { events, unreleased }: Performance,
  part: Part,
  pulse: Pulse,
  report: Report,
): void {
  const tempos = events
    .filter((event) => event.type === 'setTempo')
    .filter((event) => event.microsecondsPerBeat > 0);
  let shown = 0;
  for (const [index, { time, microsecondsPerBeat }] of tempos.entries()) {
    const rate = Math.round(MICROSECONDS_PER_MINUTE / microsecondsPerBeat);
    const span = (tempos.at(index + 1)?.time ?? Infinity) - time;
    const position = beatNear(time, pulse);
    if (rate === shown || span === 0 || !position) continue;
    if (shown > 0 && span < LEAST_TEMPO_SPAN)
      report.omit('a tempo that holds for less than two beats', pulse.barAt(time));
    else {
      const isDotted =
        pulse.beats[pulse.beatAt(time)].length.equals(Rational.of(3, 8)) && rate % 3 === 0;
      const sign = {
        kind: 'tempo',
        words: [],
        beat: { log: 2, dots: Number(isDotted) },
        rate: [isDotted ? (rate / 3) * 2 : rate],
      } as const;
      part.points.push({ ...position, staff: 0, sign });
      shown = rate;
    }
  }
  for (const event of events) {
    const origin = pulse.barAt(event.time);
    const position = event.type === 'marker' && beatNear(event.time, pulse);
    if (event.type === 'marker' && position && textOf(event).trim()) {
      part.points.push({
        ...position,
        staff: 0,
        sign: { kind: 'rehearsal', words: [{ text: textOf(event), enclosure: 'box' }] },
      });
    } else if (event.type === 'pitchBend' && event.value !== 0) report.omit('a pitch bend', origin);
  }
  for (const time of unreleased)
    report.warn('a note that is never released is held for a quarter', pulse.barAt(time));
}

/** The sustain pedal of a player's own track, to the nearest beat. */
export function addPedal(
  { events }: Performance,
  { track, channel }: Player,
  part: Part,
  pulse: Pulse,
): void {
  const last = pulse.bars.length - 1;
  const end = { bar: last, at: pulse.bars[last].length };
  let from: Position | undefined;
  const lift = (to: Position): void => {
    if (from && byTime(from, to) < 0)
      part.lines.push({
        shape: { kind: 'pedal', name: 'sustain' },
        from: { ...from, staff: 0 },
        to,
      });
    from = undefined;
  };
  for (const event of events) {
    if (event.type !== 'controller' || event.controllerType !== SUSTAIN_PEDAL) continue;
    if (event.track !== track || event.channel !== channel) continue;
    const position = beatNear(event.time, pulse) ?? end;
    if (event.value >= PEDAL_DOWN) from ??= position;
    else lift(position);
  }
  lift(end);
}

/** A word goes on where its syllable ends in a hyphen, or, if the file puts spaces between words, has none. */
function syllablesOf(events: readonly Timed<{ text: string }>[]): (Syllable | undefined)[] {
  const texts = events.map(textOf);
  const hasSpaces = texts.some((text) => /^ \S|\S $/u.test(text));
  return texts.map((raw, index) => {
    const text = raw.replace(/^[\s/\\]+|[\s-]+$/gu, '');
    const isJoined = hasSpaces && /\S$/u.test(raw) && /^[^\s/\\]/u.test(texts.at(index + 1) ?? '');
    return text
      ? { verse: '1', texts: [text], joint: /-\s*$/u.test(raw) || isJoined ? 'hyphen' : undefined }
      : undefined;
  });
}

/** The words of a track go to the voice whose notes they meet best, in that track if it has any. */
export function addLyrics(
  { events, players }: Performance,
  parts: readonly Part[],
  pulse: Pulse,
  hasTextLyrics: boolean,
  report: Report,
): void {
  const barStarts = new Map(pulse.beats.map(({ bar, barStart }) => [bar, barStart]));
  const timeOf = ({ bar, at }: Note): number =>
    at.plus(barStarts.get(bar) ?? Rational.ZERO).toNumber() * 4;
  const words = events
    .filter((event) => event.type === 'lyrics' || event.type === 'text')
    .filter(({ type, text }) => type === 'lyrics' || (hasTextLyrics && !text.startsWith('@')));
  for (const [track, own] of groupsOf(words, (event) => event.track)) {
    const near = parts.filter((_, index) => players[index].track === track);
    const matches = (near.length > 0 ? near : parts)
      .flatMap(({ voices }) => voices)
      .map((voice) => {
        const notes = voice.notes.filter(
          ({ kind }, index) => kind === 'note' && !voice.notes[index - 1]?.heads[0]?.tie,
        );
        const times = notes.map(timeOf);
        return own.map(({ time }) => {
          const before = indexAtOrBefore(times, time);
          const index = times[before + 1] - time < time - times[before] ? before + 1 : before;
          return Math.abs(times[index] - time) <= SYLLABLE_REACH ? notes[index] : undefined;
        });
      });
    const [best] = matches.sort(
      (one, other) => other.filter(Boolean).length - one.filter(Boolean).length,
    );
    for (const [index, syllable] of syllablesOf(own).entries()) {
      if (syllable && best[index]) best[index].syllables.push(syllable);
      else if (syllable) report.omit('a syllable that meets no note', pulse.barAt(own[index].time));
    }
  }
}
