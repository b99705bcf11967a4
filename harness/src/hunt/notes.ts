// The rhythms and pitches of one voice.
import type { Bar, Meter, Plan } from './plan.ts';

const LETTERS = 'cdefgab';
const ORDER_OF_SHARPS = 'fcgdaeb';
const ALTERATIONS = ['eses', 'es', '', 'is', 'isis'];
/** In steps: how far a voice strays from its centre, and how far when it may leap. */
const [COMPASS, WIDE_COMPASS] = [5, 10];
const CHORD_SHAPES = [
  [2],
  [1],
  [2, 4],
  [2, 5],
  [3, 5],
  [7],
  [1, 3, 5],
  [2, 4, 5],
  [2, 4, 7],
  [1, 2],
];

/** The ways to fill one beat. A leading fraction makes a tuplet. */
const FIGURES: Record<Meter['beat'], string[]> = {
  '2': [
    '2',
    '2',
    '4 4',
    '4 4',
    '4. 8',
    '8 8 8 8',
    '4 8 8',
    '8 4 8',
    '4.. 16',
    '3/2 4 4 4',
    '3/2 2 4',
  ],
  '4': [
    '4',
    '4',
    '4',
    '8 8',
    '8 8',
    '8. 16',
    '16 8.',
    '8 16 16',
    '16 16 8',
    '16 8 16',
    '16 16 16 16',
    '8.. 32',
    '8 32 32 16',
    '3/2 8 8 8',
    '3/2 4 8',
    '5/4 16 16 16 16 16',
    '6/4 16 16 8 16 16',
  ],
  '4.': [
    '4.',
    '4.',
    '4 8',
    '8 4',
    '8 8 8',
    '8 8 8',
    '8. 16 8',
    '8 16 16 8',
    '4 16 16',
    '2/3 8 8',
    '4/3 8 8 8 8',
  ],
  '8': ['8', '8', '8', '16 16', '16. 32', '3/2 16 16 16'],
};
/** A note of two beats. */
const DOUBLED: Record<Meter['beat'], string> = { '2': '1', '4': '2', '4.': '2.', '8': '4' };

export interface Note {
  /** None for a rest. */
  pitches: string[];
  duration: string;
  /** What is written before it, attached to it, and written after it. */
  before: string[];
  attached: string[];
  after: string[];
  bar: number;
  /** Counted through the voice. */
  beat: number;
  isInTuplet: boolean;
}

/** A voice's pitches wander by small steps, in the key of the bar. */
export class Line {
  private step: number;

  /** `centre` is in steps from the c below middle c. */
  constructor(
    private readonly plan: Plan,
    private readonly centre: number,
  ) {
    this.step = centre;
  }

  pitch({ sharps }: Bar): string {
    const { dice } = this.plan;
    const leaps = this.plan.uses('leaps', 0.4);
    const next =
      this.step + (leaps ? dice.between(-9, 9) : dice.pick([-3, -2, -1, -1, 0, 1, 1, 2, 3]));
    const away = Math.abs(next - this.centre);
    if (away <= (leaps ? WIDE_COMPASS : COMPASS) || away < Math.abs(this.step - this.centre))
      this.step = next;
    return this.spelled(this.step, sharps);
  }

  chord(bar: Bar): string[] {
    const root = this.pitch(bar);
    const shape = this.plan.uses('chords', 0.5) ? this.plan.dice.pick(CHORD_SHAPES) : [];
    return [root, ...shape.map((above) => this.spelled(this.step + above, bar.sharps))];
  }

  private spelled(step: number, sharps: number): string {
    const { dice } = this.plan;
    const octave = Math.floor(step / LETTERS.length);
    const letter = LETTERS[step - octave * LETTERS.length];
    const place = ORDER_OF_SHARPS.indexOf(letter);
    const inKey = place < sharps ? 1 : place >= LETTERS.length + sharps ? -1 : 0;
    const alteration = inKey + (this.plan.uses('accidentals', 0.35) ? dice.pick([-1, 1]) : 0);
    const reminder = this.plan.uses('accidentals', 0.08) ? dice.pick(['!', '?']) : '';
    const marks = (octave > 0 ? "'" : ',').repeat(Math.abs(octave));
    return letter + ALTERATIONS[alteration + 2] + marks + reminder;
  }
}

function rhythmOf(plan: Plan, { beats, beat, isPickup }: Bar): string[][] {
  const figures: string[][] = [];
  for (let left = isPickup ? 1 : beats; left > 0; left--) {
    const isTuplet = plan.uses('tuplets', 0.4);
    const choices = FIGURES[beat].filter((figure) => figure.includes('/') === isTuplet);
    const isLong = left >= 2 && plan.dice.chance(0.25);
    figures.push(isLong ? [DOUBLED[beat]] : plan.dice.pick(choices).split(' '));
    if (isLong) left--;
  }
  return figures;
}

/** The notes of the given bars. */
export function notesOf(plan: Plan, line: Line, bars: readonly number[]): Note[] {
  const figures = bars.flatMap((bar) =>
    rhythmOf(plan, plan.bars[bar]).map((figure) => ({ bar, figure })),
  );
  return figures.flatMap(({ bar, figure }, beat) => {
    const isInTuplet = figure[0].includes('/');
    const notes = figure.slice(Number(isInTuplet)).map((duration): Note => {
      const pitches = plan.uses('rests', 0.25) ? [] : line.chord(plan.bars[bar]);
      return { pitches, duration, before: [], attached: [], after: [], bar, beat, isInTuplet };
    });
    if (isInTuplet) {
      notes[0].before.push(`\\tuplet ${figure[0]} {`);
      notes[notes.length - 1].after.push('}');
    }
    return notes;
  });
}

export function written({ pitches, duration, before, attached, after }: Note): string {
  const isChord = pitches.length > 1 || /[-\\]/.test(pitches.join(''));
  const body = isChord ? `<${pitches.join(' ')}>` : (pitches[0] ?? 'r');
  return [...before, body + duration + attached.join(''), ...after].join(' ');
}
