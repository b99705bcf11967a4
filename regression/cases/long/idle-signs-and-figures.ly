\version "2.24.0"
\header {
  texidoc = "Engravers of signs and figures that hear nothing draw nothing, and do no work while
    another line moves on."
}
\layout {
  \context {
    \name Idle
    \type Engraver_group
    \consists Ottava_spanner_engraver
    \consists Figured_bass_engraver
    \consists Figured_bass_position_engraver
    \consists Part_combine_engraver
    \consists Double_percent_repeat_engraver
    \consists Slash_repeat_engraver
    \consists Merge_mmrest_numbers_engraver
    \consists Span_bar_engraver
    \consists Span_bar_stub_engraver
    \consists Mark_tracking_translator
    \consists Text_mark_engraver
    \consists Jump_engraver
    \consists Metronome_mark_engraver
  }
  \context { \Score \accepts Idle }
}
<<
  \new Lyrics \lyricmode { Wait32 \repeat unfold 30 \skip 32 on }
  $@(map (lambda (n) #{ \new Idle \skip 1 #}) (iota 8))
>>
