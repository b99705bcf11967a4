import { Rational, START, STOP, Sided } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import {
  M,
  type Music,
  findMusic,
  music,
  scaleDurations,
  shiftDurations,
  spanEvent,
} from '../../../music/index.ts';
import { BEAM, addStem } from '../beams/index.ts';
import { beamRanks, stemLog } from '../stems/index.ts';

function isNoteOrChord(each: Music): boolean {
  return each.name === 'EventChord' || each.is('rhythmic-event');
}

function countOnes(value: number): number {
  return value.toString(2).replaceAll('0', '').length;
}

/**
 * `\repeat tremolo` as it is written: each note with the value of the whole tremolo, and either
 * slashes on the one note or beams between the several.
 */
export function writtenTremolo(repeat: Music, { cx }: Context): readonly Music[] {
  const body = repeat.get(M.element)?.clone();
  if (!body) return [];
  const count = repeat.number(M.repeatCount);
  const notes = Math.max(1, findMusic(body, isNoteOrChord).length);
  const log = findMusic(body, (each) => each.get(M.duration) !== undefined)[0]?.get(
    M.duration,
  )?.log;
  const strokes = count * notes;
  const dots = countOnes(strokes) - 1;
  const undotted = (strokes * 2 ** dots) / (2 ** (dots + 1) - 1);
  if (log === undefined || !Number.isInteger(Math.log2(undotted))) {
    cx.diagnostics.warning(`invalid tremolo repeat count: ${count}`, repeat.origin);
    return [scaleDurations(body, Rational.of(count))];
  }
  const written = shiftDurations(body, -Math.log2(undotted), dots);
  const value = M.tremoloType.is(2 ** log);
  if (notes === 1) return [music('TremoloEvent', value).at(repeat.origin), written];
  const start = music(
    'TremoloSpanEvent',
    value,
    M.spanDirection.is(START),
    M.repeatCount.is(count),
  );
  return [
    start.at(repeat.origin),
    scaleDurations(written, Rational.of(1, notes)),
    spanEvent('TremoloSpanEvent', STOP).at(repeat.origin),
  ];
}

class ChordTremoloEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private start: StreamEvent | undefined = undefined;
  private beam: Grob | undefined = undefined;

  override listeners(): Listeners {
    return {
      'tremolo-span-event': (event) => {
        if (event.get(M.spanDirection) === START) this.start = event;
        else this.finish();
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return { 'stem-interface': (stem) => this.beam && this.take(this.beam, stem) };
  }

  override isBusy(): boolean {
    return (this.start ?? this.beam) !== undefined;
  }

  override processMusic(): void {
    if (this.start) this.beam = this.make(BEAM, this.start);
    this.start = undefined;
  }

  override finalize(): void {
    this.finish();
  }

  private finish(): void {
    if (this.beam) this.end(this.beam);
    this.beam = undefined;
  }

  private take(beam: Grob, stem: Grob): void {
    if (stem.get(O.beam)) return;
    const count = Math.max(0, Math.log2(beam.event?.get(M.tremoloType) ?? 8) - 2);
    const previous = beam.list(O.stems).at(-1);
    previous?.set(P.beaming, new Sided(previous.get(P.beaming)?.left, beamRanks(count)));
    stem.set(P.beaming, new Sided(beamRanks(previous ? count : 0), beamRanks(0)));
    // Beams that reached a black note's stem would be read as its value; a half's cannot be.
    const repeats = Math.floor(Math.log2(beam.event?.get(M.repeatCount) ?? 1)) + 1;
    if (stemLog(stem) !== 1) beam.set(P.gapCount, Math.min(count, repeats));
    addStem(beam, stem);
  }
}

export const CHORD_TREMOLO_ENGRAVER: EngraverType = defineEngraver(
  'Chord_tremolo_engraver',
  'Beams the notes or chords that alternate in a tremolo.',
  ChordTremoloEngraver,
  { Voice: 260 },
);
