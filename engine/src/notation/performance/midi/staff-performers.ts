import { Rational, didYouMean } from '../../../base/index.ts';
import {
  type Context,
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Key, M, Pitch, transposeKey } from '../../../music/index.ts';
import { Pair, T, as, toArray } from '../../../scheme/index.ts';
import { instruments } from './general-midi.ts';
import { type ChannelMessage, Performer } from './performer.ts';
import type { Part, Sound } from './take.ts';
import { DRUM_CHANNEL } from './tracks.ts';
import { C } from './words.ts';

/** Gathers what is played in a staff into a track, and gives it a channel and an instrument. */
class StaffPerformer extends Performer {
  private readonly parts = new Map<string, Part>();
  private readonly voiceUsers = new Map<string, object>();
  private instrument: string | undefined = undefined;
  /** The first voice by name, which has the staff's own channel. */
  private firstVoice: string | undefined = undefined;

  override initialize(): void {
    if (this.mapping === 'staff' && !this.isDrumKit) this.take.channelFor(this);
  }

  override processMusic(): void {
    this.updateInstrument(this.context);
  }

  override hearSound(sound: Sound, voice: Context): void {
    this.updateInstrument(voice);
    this.partOf(voice).sounds.push({ sound, channel: this.channelOf(voice) });
  }

  override transmit(message: ChannelMessage, voice: Context): void {
    this.updateInstrument(voice);
    this.take.say(this.partOf(voice), message(this.channelOf(voice)));
  }

  private get mapping(): string {
    return this.get(C.midiChannelMapping) ?? 'staff';
  }

  private get isDrumKit(): boolean {
    return instruments().get(this.get(C.midiInstrument) ?? '')?.isDrumKit ?? false;
  }

  private nameOf(voice: Context): string {
    if (!voice.definition.isAlias('Voice')) return this.firstVoice ?? '';
    this.firstVoice ??= voice.id;
    return voice.id;
  }

  private channelOf(voice: Context): number {
    if (this.isDrumKit) return DRUM_CHANNEL;
    if (this.mapping === 'instrument') return this.take.channelFor(this.instrument ?? '');
    const name = this.nameOf(voice);
    if (this.mapping !== 'voice' || name === (this.firstVoice ?? ''))
      return this.take.channelFor(this);
    if (!this.voiceUsers.has(name)) this.voiceUsers.set(name, voice);
    return this.take.channelFor(this.voiceUsers.get(name));
  }

  private partOf(voice: Context): Part {
    const name = this.nameOf(voice);
    const key = this.mapping === 'instrument' ? name : '';
    const part =
      this.parts.get(key) ??
      this.take.addPart(`${this.context.id}:${name}`, this.get(C.midiMergeUnisons) ?? false);
    this.parts.set(key, part);
    return part;
  }

  private updateInstrument(voice: Context): void {
    const name = this.get(C.midiInstrument);
    if (name === undefined || name === this.instrument) return;
    this.instrument = name;
    const found = instruments().get(name.toLowerCase());
    if (!found) {
      const hint = didYouMean(name, instruments().keys());
      this.cx.diagnostics.warning(`no such MIDI instrument: \`${name}'${hint}`);
    }
    const part = this.partOf(voice);
    this.take.say(part, {
      kind: 'program',
      channel: this.channelOf(voice),
      program: found?.program ?? 0,
    });
    this.take.say(part, { kind: 'instrument-name', text: name });
  }
}

const MAX_SHARPS = 7;
const FIFTHS_PER_OCTAVE = 12;

class KeyPerformer extends Performer {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return { 'key-change-event': (event) => (this.event ??= event) };
  }

  override isBusy(): boolean {
    return this.event !== undefined;
  }

  override processMusic(): void {
    const written = this.event?.get(M.pitchAlist);
    const tonic = this.event?.get(M.tonic) ?? new Pitch(0, 0);
    this.event = undefined;
    if (written === undefined) return;
    const alterationsAt = (delta: Pitch): Map<unknown, number> =>
      new Map(
        toArray(transposeKey(written, delta))
          .filter((entry) => entry instanceof Pair)
          .map(({ car, cdr }) => [car, (as(T.rational, cdr) ?? Rational.ZERO).toNumber()]),
      );
    const sounding = alterationsAt(this.get(C.instrumentTransposition) ?? new Pitch(0, 0));
    let sharps = Math.round(2 * [...sounding.values()].reduce((sum, each) => sum + each, 0));
    while (Math.abs(sharps) > MAX_SHARPS) sharps -= Math.sign(sharps) * FIFTHS_PER_OCTAVE;
    // MIDI knows two modes, which the third above the tonic tells apart.
    const isMinor = (alterationsAt(new Pitch(0, 0).minus(tonic)).get(2) ?? 0) < 0;
    this.send(() => ({ kind: 'key', sharps, isMinor }));
  }
}

interface Control {
  readonly key: Key<number>;
  readonly least: number;
  readonly controller: number;
  /** It has a second controller, 32 higher, for seven more bits. */
  readonly isFine: boolean;
}

const CONTROLS: readonly Control[] = [
  { key: C.midiBalance, least: -1, controller: 8, isFine: true },
  { key: C.midiPanPosition, least: -1, controller: 10, isFine: true },
  { key: C.midiExpression, least: 0, controller: 11, isFine: true },
  { key: C.midiReverbLevel, least: 0, controller: 91, isFine: false },
  { key: C.midiChorusLevel, least: 0, controller: 93, isFine: false },
];
const FINE_OFFSET = 32;

class ControlChangePerformer extends Performer {
  private readonly sent: (number | undefined)[] = [];

  override processMusic(): void {
    CONTROLS.forEach((control, i) => {
      const value = this.get(control.key);
      if (value !== undefined && value !== this.sent[i]) this.change(control, value);
      this.sent[i] = value;
    });
  }

  private change({ key, least, controller, isFine }: Control, setting: number): void {
    if (setting < least || setting > 1) {
      const problem = `ignoring out-of-range value change for MIDI property \`${key.name}'`;
      return this.cx.diagnostics.warning(problem);
    }
    const value = Math.round(((setting - least) / (1 - least)) * (isFine ? 0x3fff : 0x7f));
    this.send((channel) => ({
      kind: 'control',
      channel,
      controller,
      value: isFine ? value >> 7 : value,
    }));
    if (!isFine) return;
    this.send((channel) => ({
      kind: 'control',
      channel,
      controller: controller + FINE_OFFSET,
      value: value & 0x7f,
    }));
  }
}

export const STAFF_PERFORMERS: readonly EngraverType[] = [
  defineEngraver(
    'Staff_performer',
    'Makes a MIDI track, with a channel and an instrument.',
    StaffPerformer,
    { Staff: 10, RhythmicStaff: 10, Lyrics: 10, NoteNames: 10, ChordNames: 70 },
  ),
  defineEngraver('Key_performer', 'Writes the sounding key into MIDI.', KeyPerformer, {
    Staff: 20,
    RhythmicStaff: 20,
  }),
  defineEngraver(
    'Midi_control_change_performer',
    'Sends balance, pan, expression, reverb and chorus.',
    ControlChangePerformer,
    { Staff: 30, RhythmicStaff: 30 },
  ),
];
