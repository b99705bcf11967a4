// What all the parts of a random score agree on: its bars, and the notations that it may use.
import type { Dice } from './dice.ts';

/**
 * A score uses a few of these, and uses them often. Faults lie where two notations meet, and a
 * score with a little of everything would seldom bring two onto one note.
 */
const NOTATIONS = [
  'accidentals',
  'arpeggios',
  'articulations',
  'bar lines',
  'beams',
  'breaks',
  'breaths',
  'chord names',
  'chords',
  'clef changes',
  'cross-staff',
  'cues',
  'dynamics',
  'figures',
  'fingering',
  'glissandi',
  'graces',
  'hairpins',
  'heads',
  'key changes',
  'leaps',
  'lyrics',
  'marks',
  'meter changes',
  'names',
  'ornaments',
  'ottava',
  'part combining',
  'pedals',
  'phrasing',
  'pickup',
  'repeats',
  'rests',
  'slurs',
  'texts',
  'text spanners',
  'ties',
  'tremolos',
  'trills',
  'tuplets',
  'tweaks',
  'voices',
  'whole rests',
] as const;
const [FEWEST_NOTATIONS, MOST_NOTATIONS] = [3, 8];
const [FEWEST_BARS, MOST_BARS] = [2, 4];

export type Notation = (typeof NOTATIONS)[number];

export interface Meter {
  beats: number;
  /** The duration of a beat. */
  beat: '2' | '4' | '4.' | '8';
  signature: string;
}

const METERS: Meter[] = [
  { signature: '4/4', beats: 4, beat: '4' },
  { signature: '4/4', beats: 4, beat: '4' },
  { signature: '3/4', beats: 3, beat: '4' },
  { signature: '2/4', beats: 2, beat: '4' },
  { signature: '2/2', beats: 2, beat: '2' },
  { signature: '3/2', beats: 3, beat: '2' },
  { signature: '6/8', beats: 2, beat: '4.' },
  { signature: '9/8', beats: 3, beat: '4.' },
  { signature: '3/8', beats: 3, beat: '8' },
  { signature: '5/8', beats: 5, beat: '8' },
];
/** By their number of sharps, from five flats. */
const MAJOR_KEYS = ['des', 'aes', 'ees', 'bes', 'f', 'c', 'g', 'd', 'a', 'e', 'b'];
const MARKS = [
  '\\mark \\default',
  '\\tempo "Allegro"',
  '\\tempo 4 = 96',
  '\\tempo "Lento" 4. = 40',
  '\\textMark "Solo"',
  '\\sectionLabel "Trio"',
  '\\segnoMark \\default',
  '\\codaMark \\default',
];
const BAR_LINES = ['||', '|.', '.|:', ':|.', ':..:', '!', ';', '.'];

export interface Bar extends Meter {
  sharps: number;
  isPickup: boolean;
  /** What every staff says before the bar, and what only the top one says. */
  settings: string[];
  marks: string[];
  /** What the top staff says after it. */
  ending: string[];
}

export class Plan {
  readonly bars: Bar[] = [];
  /** Puts the bars of a part together, with the repeats of the score. */
  readonly form: (bars: string[]) => string;
  private readonly notations: Set<Notation>;

  constructor(readonly dice: Dice) {
    const count = dice.between(FEWEST_NOTATIONS, MOST_NOTATIONS);
    this.notations = new Set(dice.shuffled(NOTATIONS).slice(0, count));
    for (let left = dice.between(FEWEST_BARS, MOST_BARS); left > 0; left--)
      this.bars.push(this.nextBar(this.bars.at(-1), left === 1));
    this.form = this.chooseForm();
  }

  /** Whether the score has this notation, and chance wants it here. */
  uses(notation: Notation, share: number = 1): boolean {
    return this.notations.has(notation) && this.dice.chance(share);
  }

  private nextBar(last: Bar | undefined, isLast: boolean): Bar {
    const { dice } = this;
    const isNewMeter = !last || (!last.isPickup && this.uses('meter changes', 0.5));
    const { signature, beats, beat } = isNewMeter ? dice.pick(METERS) : last;
    const isNewKey = last ? this.uses('key changes', 0.5) : dice.chance(0.6);
    const sharps = isNewKey ? dice.between(-5, 5) : (last?.sharps ?? 0);
    const isPickup = !last && this.uses('pickup');
    const settings = [
      isNewKey ? `\\key ${MAJOR_KEYS[sharps + 5]} \\major` : [],
      isNewMeter ? `\\time ${signature}` : [],
      isPickup ? `\\partial ${beat}` : [],
    ].flat();
    const ending = [
      this.uses('bar lines', 0.5) ? `\\bar "${dice.pick(BAR_LINES)}"` : [],
      !isLast && this.uses('breaks', 0.5) ? '\\break' : [],
    ].flat();
    const marks = this.uses('marks', 0.6) ? [dice.pick(MARKS)] : [];
    return { signature, beats, beat, sharps, isPickup, settings, marks, ending };
  }

  private chooseForm(): Plan['form'] {
    const joined = (bars: string[]): string => bars.join('\n  ');
    if (!this.uses('repeats')) return joined;
    const from = this.dice.between(0, this.bars.length - 2);
    const hasEndings = this.bars.length - from >= 3 && this.dice.chance(0.7);
    const to = this.bars.length - (hasEndings ? 2 : this.dice.between(0, 1));
    return (bars) => {
      const endings = bars.slice(to).map((bar) => `{ ${bar} }`);
      return joined([
        ...bars.slice(0, from),
        `\\repeat volta 2 { ${joined(bars.slice(from, to))} }`,
        ...(hasEndings ? [`\\alternative { ${joined(endings)} }`] : bars.slice(to)),
      ]);
    };
  }
}
