\version "2.24.0"
\header {
  texidoc = "Where a turn is allowed at every bar, only the few likeliest in each pair of pages are
    weighed in full, as the log shows."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 8)
\paper {
  #(set-paper-size "a9") paper-height = 38\mm indent = 0 ragged-last-bottom = ##f
  page-breaking = #ly:page-turn-breaking
}
\new Staff \with { \remove Time_signature_engraver } {
  \override Score.NonMusicalPaperColumn.page-turn-permission = #'allow
  \omit Score.BarNumber
  \repeat unfold 10 { c''1 | g2 a'' | d'''1 | e'2. f'4 | b'1 | g'4 a' b' c'' | f1 }
}
