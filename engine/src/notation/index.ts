import type { Notation } from '../interpret/index.ts';
import { ACCIDENTALS } from './accidentals/index.ts';
import { ACCORDION } from './accordion/index.ts';
import { RANGES } from './ambitus/index.ts';
import { ANALYSIS_BRACKETS } from './analysis-brackets/index.ts';
import { ARPEGGIOS } from './arpeggios/index.ts';
import { ARTICULATE } from './articulate/index.ts';
import { AUTO_CHANGE } from './auto-change/index.ts';
import { BAGPIPE } from './bagpipe/index.ts';
import { BALLOONS } from './balloons/index.ts';
import { BAR_LINES } from './bar-lines/index.ts';
import { BAR_NUMBERS } from './bar-numbers/index.ts';
import { BEAMS } from './beams/index.ts';
import { BEAT_ACCENTS } from './beat-accents/index.ts';
import { BENDS } from './bends/index.ts';
import { BREAK_ALIGNMENT } from './break-alignment/index.ts';
import { BREATHS } from './breaths/index.ts';
import { CHANT } from './chant/index.ts';
import { CHOIR_TEMPLATES } from './choir-templates/index.ts';
import { CHORD_GRIDS } from './chord-grids/index.ts';
import { CHORD_NAMES } from './chord-names/index.ts';
import { CLEFS } from './clefs/index.ts';
import { CLUSTERS } from './clusters/index.ts';
import { COLLISIONS } from './collisions/index.ts';
import { COLUMNS } from './columns/index.ts';
import { CONTROL_POINTS } from './control-points/index.ts';
import { AUGMENTATION_DOTS } from './dots/index.ts';
import { DRUMS } from './drums/index.ts';
import { DURATION_LINES } from './duration-lines/index.ts';
import { DYNAMICS } from './dynamics/index.ts';
import { EARLY_MUSIC } from './early-music/index.ts';
import { EVENT_LOG } from './event-log/index.ts';
import { EXCERPTS } from './excerpts/index.ts';
import { FIGURED_BASS } from './figured-bass/index.ts';
import { FINGERINGS } from './fingering/index.ts';
import { FOOTNOTES } from './footnotes/index.ts';
import { FRET_DIAGRAMS } from './fret-diagrams/index.ts';
import { GLISSANDI } from './glissandi/index.ts';
import { GRACE } from './grace/index.ts';
import { GRID_LINES } from './grid-lines/index.ts';
import { HARP_PEDALS } from './harp-pedals/index.ts';
import { INSTRUMENT_NAMES } from './instrument-names/index.ts';
import { KEYS } from './keys/index.ts';
import { LEDGER_LINES } from './ledger-lines/index.ts';
import { LIGATURES } from './ligatures/index.ts';
import { LINE_SPANNERS } from './line-spanners/index.ts';
import { LYRICS } from './lyrics/index.ts';
import { MAQAM } from './maqam/index.ts';
import { MARKS } from './marks/index.ts';
import { MEASURES } from './measures/index.ts';
import { MIDI } from './midi/index.ts';
import { MULTI_MEASURE_RESTS } from './multi-measure-rests/index.ts';
import { NOTE_COLUMNS } from './note-columns/index.ts';
import { NOTE_HEADS } from './note-heads/index.ts';
import { NOTE_NAMES } from './note-names/index.ts';
import { OTTAVA } from './ottava/index.ts';
import { PAGE_TURNS } from './page-turns/index.ts';
import { PARENTHESIZING } from './parentheses/index.ts';
import { PART_COMBINE } from './part-combine/index.ts';
import { PEDALS } from './pedals/index.ts';
import { QUOTATIONS } from './quotes/index.ts';
import { REPEATS } from './repeats/index.ts';
import { RESTS } from './rests/index.ts';
import { SCRIPTS } from './scripts/index.ts';
import { SLURS } from './slurs/index.ts';
import { SPACING } from './spacing/index.ts';
import { STAFF_SPACING } from './staff-spacing/index.ts';
import { STAFF } from './staff/index.ts';
import { STEMS } from './stems/index.ts';
import { SWING } from './swing/index.ts';
import { SYSTEM_START } from './system-start/index.ts';
import { TABLATURE } from './tablature/index.ts';
import { TEXT_SCRIPTS } from './text-scripts/index.ts';
import { TIES } from './ties/index.ts';
import { TIME_SIGNATURES } from './time-signatures/index.ts';
import { TIMING } from './timing/index.ts';
import { TITLES } from './titles/index.ts';
import { TREMOLOS } from './tremolos/index.ts';
import { TRILLS } from './trills/index.ts';
import { TUPLETS } from './tuplets/index.ts';
import { TWEAKS } from './tweaks/index.ts';
import { VOICES } from './voices/index.ts';
import { WOODWIND_DIAGRAMS } from './woodwind-diagrams/index.ts';

export { defaultOutputs } from './contexts/index.ts';

/** Every notation that the engraver knows. */
export const NOTATIONS: readonly Notation[] = [
  ACCIDENTALS,
  ACCORDION,
  RANGES,
  ANALYSIS_BRACKETS,
  ARPEGGIOS,
  ARTICULATE,
  AUTO_CHANGE,
  BAGPIPE,
  BALLOONS,
  BAR_LINES,
  BAR_NUMBERS,
  BEAMS,
  BEAT_ACCENTS,
  BENDS,
  BREAK_ALIGNMENT,
  BREATHS,
  CHANT,
  CHOIR_TEMPLATES,
  CHORD_GRIDS,
  CHORD_NAMES,
  CLEFS,
  CLUSTERS,
  COLLISIONS,
  COLUMNS,
  CONTROL_POINTS,
  AUGMENTATION_DOTS,
  DRUMS,
  DURATION_LINES,
  DYNAMICS,
  EARLY_MUSIC,
  EVENT_LOG,
  EXCERPTS,
  FIGURED_BASS,
  FINGERINGS,
  FOOTNOTES,
  FRET_DIAGRAMS,
  GLISSANDI,
  GRACE,
  GRID_LINES,
  HARP_PEDALS,
  INSTRUMENT_NAMES,
  KEYS,
  LEDGER_LINES,
  LIGATURES,
  LINE_SPANNERS,
  LYRICS,
  MAQAM,
  MARKS,
  MEASURES,
  MIDI,
  MULTI_MEASURE_RESTS,
  NOTE_COLUMNS,
  NOTE_HEADS,
  NOTE_NAMES,
  OTTAVA,
  PAGE_TURNS,
  PARENTHESIZING,
  PART_COMBINE,
  PEDALS,
  QUOTATIONS,
  REPEATS,
  RESTS,
  SCRIPTS,
  SLURS,
  SPACING,
  STAFF_SPACING,
  STAFF,
  STEMS,
  SWING,
  SYSTEM_START,
  TABLATURE,
  TEXT_SCRIPTS,
  TIES,
  TIME_SIGNATURES,
  TIMING,
  TITLES,
  TREMOLOS,
  TRILLS,
  TUPLETS,
  TWEAKS,
  VOICES,
  WOODWIND_DIAGRAMS,
];
