import { markupToString } from '../../../drawing/index.ts';
import {
  C,
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { Performer } from './performer.ts';

const PEDAL_CONTROLLERS = { 'sustain-event': 64, 'sostenuto-event': 66, 'una-corda-event': 67 };
const PEDAL_DOWN = 127;

function isStart(event: StreamEvent): boolean {
  return event.number(M.spanDirection) < 0;
}

/** Ends come before starts: a pedal is changed, and one slur follows another, in that order. */
abstract class SpanPerformer extends Performer {
  override readonly sleepsUntil = 'event';
  protected events: StreamEvent[] = [];

  protected abstract follow(event: StreamEvent): void;

  override processMusic(): void {
    for (const event of this.events) if (!isStart(event)) this.follow(event);
    for (const event of this.events) if (isStart(event)) this.follow(event);
  }

  override stopTimestep(): void {
    this.events = [];
  }
}

class PedalPerformer extends SpanPerformer {
  override listeners(): Listeners {
    return { 'pedal-event': (event) => this.events.push(event) };
  }

  protected follow(event: StreamEvent): void {
    const value = isStart(event) ? PEDAL_DOWN : 0;
    for (const [name, controller] of Object.entries(PEDAL_CONTROLLERS)) {
      if (event.classes[0] === name)
        this.send((channel) => ({ kind: 'control', channel, controller, value }));
    }
  }
}

class SlurPerformer extends SpanPerformer {
  override listeners(): Listeners {
    return { 'slur-event': (event) => this.events.push(event) };
  }

  protected follow(event: StreamEvent): void {
    this.context.set(C.slurMelismaBusy, isStart(event));
  }
}

class BeamPerformer extends SpanPerformer {
  override listeners(): Listeners {
    return { 'beam-event': (event) => this.events.push(event) };
  }

  protected follow(event: StreamEvent): void {
    if (!this.get(C.autoBeaming)) this.context.set(C.beamMelismaBusy, isStart(event));
  }
}

class LyricPerformer extends Performer {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return { 'lyric-event': (event) => (this.event ??= event) };
  }

  override processMusic(): void {
    const text = markupToString(this.event?.get(M.text) ?? '');
    if (text.trim()) this.send(() => ({ kind: 'lyric', text }));
  }

  override stopTimestep(): void {
    this.event = undefined;
  }
}

export const VOICE_PERFORMERS: readonly EngraverType[] = [
  defineEngraver('Piano_pedal_performer', 'Works the three pedals.', PedalPerformer, {
    Voice: 30,
    Dynamics: 10,
    ChordNames: 30,
  }),
  defineEngraver('Slur_performer', 'Holds a syllable under a slur.', SlurPerformer, {
    Voice: 60,
    NullVoice: 30,
    ChordNames: 60,
  }),
  defineEngraver('Beam_performer', 'Holds a syllable under a manual beam.', BeamPerformer, {
    Voice: 50,
    NullVoice: 20,
    ChordNames: 50,
  }),
  defineEngraver('Lyric_performer', 'Writes syllables into MIDI.', LyricPerformer, { Lyrics: 20 }),
];
