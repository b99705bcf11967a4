import {
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
  eventEnd,
  eventLength,
} from '../../../interpret/index.ts';
import {
  M,
  Moment,
  type Pitch,
  keepSounding,
  momentType,
  pitchType,
} from '../../../music/index.ts';
import { HashTable, as, sym } from '../../../scheme/index.ts';
import { DEFAULT_VOLUME } from './dynamics.ts';
import { Performer } from './performer.ts';
import type { Sound } from './take.ts';
import { C } from './words.ts';

class NotePerformer extends Performer {
  override readonly sleepsUntil = 'event';
  private notes: StreamEvent[] = [];
  private scripts: StreamEvent[] = [];
  /** The notes that were played last. */
  private latest: Sound[] = [];

  override listeners(): Listeners {
    const hearScript = (event: StreamEvent): void => void this.scripts.push(event);
    return {
      'note-event': (event) => this.notes.push(event),
      'articulation-event': hearScript,
      'tie-event': hearScript,
    };
  }

  override processMusic(): void {
    if (this.notes.length === 0) return;
    if (this.now.isGrace) this.makeRoomForGrace();
    this.latest = this.notes.flatMap((note) => this.soundOf(note) ?? []);
    for (const sound of this.latest) this.play(sound);
  }

  override stopTimestep(): void {
    this.notes = [];
    this.scripts = [];
  }

  protected pitchOf(note: StreamEvent): Pitch | undefined {
    const written = note.get(M.pitch);
    const transposition = this.get(C.instrumentTransposition);
    return transposition ? written?.transposed(transposition) : written;
  }

  private soundOf(event: StreamEvent): Sound | undefined {
    const tones = this.pitchOf(event)?.tones;
    if (!tones) return undefined;
    const scripts = [...this.scripts, ...event.articulations];
    let length = eventLength(event, this.now);
    // A note that is tied on is held, however it is marked.
    if (!scripts.some((script) => script.is('tie-event'))) {
      for (const script of scripts) length = this.shortened(length, script);
    }
    const extraVelocity = scripts.reduce((sum, each) => sum + each.number(M.midiExtraVelocity), 0);
    return {
      event,
      start: this.take.now,
      length,
      tones,
      volume: DEFAULT_VOLUME,
      extraVelocity,
      tiedTo: undefined,
    };
  }

  private shortened(length: Moment, script: StreamEvent): Moment {
    return (
      as(momentType, script.get(M.midiLength)?.apply(this.cx, [length, this.context])) ?? length
    );
  }

  /** Grace notes take their time from the note before. */
  private makeRoomForGrace(): void {
    for (const sound of this.latest) {
      const struck = sound.tiedTo ?? sound;
      struck.length = struck.length.min(this.take.now.minus(struck.start));
    }
  }
}

class DrumNotePerformer extends NotePerformer {
  protected override pitchOf(note: StreamEvent): Pitch | undefined {
    const table = this.get(C.drumPitchTable);
    const drum = note.get(M.drumType);
    return drum && table instanceof HashTable
      ? as(pitchType, table.handle(sym(drum))?.cdr)
      : undefined;
  }
}

interface OpenTie {
  readonly sound: Sound;
  readonly end: Moment;
}

class TiePerformer extends Performer {
  private isTying = false;
  private current: Sound[] = [];
  private readonly open: OpenTie[] = [];

  override listeners(): Listeners {
    return { 'tie-event': () => (this.isTying = true) };
  }

  override startTimestep(): void {
    this.context.set(C.tieMelismaBusy, this.open.length > 0);
  }

  override processMusic(): void {
    if (this.isTying) this.context.set(C.tieMelismaBusy, true);
  }

  override hearSound(sound: Sound): void {
    this.current.push(sound);
    const index = this.open.findIndex((tie) => tie.sound.tones.equals(sound.tones));
    if (index < 0) return;
    const [{ sound: before, end }] = this.open.splice(index, 1);
    const struck = before.tiedTo ?? before;
    struck.length = struck.length.plus(this.now.minus(end)).plus(sound.length);
    sound.tiedTo = struck;
  }

  override stopTimestep(): void {
    const { now } = this;
    if (this.open.length > 0 && !this.get(C.tieWaitForNote)) {
      keepSounding(this.open, now);
    }
    for (const sound of this.current) {
      const isTied = this.isTying || sound.event.articulations.some((each) => each.is('tie-event'));
      if (isTied) this.open.push({ sound, end: eventEnd(sound.event, now) });
    }
    this.current = [];
    this.isTying = false;
  }
}

export const NOTE_PERFORMERS: readonly EngraverType[] = [
  defineEngraver('Note_performer', 'Plays notes, with their articulations.', NotePerformer, {
    Voice: 40,
    ChordNames: 40,
    DrumVoice: false,
  }),
  defineEngraver('Drum_note_performer', 'Plays drums by the `drumPitchTable`.', DrumNotePerformer, {
    DrumVoice: 40,
  }),
  defineEngraver('Tie_performer', 'Holds tied notes.', TiePerformer, {
    Voice: 20,
    NullVoice: 10,
    ChordNames: 20,
  }),
];
