\version "2.26.0"
\header {
  texidoc = "Engravers that hear and see nothing take no steps. Forty contexts hold only such, so
    that one which stays awake shows in the work."
}
idle = #(ly:make-context-mod
  (map (lambda (name) (list 'consists name))
   '(Arpeggio_engraver Auto_beam_engraver Beam_engraver Break_align_engraver Breathing_sign_engraver
     Caesura_engraver Chord_tremolo_engraver Cluster_spanner_engraver Collision_engraver
     Concurrent_hairpin_engraver Double_percent_repeat_engraver Dynamic_align_engraver
     Dynamic_engraver Figured_bass_engraver Figured_bass_position_engraver Fingering_column_engraver
     Fingering_engraver Glissando_engraver Grace_auto_beam_engraver Grace_beam_engraver
     Grace_engraver Grace_spacing_engraver Horizontal_script_engraver Jump_engraver
     Laissez_vibrer_engraver Ligature_bracket_engraver Mark_tracking_translator
     Merge_mmrest_numbers_engraver Metronome_mark_engraver New_fingering_engraver
     Non_musical_script_column_engraver Optional_material_bracket_engraver Ottava_spanner_engraver
     Output_property_engraver Part_combine_engraver Phrasing_slur_engraver
     Piano_pedal_align_engraver Piano_pedal_engraver Pitched_trill_engraver Repeat_tie_engraver
     Rhythmic_column_engraver Script_column_engraver Script_engraver Script_row_engraver
     Slash_repeat_engraver Span_arpeggio_engraver Span_bar_engraver Span_bar_stub_engraver
     Staff_highlight_engraver Stem_engraver Text_engraver Text_mark_engraver Text_spanner_engraver
     Toe_heel_engraver Trill_spanner_engraver Tuplet_engraver)))
\layout {
  \context { \name Idle \type Engraver_group \idle }
  \context { \Score \accepts Idle }
}
<< \new Staff { c'4 d' e' f' } $@(map (lambda (n) #{ \new Idle { s1 } #}) (iota 40)) >>
