export interface Pitch {
  /** From 0 for C to 6 for B. */
  readonly step: number;
  /** In semitones. */
  readonly alter: number;
  /** Middle C starts octave 4. */
  readonly octave: number;
}

const SEMITONES = [0, 2, 4, 5, 7, 9, 11];
/** The steps in the order in which they take sharps. */
const SHARPS = [3, 0, 4, 1, 5, 2, 6];

export function modulo(number: number, divisor: number): number {
  return ((number % divisor) + divisor) % divisor;
}

export function stepOf(letter: string): number | undefined {
  const step = 'CDEFGAB'.indexOf(letter.toUpperCase());
  return letter.length === 1 && step >= 0 ? step : undefined;
}

/** Staff steps above middle C. */
export function heightOf({ step, octave }: Pitch): number {
  return (octave - 4) * 7 + step;
}

export function midiKeyOf({ step, alter, octave }: Pitch): number {
  return (octave + 1) * 12 + SEMITONES[step] + alter;
}

export function naturalAt(height: number): Pitch {
  return { step: modulo(height, 7), alter: 0, octave: Math.floor(height / 7) + 4 };
}

/** The pitch at a height that sounds a key. It moves to a neighbour rather than take three signs. */
export function pitchAt(height: number, key: number): Pitch {
  const natural = naturalAt(height);
  const alter = key - midiKeyOf(natural);
  if (Math.abs(alter) <= 2) return { ...natural, alter };
  return pitchAt(height + Math.round((alter * 7) / 24), key);
}

/** The note so many fifths above C, in the octave of middle C. */
export function pitchOfFifths(fifths: number): Pitch {
  return { step: modulo(fifths * 4, 7), alter: Math.floor((fifths + 1) / 7), octave: 4 };
}

/** What a signature of so many sharps, or flats if negative, does to a step. */
export function alterInKey(fifths: number, step: number): number {
  return Math.floor((fifths + 6 - SHARPS.indexOf(step)) / 7);
}

export function alterInSignature(
  { fifths, signs }: { fifths: number; signs?: readonly Omit<Pitch, 'octave'>[] },
  step: number,
): number {
  return signs
    ? (signs.findLast((sign) => sign.step === step)?.alter ?? 0)
    : alterInKey(fifths, step);
}

/** How many fifths the tonic of each mode lies above that of the major key with its signature. */
export const MODES: ReadonlyMap<string, number> = new Map([
  ['major', 0],
  ['minor', 3],
  ['ionian', 0],
  ['dorian', 2],
  ['phrygian', 4],
  ['lydian', -1],
  ['mixolydian', 1],
  ['aeolian', 3],
  ['locrian', 5],
]);
