import { START, Sided } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Key, M } from '../../../music/index.ts';
import { awaitFlag, settleFlag } from './awaited-flags.ts';
import { beamRanks } from './beaming.ts';
import { FLAG } from './flag.ts';
import { isNormalStem, stemLog } from './heads.ts';
import { addStemTremolo } from './slashes.ts';
import { STEM } from './stem.ts';
import { C } from './words.ts';

/** Halves can share a stem with quarters, and breves with wholes. */
function stemKind(log: number): number {
  return log === 1 ? 2 : log === -1 ? 0 : log;
}

function noteValue(log: number): string {
  return log < 0 ? `${2 ** -log}/1` : `1/${2 ** log}`;
}

class StemEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private stem: Grob | undefined = undefined;
  private tremolo: StreamEvent | undefined = undefined;
  private startsTuplet = false;
  private readonly awaiting: Grob[] = [];

  override listeners(): Listeners {
    return {
      'tremolo-event': (event) => (this.tremolo = this.first(this.tremolo, event)),
      'tuplet-span-event': (event) => (this.startsTuplet ||= event.get(M.spanDirection) === START),
    };
  }

  override acknowledgers(): Acknowledgers {
    return { 'rhythmic-head-interface': (head) => this.attach(head) };
  }

  override stopTimestep(): void {
    if (this.stem) {
      const left = this.takeBeamCount(C.stemLeftBeamCount);
      const right = this.takeBeamCount(C.stemRightBeamCount);
      if (left || right) this.stem.set(P.beaming, new Sided(left, right));
    }
    this.stem = this.tremolo = undefined;
    this.startsTuplet = false;
  }

  override finalize(): void {
    this.awaiting.forEach(settleFlag);
  }

  private attach(head: Grob): void {
    const duration = head.event?.get(M.duration);
    if (!duration || head.get(O.stem)) return;
    const stem = (this.stem ??= this.makeStem(head));
    const log = stemLog(stem);
    if (stemKind(log) !== stemKind(duration.log) && head.event !== stem.event) {
      head.warn(`adding note head to incompatible stem (type = ${noteValue(log)})`);
      head.warn('maybe input should specify polyphonic voices');
    }
    head.set(O.stem, stem);
    stem.add(head.has('rest-interface') ? O.rests : O.noteHeads, head);
    if (log > 2 && isNormalStem(stem) && !stem.get(O.flag)) this.addFlag(stem);
  }

  private addFlag(stem: Grob): void {
    if (this.awaiting.at(-1) === stem) return;
    if (this.isRoutine(FLAG, stem) && !this.get(C.fontSize)) {
      this.awaiting.push(stem);
      return awaitFlag(stem);
    }
    const flag = this.make(FLAG, stem);
    flag.xParent = stem;
    stem.set(O.flag, flag);
  }

  private makeStem(head: Grob): Grob {
    const stem = this.make(STEM, head);
    if (this.startsTuplet) stem.set(P.tupletStart, true);
    if (this.tremolo) addStemTremolo(this, stem, this.tremolo);
    return stem;
  }

  /** A count of beams that was set by hand holds for one stem. */
  private takeBeamCount(key: Key<number>): readonly number[] | undefined {
    const count = this.get(key);
    if (count === undefined) return undefined;
    this.context.whereDefined(key)?.unset(key);
    return beamRanks(count);
  }
}

export const STEM_ENGRAVER: EngraverType = defineEngraver(
  'Stem_engraver',
  'Gives the notes or the rest of each moment a stem, with its flag and its tremolo.',
  StemEngraver,
  { Voice: 200, VaticanaVoice: false, GregorianTranscriptionVoice: false },
);
