import type { Rational } from '../../base/index.ts';
import type { Detail, ImportOptions, Vocabulary } from '../options.ts';
import type { Pitch } from '../pitch.ts';
import type { Report } from '../report.ts';
import { type Value, lengthOf, valueOf } from '../values.ts';

const LONG_VALUES = ['1', '\\breve', '\\longa', '\\maxima'];
/** The octave of a note name without a mark. */
const PLAIN_OCTAVE = 3;

export function valueText({ log, dots }: Value): string {
  return (log > 0 ? `${2 ** log}` : LONG_VALUES[Math.abs(log)]) + '.'.repeat(dots);
}

/** A value, scaled if it must be to last so long. */
export function scaledText(value: Value, length: Rational): string {
  const scale = length.over(lengthOf(value));
  return valueText(value) + (scale.num === scale.den ? '' : `*${scale}`);
}

/** Any duration of this length. */
export function lengthText(length: Rational): string {
  const log = Math.min(7, Math.log2(length.den & -length.den));
  return scaledText(valueOf(length) ?? { log, dots: 0 }, length);
}

export function octaveMarks(octaves: number): string {
  return octaves < 0 ? ','.repeat(-octaves) : "'".repeat(octaves);
}

/** How the `.ly` is to be written. */
export class Style {
  private readonly names = new Map<string, string>();

  constructor(
    readonly options: ImportOptions,
    readonly vocabulary: Vocabulary,
    readonly report: Report,
  ) {
    for (const [name, step, alter] of vocabulary.notes) {
      const known = this.names.get(`${step} ${alter}`);
      if (!known || name.length < known.length) this.names.set(`${step} ${alter}`, name);
    }
  }

  keeps(detail: Detail): boolean {
    return !this.options.ignored?.includes(detail);
  }

  noteName({ step, alter }: Pitch): string {
    const name = this.names.get(`${step} ${alter}`);
    if (name) return name;
    this.report.warn('a pitch that has no name in this language is rounded');
    return this.names.get(`${step} ${Math.max(-2, Math.min(2, Math.trunc(alter)))}`) ?? 'c';
  }

  absolute(pitch: Pitch): string {
    return this.noteName(pitch) + octaveMarks(pitch.octave - PLAIN_OCTAVE);
  }
}
