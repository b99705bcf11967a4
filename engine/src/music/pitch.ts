import { Rational } from '../base/index.ts';
import { type Scm, type SchemeObject, type Type, instanceType, listType } from '../scheme/index.ts';

const TONES_PER_OCTAVE = 6;
/** Dutch endings by quarter tones, from a double flat to a double sharp. */
const ENDINGS = ['eses', 'eseh', 'es', 'eh', '', 'ih', 'is', 'isih', 'isis'];

/** The tuning of the natural notes of an octave, in whole tones above the first. */
export class Tuning {
  readonly name = 'Scale';

  constructor(readonly tones: readonly Rational[]) {}
}

export const EQUAL_TEMPERAMENT: Tuning = new Tuning(
  [0, 2, 4, 5, 7, 9, 11].map((semitones) => Rational.of(semitones, 2)),
);

/** A spelt pitch. Octave 0 starts at middle C, step 0 is C, and a sharp alters by 1/2 tone. */
export class Pitch implements SchemeObject {
  readonly octave: number;
  readonly step: number;

  constructor(
    octave: number,
    step: number,
    readonly alteration: Rational = Rational.ZERO,
    readonly tuning: Tuning = EQUAL_TEMPERAMENT,
  ) {
    const carry = Math.floor(step / tuning.tones.length);
    this.octave = octave + carry;
    this.step = step - carry * tuning.tones.length;
  }

  /** Diatonic steps above middle C. */
  get steps(): number {
    return this.octave * this.tuning.tones.length + this.step;
  }

  /** Whole tones above middle C. */
  get tones(): Rational {
    return this.tuning.tones[this.step]
      .plus(Rational.of(this.octave * TONES_PER_OCTAVE))
      .plus(this.alteration);
  }

  /** The nearest whole number of semitones above middle C. */
  get semitones(): number {
    return Math.round(this.tones.toNumber() * 2);
  }

  /** Moved by the interval from middle C to `delta`. */
  transposed(delta: Pitch): Pitch {
    return spell(this.steps + delta.steps, this.tones.plus(delta.tones), this.tuning);
  }

  /** The interval up from `other` to this pitch, as a pitch above middle C. */
  minus(other: Pitch): Pitch {
    return spell(this.steps - other.steps, this.tones.minus(other.tones), this.tuning);
  }

  /** Read as relative input: within a fourth of `previous`, then moved by its octave marks. */
  relativeTo(previous: Pitch): Pitch {
    const count = this.tuning.tones.length;
    const rise = (this.step - previous.step + count) % count;
    const nearest = previous.steps + (2 * rise > count ? rise - count : rise);
    return new Pitch(this.octave + 1, nearest, this.alteration, this.tuning);
  }

  /** By spelling: staff position first, then alteration. */
  compare(other: Pitch): number {
    return this.steps - other.steps || this.alteration.compare(other.alteration);
  }

  isEqual(other: Scm): boolean {
    return other instanceof Pitch && this.compare(other) === 0;
  }

  toString(): string {
    const ending = ENDINGS[Math.round(this.alteration.toNumber() * 4) + 4] ?? '??';
    const marks = this.octave >= 0 ? "'".repeat(this.octave + 1) : ','.repeat(-this.octave - 1);
    return `${'cdefgab'[this.step]}${ending}${marks}`;
  }

  describe(): string {
    return `#<Pitch ${this} >`;
  }
}

function spell(steps: number, tones: Rational, tuning: Tuning): Pitch {
  return new Pitch(0, steps, tones.minus(new Pitch(0, steps, Rational.ZERO, tuning).tones), tuning);
}

export const pitchType: Type<Pitch> = instanceType('ly:pitch?', 'pitch', Pitch);
export const pitchListType: Type<readonly Pitch[]> = listType(
  pitchType,
  'list?',
  'list of pitches',
);
