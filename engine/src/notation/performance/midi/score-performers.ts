import { Rational, byDialect } from '../../../base/index.ts';
import { markupToString } from '../../../drawing/index.ts';
import {
  C,
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import {
  M,
  type Metre,
  Moment,
  isMarkup,
  metreFraction,
  metreLength,
} from '../../../music/index.ts';
import type { Fraction, Scm } from '../../../scheme/index.ts';
import { labelOf } from '../../staves/marks/index.ts';
import { Performer } from './performer.ts';

/** Keeps the performance's clock, which stands still while `skipTypesetting` is on. */
class ControlTrackPerformer extends Performer {
  private wasSkipping = false;

  override initialize(): void {
    this.take.say(this.take.conductor, { kind: 'text', text: 'creator: Burin' });
  }

  override startTimestep(): void {
    const { previous } = this.context.interpretation;
    if (!this.wasSkipping || !previous) return;
    this.take.skipped = this.take.skipped.plus(new Moment(this.now.main.minus(previous.main)));
  }

  override stopTimestep(): void {
    this.wasSkipping = this.get(C.skipTypesetting) ?? false;
  }
}

const keepsExactTempo = byDialect({ '2.24': false, '2.26': true });

class TempoPerformer extends Performer {
  private tempo: Moment | undefined = undefined;

  override processMusic(): void {
    const tempo = this.get(C.tempoWholesPerMinute);
    if (!tempo || this.tempo?.equals(tempo)) return;
    this.tempo = tempo;
    const quarters = tempo.main.times(4);
    const quartersPerMinute = Math.max(
      1,
      keepsExactTempo(this.cx) ? quarters.toNumber() : quarters.floor(),
    );
    this.take.say(this.take.conductor, { kind: 'tempo', quartersPerMinute });
  }
}

/** MIDI counts whole beats of a whole note or less: 2½/4 is written as 5/8. */
function wholeFraction(metre: Metre): Fraction | undefined {
  const fraction = metreFraction(metre);
  if (!fraction || fraction.every(Number.isInteger)) return fraction;
  const { num, den } = metreLength(metre);
  return [num, den];
}

class TimeSignaturePerformer extends Performer {
  private fraction: Fraction | undefined = undefined;

  override listeners(): Listeners {
    return {
      'time-signature-event': (event) => {
        if (!event.is('polymetric-time-signature-event')) this.fraction = undefined;
      },
    };
  }

  override processMusic(): void {
    const fraction = wholeFraction(this.get(C.timeSignature) ?? []);
    if (!fraction || fraction.every((term, i) => term === this.fraction?.[i])) return;
    this.fraction = fraction;
    const [beats, unit] = fraction;
    const base = this.get(C.beatBase)?.main ?? Rational.of(1, unit);
    // The metronome clicks once for each group, if all groups are alike.
    const groups = this.get(C.beatStructure) ?? [];
    const size =
      groups.length > 0 && groups.every((each) => each.equals(groups[0])) ? groups[0] : 1;
    this.take.say(this.take.conductor, { kind: 'time', beats, unit, beatLength: base.times(size) });
  }
}

class MarkPerformer extends Performer {
  override processMusic(): void {
    for (const key of [C.currentRehearsalMarkEvent, C.currentPerformanceMarkEvent]) {
      const event = this.get(key);
      const words = event && (event.get(M.text) ?? this.formatted(event));
      const text = isMarkup(words) ? markupToString(words) : '';
      if (text) this.take.say(this.take.conductor, { kind: 'marker', text });
    }
  }

  private formatted(event: StreamEvent): Scm | undefined {
    const other = event.is('segno-mark-event') ? C.segnoMarkFormatter : C.codaMarkFormatter;
    const formatter = this.get(event.is('rehearsal-mark-event') ? C.rehearsalMarkFormatter : other);
    return formatter?.apply(this.cx, [labelOf(this.context, event), this.context]);
  }
}

export const SCORE_PERFORMERS: readonly EngraverType[] = [
  defineEngraver(
    'Control_track_performer',
    'Starts the first MIDI track and keeps its clock.',
    ControlTrackPerformer,
    { Score: 25 },
  ),
  defineEngraver('Tempo_performer', 'Writes `tempoWholesPerMinute` into MIDI.', TempoPerformer, {
    Score: 40,
  }),
  defineEngraver(
    'Time_signature_performer',
    'Writes time signatures into MIDI.',
    TimeSignaturePerformer,
    { Score: 20 },
  ),
  defineEngraver(
    'Mark_performer',
    'Writes rehearsal marks and section labels as MIDI markers.',
    MarkPerformer,
    { Score: 30 },
  ),
];
