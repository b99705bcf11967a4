import { Interval } from '../../base/index.ts';
import type { MusicGlyph } from '../font.ts';
import type { Cluster } from '../opentype/features.ts';
import { NumeralFace } from '../smufl/numerals.ts';
import { SPACES_PER_EM } from '../text/music-characters.ts';
import { kerningOf, measure } from './measurements.ts';

/** Advances are whole thousandths of an em. */
const UNITS_PER_EM = 1000;

/** The bass figures that the feature `dlig` makes of a digit and the sign after it. */
const LIGATURES: Readonly<Partial<Record<string, string>>> = {
  '2+': 'figbass.twoplus',
  '4+': 'figbass.fourplus',
  '5+': 'figbass.fiveplus',
  '6\\': 'figbass.sixstroked',
  '7\\': 'figbass.sevenstroked',
  '9\\': 'figbass.ninestroked',
};

/** Digits and dynamic letters with the advances, heights and kerning of the table. */
export class MeasuredNumerals extends NumeralFace {
  constructor(
    name: string,
    private readonly design: number,
    lookup: (name: string) => MusicGlyph | undefined,
    characters?: ReadonlyMap<string, string>,
  ) {
    super(name, lookup, characters);
  }

  override advance(glyph: number): number {
    return Math.floor(super.advance(glyph) * UNITS_PER_EM + 1e-6) / UNITS_PER_EM;
  }

  override height(glyph: number): Interval {
    const name = this.names[glyph];
    if (name.endsWith('space')) return Interval.EMPTY;
    const ink = measure(name, this.design)?.ink;
    return ink?.y.scaled(1 / SPACES_PER_EM) ?? super.height(glyph);
  }

  override substitute(clusters: Cluster[], features: readonly string[]): void {
    for (let i = clusters.length - 2; i >= 0 && features.includes('dlig'); i--) {
      const text = clusters[i].text + clusters[i + 1].text;
      const ligature = LIGATURES[text];
      if (ligature) clusters.splice(i, 2, { glyph: this.names.indexOf(ligature), text });
    }
    super.substitute(clusters, features);
  }

  override kerning(left: number, right: number): number {
    return kerningOf(this.names[left], this.names[right]) / SPACES_PER_EM;
  }
}
