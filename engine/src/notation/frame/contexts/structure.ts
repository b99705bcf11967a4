import { accepts, alias, defaultChild, denies } from '../../../interpret/index.ts';
import type { ContextOperation, OutputKind } from '../../../music/index.ts';

/** What a context is, apart from the engravers and the settings that notations give it. */
export interface ContextOutline {
  readonly description: string;
  readonly basedOn?: string;
  readonly aliases?: readonly string[];
  /** Its default child first. */
  readonly holds?: readonly string[];
  readonly refuses?: readonly string[];
  /** It does not exist in MIDI. */
  readonly isForPagesOnly?: boolean;
}

const LINES = [
  ...'Staff VaticanaStaff VaticanaLyrics TabStaff RhythmicStaff PetrucciStaff NoteNames'.split(' '),
  ...'MensuralStaff Lyrics KievanStaff GregorianTranscriptionStaff FretBoards'.split(' '),
  ...'GregorianTranscriptionLyrics FiguredBass Dynamics DrumStaff ChordNames'.split(' '),
];
const GROUPS = ['StaffGroup', 'PianoStaff', 'OneStaff', 'GrandStaff', 'Devnull', 'ChoirStaff'];
const VOICES = ['Voice', 'NullVoice', 'CueVoice'];

function voice(description: string): ContextOutline {
  return { description, basedOn: 'Voice', aliases: ['Voice'] };
}

function staff(description: string, child: string): ContextOutline {
  return { description, basedOn: 'Staff', aliases: ['Staff'], holds: [child], refuses: ['Voice'] };
}

const BUILT_IN = {
  Global: {
    description: 'Holds the score.',
    holds: ['Score', 'StandaloneRhythmScore', 'ChordGridScore', 'VaticanaScore'],
  },
  Score: {
    description: 'The whole piece: its time, its columns and its marks.',
    aliases: ['Timing'],
    holds: [...LINES, ...GROUPS],
  },
  StaffGroup: {
    description: 'Staves under a bracket, with bar lines through them.',
    holds: [...LINES, ...GROUPS],
  },
  ChoirStaff: {
    description: 'Staves under a bracket, each with its own bar lines.',
    basedOn: 'StaffGroup',
  },
  GrandStaff: { description: 'Staves under a brace.', basedOn: 'StaffGroup' },
  PianoStaff: {
    description: 'Staves under a brace that are hidden only together.',
    basedOn: 'GrandStaff',
    aliases: ['GrandStaff'],
  },
  OneStaff: { description: 'Contexts that share one line.', holds: LINES },
  Staff: {
    description: 'Staff lines with their clef, key and bar lines.',
    holds: VOICES,
  },
  RhythmicStaff: {
    description: 'A staff of one line, for rhythm alone.',
    aliases: ['Staff'],
    holds: VOICES,
  },
  Voice: {
    description: 'One part on a staff.',
  },
  CueVoice: voice('A voice of small cue notes.'),
  NullVoice: {
    description: 'A voice that is not printed, for lyrics to follow.',
    aliases: ['Voice', 'Staff'],
  },
  Devnull: { description: 'Swallows its music.', aliases: ['Voice', 'Staff'] },
  Dynamics: {
    description: 'A line of dynamics or pedal marks.',
    aliases: ['Staff', 'Voice'],
  },
  Lyrics: {
    description: 'One line of lyrics.',
  },
  NoteNames: {
    description: 'A line of note names.',
    aliases: ['Staff'],
  },
  ChordNames: {
    description: 'A line of chord names.',
    aliases: ['Staff'],
  },
  ChordGrid: {
    description: 'Chord names in a row of squares.',
    aliases: ['Staff'],
    isForPagesOnly: true,
  },
  ChordGridScore: {
    description: 'A score of chord grids.',
    basedOn: 'Score',
    aliases: ['Score'],
    holds: ['Staff', 'ChordGrid'],
    isForPagesOnly: true,
  },
  VaticanaScore: {
    description: 'A score of square notation, packed tightly on red lines.',
    basedOn: 'Score',
    aliases: ['Score'],
    holds: ['VaticanaStaff', ...LINES, ...GROUPS],
  },
  FiguredBass: {
    description: 'A line of bass figures.',
  },
  FretBoards: {
    description: 'A line of fret diagrams.',
    aliases: ['Staff'],
  },
  TabStaff: staff('Tablature.', 'TabVoice'),
  TabVoice: voice('One part in tablature.'),
  DrumStaff: staff('A staff for percussion.', 'DrumVoice'),
  DrumVoice: {
    description: 'One part for percussion.',
    basedOn: 'Voice',
    aliases: ['Voice'],
  },
  MensuralStaff: staff('A mensural staff.', 'MensuralVoice'),
  MensuralVoice: voice('A mensural part.'),
  PetrucciStaff: staff("A staff in Petrucci's style.", 'PetrucciVoice'),
  PetrucciVoice: voice("A part in Petrucci's style."),
  KievanStaff: staff('A staff of Kievan chant.', 'KievanVoice'),
  KievanVoice: voice('A part of Kievan chant.'),
  VaticanaStaff: staff('A staff of square notation.', 'VaticanaVoice'),
  VaticanaVoice: voice('A part in square notation.'),
  VaticanaLyrics: {
    description: 'Lyrics under square notation.',
    basedOn: 'Lyrics',
    aliases: ['Lyrics'],
  },
  GregorianTranscriptionStaff: staff(
    'A staff of chant in modern notes.',
    'GregorianTranscriptionVoice',
  ),
  GregorianTranscriptionVoice: voice('A part of chant in modern notes.'),
  GregorianTranscriptionLyrics: {
    description: 'Lyrics under chant in modern notes.',
    basedOn: 'Lyrics',
    aliases: ['Lyrics'],
  },
  StandaloneRhythmScore: {
    description: 'The score of a rhythm within markup.',
    basedOn: 'Score',
    aliases: ['Score'],
    holds: ['StandaloneRhythmStaff'],
    isForPagesOnly: true,
  },
  StandaloneRhythmStaff: {
    description: 'The staff of a rhythm within markup.',
    basedOn: 'RhythmicStaff',
    holds: ['StandaloneRhythmVoice'],
    isForPagesOnly: true,
  },
  StandaloneRhythmVoice: { ...voice('The voice of a rhythm within markup.'), isForPagesOnly: true },
} satisfies Record<string, ContextOutline>;

export const OUTLINES: Readonly<Record<string, ContextOutline>> = BUILT_IN;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    contexts: { readonly contexts: typeof BUILT_IN };
  }
}

/** The operations that give a context its name and its place in the hierarchy. */
export function outlineOperations(name: string, kind: OutputKind): ContextOperation[] {
  const { description, holds = [], refuses = [], aliases = [] } = OUTLINES[name];
  return [
    { kind: 'context-name', name },
    { kind: 'description', name: description },
    { kind: 'translator-type', name: kind === 'midi' ? 'Performer_group' : 'Engraver_group' },
    ...aliases.map(alias),
    ...denies(...refuses),
    ...accepts(...holds),
    ...holds.slice(0, 1).map(defaultChild),
  ];
}
