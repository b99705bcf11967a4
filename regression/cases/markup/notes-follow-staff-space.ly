\version "2.24.0"
\header {
  texidoc = "The stem of a note in markup keeps its length in a score of another staff size."
}
\score {
  { c'1^\markup { \note {8.} #UP \note {16} #DOWN \note {2} #UP } }
  \layout { #(layout-set-staff-size 28) }
}
