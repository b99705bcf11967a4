import type { Notation } from '../interpret/index.ts';
import { BALLOONS } from './annotation/balloons/index.ts';
import { CLUSTERS } from './annotation/clusters/index.ts';
import { CONTROL_POINTS } from './annotation/control-points/index.ts';
import { DURATION_LINES } from './annotation/duration-lines/index.ts';
import { GRID_LINES } from './annotation/grid-lines/index.ts';
import { OPTIONAL_MATERIAL } from './annotation/optional-material/index.ts';
import { ANALYSIS_BRACKETS } from './expression/analysis-brackets/index.ts';
import { ARPEGGIOS } from './expression/arpeggios/index.ts';
import { BREATHS } from './expression/breaths/index.ts';
import { DYNAMICS } from './expression/dynamics/index.ts';
import { FINGERINGS } from './expression/fingering/index.ts';
import { GLISSANDI } from './expression/glissandi/index.ts';
import { LINE_SPANNERS } from './expression/line-spanners/index.ts';
import { PEDALS } from './expression/pedals/index.ts';
import { SCRIPTS } from './expression/scripts/index.ts';
import { TEXT_SCRIPTS } from './expression/text-scripts/index.ts';
import { TRILLS } from './expression/trills/index.ts';
import { BREAK_ALIGNMENT } from './frame/break-alignment/index.ts';
import { COLUMNS } from './frame/columns/index.ts';
import { EVENT_LOG } from './frame/event-log/index.ts';
import { EXCERPTS } from './frame/excerpts/index.ts';
import { FONT_DEFAULTS } from './frame/font-defaults/index.ts';
import { INSTRUMENT_NAMES } from './frame/instrument-names/index.ts';
import { STAFF_SPACING } from './frame/staff-spacing/index.ts';
import { STAFF } from './frame/staff/index.ts';
import { SYSTEM_START } from './frame/system-start/index.ts';
import { TIMING } from './frame/timing/index.ts';
import { TWEAKS } from './frame/tweaks/index.ts';
import { ACCORDION } from './instruments/accordion/index.ts';
import { BAGPIPE } from './instruments/bagpipe/index.ts';
import { BENDS } from './instruments/bends/index.ts';
import { DRUMS } from './instruments/drums/index.ts';
import { FRET_DIAGRAMS } from './instruments/fret-diagrams/index.ts';
import { HARP_PEDALS } from './instruments/harp-pedals/index.ts';
import { TABLATURE } from './instruments/tablature/index.ts';
import { WOODWIND_DIAGRAMS } from './instruments/woodwind-diagrams/index.ts';
import { ACCIDENTALS } from './notes/accidentals/index.ts';
import { BEAMS } from './notes/beams/index.ts';
import { COLLISIONS } from './notes/collisions/index.ts';
import { COMPLETION } from './notes/completion/index.ts';
import { AUGMENTATION_DOTS } from './notes/dots/index.ts';
import { GRACE } from './notes/grace/index.ts';
import { LEDGER_LINES } from './notes/ledger-lines/index.ts';
import { NOTE_COLUMNS } from './notes/note-columns/index.ts';
import { NOTE_HEADS } from './notes/note-heads/index.ts';
import { PARENTHESIZING } from './notes/parentheses/index.ts';
import { RESTS } from './notes/rests/index.ts';
import { SLURS } from './notes/slurs/index.ts';
import { SPACING } from './notes/spacing/index.ts';
import { STEMS } from './notes/stems/index.ts';
import { TIES } from './notes/ties/index.ts';
import { TREMOLOS } from './notes/tremolos/index.ts';
import { TUPLETS } from './notes/tuplets/index.ts';
import { VOICES } from './notes/voices/index.ts';
import { AUTO_CHANGE } from './parts/auto-change/index.ts';
import { FOOTNOTES } from './parts/footnotes/index.ts';
import { PAGE_TURNS } from './parts/page-turns/index.ts';
import { PART_COMBINE } from './parts/part-combine/index.ts';
import { QUOTATIONS } from './parts/quotes/index.ts';
import { TITLES } from './parts/titles/index.ts';
import { ARTICULATE } from './performance/articulate/index.ts';
import { BEAT_ACCENTS } from './performance/beat-accents/index.ts';
import { MIDI } from './performance/midi/index.ts';
import { SWING } from './performance/swing/index.ts';
import { BAR_LINES } from './staves/bar-lines/index.ts';
import { BAR_NUMBERS } from './staves/bar-numbers/index.ts';
import { CLEFS } from './staves/clefs/index.ts';
import { KEYS } from './staves/keys/index.ts';
import { MARKS } from './staves/marks/index.ts';
import { MEASURES } from './staves/measures/index.ts';
import { MULTI_MEASURE_RESTS } from './staves/multi-measure-rests/index.ts';
import { OTTAVA } from './staves/ottava/index.ts';
import { REPEATS } from './staves/repeats/index.ts';
import { TIME_SIGNATURES } from './staves/time-signatures/index.ts';
import { CHANT } from './traditions/chant/index.ts';
import { EARLY_MUSIC } from './traditions/early-music/index.ts';
import { LIGATURES } from './traditions/ligatures/index.ts';
import { MAQAM } from './traditions/maqam/index.ts';
import { RANGES } from './words/ambitus/index.ts';
import { CHOIR_TEMPLATES } from './words/choir-templates/index.ts';
import { CHORD_GRIDS } from './words/chord-grids/index.ts';
import { CHORD_NAMES } from './words/chord-names/index.ts';
import { FIGURED_BASS } from './words/figured-bass/index.ts';
import { LYRICS } from './words/lyrics/index.ts';
import { NOTE_NAMES } from './words/note-names/index.ts';

export { defaultOutputs } from './frame/contexts/index.ts';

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
  COMPLETION,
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
  FONT_DEFAULTS,
  FOOTNOTES,
  FRET_DIAGRAMS,
  GLISSANDI,
  GRACE,
  GRID_LINES,
  OPTIONAL_MATERIAL,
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
