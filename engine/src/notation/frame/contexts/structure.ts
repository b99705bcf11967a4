import { accepts, alias, defaultChild, denies, removes } from '../../../interpret/index.ts';
import type { ContextOperation, OutputKind } from '../../../music/index.ts';
import {
  CHORD_GRID_ENGRAVERS,
  DYNAMICS_ENGRAVERS,
  RHYTHMIC_STAFF_ENGRAVERS,
  SCORE_ENGRAVERS,
  STAFF_ENGRAVERS,
  VOICE_ENGRAVERS,
  engraverNames,
  engravers,
} from './engraver-lists.ts';

/** What a context is, apart from the property settings that notations give it. */
export interface ContextOutline {
  readonly description: string;
  readonly basedOn?: string;
  readonly aliases?: readonly string[];
  /** Its default child first. */
  readonly holds?: readonly string[];
  readonly refuses?: readonly string[];
  /** The engravers that it adds to, and takes from, those of the context that it is based on. */
  readonly adds?: string;
  readonly drops?: string;
  /** Its performers, for MIDI; `false` if it does not exist there. */
  readonly performers?: string | false;
}

const LINES = [
  ...'Staff VaticanaStaff VaticanaLyrics TabStaff RhythmicStaff PetrucciStaff NoteNames'.split(' '),
  ...'MensuralStaff Lyrics KievanStaff GregorianTranscriptionStaff FretBoards'.split(' '),
  ...'GregorianTranscriptionLyrics FiguredBass Dynamics DrumStaff ChordNames'.split(' '),
];
const GROUPS = ['StaffGroup', 'PianoStaff', 'OneStaff', 'GrandStaff', 'Devnull', 'ChoirStaff'];
const VOICES = ['Voice', 'NullVoice', 'CueVoice'];
const STAFF_PERFORMERS = 'Staff_performer Key_performer Midi_control_change_performer';
const voicePerformers = (notes: string): string =>
  `Dynamic_performer Tie_performer Piano_pedal_performer ${notes} Beam_performer Slur_performer`;

function voice(description: string, adds?: string, drops?: string): ContextOutline {
  return { description, basedOn: 'Voice', aliases: ['Voice'], adds, drops };
}

function staff(description: string, child: string, adds?: string, drops?: string): ContextOutline {
  const holds = [child];
  return {
    description,
    basedOn: 'Staff',
    aliases: ['Staff'],
    holds,
    refuses: ['Voice'],
    adds,
    drops,
  };
}

export const OUTLINES: Readonly<Record<string, ContextOutline>> = {
  Global: {
    description: 'Holds the score.',
    holds: ['Score', 'StandaloneRhythmScore', 'ChordGridScore'],
  },
  Score: {
    description: 'The whole piece: its time, its columns and its marks.',
    aliases: ['Timing'],
    holds: [...LINES, ...GROUPS],
    adds: SCORE_ENGRAVERS,
    performers: `Mark_tracking_translator Time_signature_performer Control_track_performer
      Mark_performer Tempo_performer Timing_translator`,
  },
  StaffGroup: {
    description: 'Staves under a bracket, with bar lines through them.',
    holds: [...LINES, ...GROUPS],
    adds: `Vertical_align Instrument_name Span_bar Span_bar_stub Span_arpeggio Output_property
      System_start_delimiter`,
  },
  ChoirStaff: {
    description: 'Staves under a bracket, each with its own bar lines.',
    basedOn: 'StaffGroup',
    drops: 'Span_bar',
  },
  GrandStaff: { description: 'Staves under a brace.', basedOn: 'StaffGroup' },
  PianoStaff: {
    description: 'Staves under a brace that are hidden only together.',
    basedOn: 'GrandStaff',
    aliases: ['GrandStaff'],
    adds: 'Keep_alive_together',
  },
  OneStaff: { description: 'Contexts that share one line.', holds: LINES, adds: 'Axis_group' },
  Staff: {
    description: 'Staff lines with their clef, key and bar lines.',
    holds: VOICES,
    adds: STAFF_ENGRAVERS,
    performers: STAFF_PERFORMERS,
  },
  RhythmicStaff: {
    description: 'A staff of one line, for rhythm alone.',
    aliases: ['Staff'],
    holds: VOICES,
    adds: RHYTHMIC_STAFF_ENGRAVERS,
    performers: STAFF_PERFORMERS,
  },
  Voice: {
    description: 'One part on a staff.',
    adds: VOICE_ENGRAVERS,
    performers: voicePerformers('Note_performer'),
  },
  CueVoice: voice('A voice of small cue notes.'),
  NullVoice: {
    description: 'A voice that is not printed, for lyrics to follow.',
    aliases: ['Voice', 'Staff'],
    adds: 'Note_heads Pitch_squash Grob_pq Tie Beam Slur',
    performers: 'Tie_performer Beam_performer Slur_performer',
  },
  Devnull: { description: 'Swallows its music.', aliases: ['Voice', 'Staff'] },
  Dynamics: {
    description: 'A line of dynamics or pedal marks.',
    aliases: ['Staff', 'Voice'],
    adds: DYNAMICS_ENGRAVERS,
    performers: 'Piano_pedal_performer',
  },
  Lyrics: {
    description: 'One line of lyrics.',
    adds: `Lyric Extender Hyphen Stanza_number Instrument_name Font_size Axis_group
      Pure_from_neighbor`,
    performers: 'Staff_performer Lyric_performer',
  },
  NoteNames: {
    description: 'A line of note names.',
    aliases: ['Staff'],
    adds: 'Axis_group Tie Note_name Separating_line_group Alteration_glyph',
    performers: 'Staff_performer',
  },
  ChordNames: {
    description: 'A line of chord names.',
    aliases: ['Staff'],
    adds: `Output_property Separating_line_group Current_chord_text Chord_name Axis_group
      Alteration_glyph`,
    performers: `${voicePerformers('Note_performer')} Staff_performer`,
  },
  ChordGrid: {
    description: 'Chord names in a row of squares.',
    aliases: ['Staff'],
    adds: CHORD_GRID_ENGRAVERS,
    performers: false,
  },
  ChordGridScore: {
    description: 'A score of chord grids.',
    basedOn: 'Score',
    aliases: ['Score'],
    holds: ['Staff', 'ChordGrid'],
    drops: 'System_start_delimiter Bar_number',
    performers: false,
  },
  FiguredBass: {
    description: 'A line of bass figures.',
    adds: 'Figured_bass Separating_line_group Axis_group',
  },
  FretBoards: {
    description: 'A line of fret diagrams.',
    aliases: ['Staff'],
    adds: 'Fretboard Output_property Axis_group Separating_line_group Font_size Instrument_name',
  },
  TabStaff: staff(
    'Tablature.',
    'TabVoice',
    'Tab_staff_symbol',
    'Staff_symbol Ottava_spanner Key Accidental',
  ),
  TabVoice: voice(
    'One part in tablature.',
    'Tab_note_heads Tab_tie_follow Bend_spanner',
    'Pitched_trill Note_heads New_fingering Fingering',
  ),
  DrumStaff: staff(
    'A staff for percussion.',
    'DrumVoice',
    undefined,
    'Ottava_spanner Key Accidental Piano_pedal',
  ),
  DrumVoice: {
    description: 'One part for percussion.',
    basedOn: 'Voice',
    aliases: ['Voice'],
    adds: 'Drum_notes',
    drops: `Arpeggio Note_head_line Glissando Ligature_bracket Note_heads New_fingering Fingering
      Cluster_spanner`,
    performers: voicePerformers('Drum_note_performer'),
  },
  MensuralStaff: staff('A mensural staff.', 'MensuralVoice', 'Divisio Custos', 'Caesura'),
  MensuralVoice: voice('A mensural part.', 'Mensural_ligature', 'Ligature_bracket Slur'),
  PetrucciStaff: staff(
    "A staff in Petrucci's style.",
    'PetrucciVoice',
    'Custos Signum_repetitionis',
  ),
  PetrucciVoice: voice("A part in Petrucci's style.", 'Mensural_ligature', 'Ligature_bracket'),
  KievanStaff: staff('A staff of Kievan chant.', 'KievanVoice', undefined, 'Time_signature'),
  KievanVoice: voice('A part of Kievan chant.', 'Kievan_ligature', 'Ligature_bracket'),
  VaticanaStaff: staff(
    'A staff of square notation.',
    'VaticanaVoice',
    'Divisio Custos',
    'Caesura Time_signature',
  ),
  VaticanaVoice: voice(
    'A part in square notation.',
    'Vaticana_ligature Episema',
    'Text_spanner Ligature_bracket Stem Slur',
  ),
  VaticanaLyrics: {
    description: 'Lyrics under square notation.',
    basedOn: 'Lyrics',
    aliases: ['Lyrics'],
  },
  GregorianTranscriptionStaff: staff(
    'A staff of chant in modern notes.',
    'GregorianTranscriptionVoice',
    'Divisio',
    'Caesura Time_signature',
  ),
  GregorianTranscriptionVoice: voice('A part of chant in modern notes.', 'Episema', 'Stem'),
  GregorianTranscriptionLyrics: {
    description: 'Lyrics under chant in modern notes.',
    basedOn: 'Lyrics',
    aliases: ['Lyrics'],
    adds: 'Lyric_repeat_count',
  },
  StandaloneRhythmScore: {
    description: 'The score of a rhythm within markup.',
    basedOn: 'Score',
    aliases: ['Score'],
    holds: ['StandaloneRhythmStaff'],
    performers: false,
  },
  StandaloneRhythmStaff: {
    description: 'The staff of a rhythm within markup.',
    basedOn: 'RhythmicStaff',
    holds: ['StandaloneRhythmVoice'],
    drops: 'Time_signature',
    performers: false,
  },
  StandaloneRhythmVoice: { ...voice('The voice of a rhythm within markup.'), performers: false },
};

function translators(outline: ContextOutline, kind: OutputKind): ContextOperation[] {
  const { basedOn, adds, drops, performers } = outline;
  if (kind !== 'midi') {
    return [...(drops ? removes(...engraverNames(drops)) : []), ...(adds ? engravers(adds) : [])];
  }
  if (!performers) return [];
  const inherited = basedOn && OUTLINES[basedOn].performers;
  return [...(inherited ? removes(...engraverNames(inherited)) : []), ...engravers(performers)];
}

function operationsOf(name: string, kind: OutputKind): ContextOperation[] {
  const outline = OUTLINES[name];
  const { holds = [], refuses = [], aliases = [] } = outline;
  return [
    { kind: 'context-name', name },
    { kind: 'description', name: outline.description },
    { kind: 'translator-type', name: kind === 'midi' ? 'Performer_group' : 'Engraver_group' },
    ...aliases.map(alias),
    ...denies(...refuses),
    ...accepts(...holds),
    ...holds.slice(0, 1).map(defaultChild),
    ...translators(outline, kind),
  ];
}

// They hold only names, so all compilations may share them.
const OPERATIONS = new Map<string, readonly ContextOperation[]>();

/** The operations that give a context its name, its place in the hierarchy and its engravers. */
export function outlineOperations(name: string, kind: OutputKind): readonly ContextOperation[] {
  const id = `${kind} ${name}`;
  let operations = OPERATIONS.get(id);
  if (!operations) OPERATIONS.set(id, (operations = operationsOf(name, kind)));
  return operations;
}
