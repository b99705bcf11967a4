// Grace notes have no time of their own, and the beat must not move. So each takes its time from
// its neighbours. This is the account of that, in whole notes; it knows nothing of music.
import { Rational } from '../../../base/index.ts';

/** The time of one note or rest. */
export interface Slot {
  /** What is left to it when it has waited for the grace notes before it. */
  readonly length: Rational;
  /** How much of that is played before later grace notes cut it off. */
  played: Rational;
}

function lesser(a: Rational, b: Rational): Rational {
  return a.compare(b) < 0 ? a : b;
}

export class Timeline {
  /** The slots that can still be cut off, in the order of playing. */
  private past: Slot[] = [];
  /** How far the playing is behind the beat. */
  private lag = Rational.ZERO;

  /** A note starts late if it must, and ends on time. */
  note(written: Rational): Slot {
    const wait = lesser(this.lag, written);
    this.lag = this.lag.minus(wait);
    const length = written.minus(wait);
    const slot = { length, played: length };
    this.past.push(slot);
    return slot;
  }

  /** Notes that fall on the beat make those after them late. */
  onBeat<Result>(length: Rational, addNotes: () => Result): Result {
    const result = addNotes();
    this.lag = this.lag.plus(length);
    return result;
  }

  /** Notes before the beat cut off what came before. What that cannot give falls on the beat. */
  beforeBeat<Result>(length: Rational, addNotes: () => Result): Result {
    const lag = this.lag.plus(length).minus(this.cutOff(length));
    this.lag = Rational.ZERO;
    const result = addNotes();
    this.lag = lag;
    return result;
  }

  /** No voice takes time from another. */
  endVoice(): void {
    this.past = [];
  }

  /** Gives the time that was gained. */
  private cutOff(wanted: Rational): Rational {
    let gained = Rational.ZERO;
    for (let last = this.past.at(-1); last && !gained.equals(wanted); last = this.past.at(-1)) {
      const cut = lesser(last.played, wanted.minus(gained));
      last.played = last.played.minus(cut);
      gained = gained.plus(cut);
      if (last.played.isZero) this.past.pop();
    }
    return gained;
  }
}
