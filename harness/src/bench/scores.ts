// Seeded scores: the same kind and length always give the same text.
const ENSEMBLES = ['line', 'piano', 'quartet', 'orchestra', 'song'] as const;
/** Each of these stresses one part of spacing or breaking. */
const SHAPES = [
  'songbook',
  'systems',
  'pages',
  'turns',
  'proportional',
  'lyrics',
  'spanners',
] as const;
export const SCORE_KINDS = [...ENSEMBLES, ...SHAPES] as const;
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

const BARS_PER_SONG = 16;
const VERSES = 5;
/** Forced counts ask for looser lines and pages than the music would choose. */
const BARS_PER_FORCED = { system: 3, page: 20 };
/** Of so many bars, the last two are a rest in which to turn the page. */
const BARS_PER_TURN = 24;
const BARS_PER_SPANNER = 40;

type Clef = keyof typeof CENTRES;

/** Changes the notes of a bar, which is counted from 0. */
type BarEditor = (notes: string[], bar: number) => string[];

class Composer {
  /** The Park-Miller generator. */
  private state = 20_240_229;

  constructor(public bars: number) {}

  staff(
    clef: Clef,
    style: 'played' | 'chords' | 'sung' = 'played',
    verses: number = 1,
    edit?: BarEditor,
  ): string {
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
      return `${(edit?.(notes, bar) ?? notes).join(' ')} |\n`;
    });
    const staff = `\\new Staff { \\clef ${clef}\n${bars.join('')}\\bar "|." }\n`;
    if (style !== 'sung') return staff;
    const verse = (): string =>
      `\\addlyrics { ${Array.from({ length: syllables }, () => this.pick(SYLLABLES)).join(' ')} }\n`;
    return staff + Array.from({ length: verses }, verse).join('');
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

function score(music: string, layout: string = ''): string {
  return layout ? `\\score {\n<<\n${music}>>\n\\layout { ${layout} }\n}\n` : `<<\n${music}>>\n`;
}

function songbook(composer: Composer): string {
  const { bars } = composer;
  const songs = Array.from({ length: Math.ceil(bars / BARS_PER_SONG) }, (_, song) => {
    composer.bars = Math.min(BARS_PER_SONG, bars - song * BARS_PER_SONG);
    const music = composer.staff('treble', 'sung', 2);
    return `\\score {\n<<\n${music}>>\n\\header { piece = "Song ${song + 1}" }\n}\n`;
  });
  return songs.join('');
}

function withRests(notes: string[], bar: number): string[] {
  return bar % BARS_PER_TURN >= BARS_PER_TURN - 2 ? ['R1'] : notes;
}

/** A phrasing slur, a hairpin, a text spanner and a pedal, each over many lines. */
function withSpanners(bars: number): BarEditor {
  return (notes, bar) => {
    const [first, last] = [
      bar % BARS_PER_SPANNER === 0,
      (bar + 1) % BARS_PER_SPANNER === 0 || bar === bars - 1,
    ];
    if (first) notes[0] += String.raw`\(\<\startTextSpan\sustainOn`;
    if (last) notes[notes.length - 1] += String.raw`\)\!\stopTextSpan\sustainOff`;
    return notes;
  };
}

function forced(composer: Composer, what: keyof typeof BARS_PER_FORCED): string {
  const count = Math.ceil(composer.bars / BARS_PER_FORCED[what]);
  return `\\paper { ${what}-count = ${count} }\n${score(composer.staff('treble'))}`;
}

const PIECES: Record<ScoreKind, (composer: Composer) => string> = {
  line: (composer) => score(composer.staff('treble')),
  piano: (composer) => score(composer.piano()),
  quartet: (composer) => score(composer.group('treble', 'treble', 'alto', 'bass')),
  orchestra: (composer) =>
    `#(set-global-staff-size 14)\n${score(
      composer.group('treble', 'treble', 'treble', 'bass') +
        composer.group('treble', 'treble', 'bass') +
        composer.group('treble', 'treble', 'alto', 'bass', 'bass'),
    )}`,
  song: (composer) => score(composer.staff('treble', 'sung') + composer.piano()),
  songbook,
  systems: (composer) => forced(composer, 'system'),
  pages: (composer) => forced(composer, 'page'),
  turns: (composer) =>
    '\\paper { page-breaking = #ly:page-turn-breaking }\n' +
    score(
      composer.staff('treble', 'played', 0, withRests),
      String.raw`\context { \Staff \consists Page_turn_engraver }`,
    ),
  proportional: (composer) =>
    score(
      composer.group('treble', 'bass'),
      String.raw`\context { \Score proportionalNotationDuration = #(ly:make-moment 1/12) \override SpacingSpanner.uniform-stretching = ##t }`,
    ),
  lyrics: (composer) => score(composer.staff('treble', 'sung', VERSES)),
  spanners: (composer) => score(composer.staff('treble', 'chords', 0, withSpanners(composer.bars))),
};

export function isShape(kind: ScoreKind): boolean {
  return SHAPES.some((shape) => shape === kind);
}

export function seededScore(kind: ScoreKind, bars: number): string {
  return `\\version "2.24.0"\n${PIECES[kind](new Composer(bars))}`;
}
