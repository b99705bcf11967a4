import { Rational } from '../../../base/index.ts';
import {
  Engraver,
  type Listeners,
  type Notation,
  type StreamEvent,
  defineEngraver,
  streamEvent,
} from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { beatUnitOf } from '../../frame/timing/index.ts';
import { C, WORDS } from './words.ts';

/** In steps of MIDI velocity. */
const USUAL_STRESS = { beat: 15, bar: 10 };
const STRESSES = ['accent', 'marcato'];

/** Stresses the notes on the beats, by sending the accents that a player would feel there. */
class BeatAccents extends Engraver {
  private note: StreamEvent | undefined;
  private isStressed = false;
  /** An accent off the beat has taken the stress of the next one. */
  private isAnticipated = false;

  override listeners(): Listeners {
    return {
      'note-event': (event) => (this.note = event),
      'articulation-event': (event) =>
        (this.isStressed ||= STRESSES.includes(event.get(M.articulationType) ?? '')),
    };
  }

  override preProcessMusic(): void {
    const position = this.get(C.measurePosition);
    if (!position || position.isGrace || !this.get(C.timing)) return;
    if (!this.startsBeat(position.main)) {
      this.isAnticipated ||= this.isStressed;
      return;
    }
    if (this.note && !this.isAnticipated) {
      const beat = this.get(C.beatExtraVelocity) ?? USUAL_STRESS.beat;
      const bar = this.get(C.barExtraVelocity) ?? USUAL_STRESS.bar;
      if (position.main.isZero) this.stress('marcato', beat + bar);
      else this.stress('accent', beat);
    }
    this.isAnticipated = false;
  }

  override stopTimestep(): void {
    this.note = undefined;
    this.isStressed = false;
  }

  private startsBeat(position: Rational): boolean {
    const units = position.over(beatUnitOf(this.context));
    let rest = units.toNumber();
    for (const beat of this.get(C.beatStructure) ?? []) if (rest > 0) rest -= beat.toNumber();
    return units.den === 1 && rest >= 0;
  }

  private stress(type: string, velocity: number): void {
    const settings = [M.articulationType.is(type), M.midiExtraVelocity.is(velocity)];
    this.context.send(streamEvent('articulation-event', this.note?.origin, ...settings));
  }
}

export const BEAT_ACCENTS: Notation = {
  name: 'beat-accents',
  words: WORDS,
  engravers: [
    defineEngraver(
      'Beat_performer',
      'Plays notes on the beat louder, and those that open a bar louder still.',
      BeatAccents,
    ),
    defineEngraver('Beat_engraver', 'Prints the accents that `Beat_performer` plays.', BeatAccents),
  ],
};
