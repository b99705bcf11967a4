import type { ContextOperation } from '../../../music/index.ts';
import { consists } from '../../../interpret/index.ts';

/** Engravers by name, in the order in which they run. `_engraver` is understood. */
export function engraverNames(names: string): string[] {
  const full = (name: string): string =>
    /_(?:translator|performer)$/u.test(name) ? name : `${name}_engraver`;
  return names.trim().split(/\s+/u).map(full);
}

export function engravers(names: string): ContextOperation[] {
  return consists(...engraverNames(names));
}

export const SCORE_ENGRAVERS: string = `
  Mark_tracking_translator Paper_column Repeat_acknowledge Staff_collecting Timing_translator
  Output_property Tweak Spanner_tracking System_start_delimiter Mark Text_mark Jump Volta
  Metronome_mark Break_align Spacing Grace_spacing Vertical_align Stanza_number_align
  Bar_number Parenthesis Concurrent_hairpin Beam_collision Footnote Centered_bar_number_align
  Show_control_points`;

export const STAFF_ENGRAVERS: string = `
  Output_property Skip_typesetting Bar Caesura Pure_from_neighbor Font_size
  Separating_line_group Dot_column Staff_collecting Ottava_spanner Clef Key Time_signature
  Ledger_line Staff_symbol Collision Grob_pq Rest_collision Accidental Piano_pedal
  Piano_pedal_align Instrument_name Axis_group Figured_bass Figured_bass_position Script_row
  Non_musical_script_column Cue_clef Fingering_column Merge_mmrest_numbers Alteration_glyph
  Staff_highlight`;

export const VOICE_ENGRAVERS: string = `
  Grace Font_size Pitched_trill Output_property Arpeggio Multi_measure_rest Text_spanner
  Trill_spanner Grob_pq Forbid_line_break Laissez_vibrer Repeat_tie Note_head_line Glissando
  Ligature_bracket Breathing_sign Note_heads Dots Rest Stem Beam Grace_beam Auto_beam
  Grace_auto_beam New_fingering Chord_tremolo Double_percent_repeat Percent_repeat
  Slash_repeat Part_combine Text Dynamic Dynamic_align Fingering Bend Finger_glide Script
  Script_column Rhythmic_column Note_spacing Spanner_break_forbid Phrasing_slur
  Cluster_spanner Slur Tie Tuplet Instrument_switch`;

export const RHYTHMIC_STAFF_ENGRAVERS: string = `
  Output_property Font_size Separating_line_group Dot_column Bar Caesura Staff_symbol
  Pitch_squash Time_signature Instrument_name Axis_group Ledger_line Staff_highlight`;

export const CHORD_GRID_ENGRAVERS: string = `
  Output_property Current_chord_text Grid_chord_name Chord_square Axis_group Alteration_glyph
  Bar Staff_symbol Percent_repeat Double_percent_repeat System_start_delimiter`;

export const DYNAMICS_ENGRAVERS: string = `
  Output_property Bar Piano_pedal Script Dynamic Dynamic_align Text Text_spanner Font_size
  Axis_group`;
