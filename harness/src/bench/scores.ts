// Seeded scores: the same kind and length always give the same text.
export const SCORE_KINDS = ['line', 'piano', 'quartet', 'orchestra', 'song'] as const;
export type ScoreKind = (typeof SCORE_KINDS)[number];

/** The durations that can fill a beat. */
const RHYTHMS = [['4'], ['4'], ['8', '8'], ['8', '8'], ['8.', '16'], ['16', '16', '16', '16']];
const BEATS_PER_BAR = 4;
const BARS_PER_DYNAMIC = 4;
const DYNAMICS = ['\\p', '\\mp', '\\mf', '\\f'];
const SYLLABLES = ['la', 'mor', 'ne', 'strand', 'o', 'light', 'vi', 'sun'];
const ACCIDENTAL_SHARE = 0.08;
const STACCATO_SHARE = 0.15;
/** In steps from the c below middle c: the middle of each clef's staff. */
const CENTRES = { treble: 13, alto: 7, bass: 1 };
/** In steps: how far a part strays from the middle. */
const COMPASS = 6;

type Clef = keyof typeof CENTRES;

class Composer {
  /** The Park-Miller generator. */
  private state = 20_240_229;

  constructor(private readonly bars: number) {}

  staff(clef: Clef, style: 'played' | 'chords' | 'sung' = 'played'): string {
    let step = CENTRES[clef];
    let syllables = 0;
    const note = (duration: string): string => {
      const next = step + this.pick([-3, -2, -1, -1, 1, 1, 2, 3]);
      if (Math.abs(next - CENTRES[clef]) <= COMPASS) step = next;
      const isChord = style === 'chords' && duration === '4';
      return (
        (isChord
          ? `<${[0, 2, 4].map((above) => this.pitch(step + above)).join(' ')}>`
          : this.pitch(step)) + duration
      );
    };
    const beat = (): string[] => {
      const notes = this.pick(RHYTHMS).map(note);
      syllables += notes.length > 2 ? 1 : notes.length;
      if (notes.length > 2) return [`${notes[0]}(`, ...notes.slice(1, -1), `${notes.at(-1)})`];
      return notes.map((each) =>
        style === 'played' && this.random() < STACCATO_SHARE ? `${each}-.` : each,
      );
    };
    const bars = Array.from({ length: this.bars }, (_, bar) => {
      const notes = Array.from({ length: BEATS_PER_BAR }, beat).flat();
      if (style === 'played' && bar % BARS_PER_DYNAMIC === 0) notes[0] += this.pick(DYNAMICS);
      return `${notes.join(' ')} |\n`;
    });
    const staff = `\\new Staff { \\clef ${clef}\n${bars.join('')}\\bar "|." }\n`;
    if (style !== 'sung') return staff;
    return `${staff}\\addlyrics { ${Array.from({ length: syllables }, () => this.pick(SYLLABLES)).join(' ')} }\n`;
  }

  group(...clefs: Clef[]): string {
    return `\\new StaffGroup <<\n${clefs.map((clef) => this.staff(clef)).join('')}>>\n`;
  }

  piano(): string {
    return `\\new PianoStaff <<\n${this.staff('treble')}${this.staff('bass', 'chords')}>>\n`;
  }

  private pitch(step: number): string {
    const octave = Math.floor(step / 7);
    const sharp = this.random() < ACCIDENTAL_SHARE ? 'is' : '';
    return 'cdefgab'[step - 7 * octave] + sharp + (octave < 0 ? ',' : "'").repeat(Math.abs(octave));
  }

  private random(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }
}

const ENSEMBLES: Record<ScoreKind, (composer: Composer) => string> = {
  line: (composer) => composer.staff('treble'),
  piano: (composer) => composer.piano(),
  quartet: (composer) => composer.group('treble', 'treble', 'alto', 'bass'),
  orchestra: (composer) =>
    composer.group('treble', 'treble', 'treble', 'bass') +
    composer.group('treble', 'treble', 'bass') +
    composer.group('treble', 'treble', 'alto', 'bass', 'bass'),
  song: (composer) => composer.staff('treble', 'sung') + composer.piano(),
};

export function seededScore(kind: ScoreKind, bars: number): string {
  const size = kind === 'orchestra' ? '#(set-global-staff-size 14)\n' : '';
  return `\\version "2.24.0"\n${size}<<\n${ENSEMBLES[kind](new Composer(bars))}>>\n`;
}
