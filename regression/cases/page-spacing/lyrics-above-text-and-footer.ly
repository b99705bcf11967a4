\version "2.24.0"
\header {
  texidoc = "Lyrics that lean down, away from their staff, sink until their descenders keep the
    padding from the text below, and at the end from the footer."
  copyright = "Footer"
}
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f
  last-bottom-spacing.padding = 2 score-markup-spacing.padding = 1.5
}
song = <<
  \new Staff { c''2 d'' }
  \new Lyrics \with {
    \override VerticalAxisGroup.staff-affinity = #DOWN
    \override VerticalAxisGroup.nonstaff-unrelatedstaff-spacing.stretchability = #1e12
  } \lyricmode { gypsy2 jig }
>>
\score { \song }
\markup "Refrain"
\score { \song }
