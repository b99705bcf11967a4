\version "2.24.0"
\header {
  texidoc = "On a page that is too short for its natural distances, the gaps shrink together, and
    each stops at its own minimum or padding."
}
\paper {
  #(set-paper-size "a7") indent = 0 page-count = 1 paper-height = 98\mm
  system-system-spacing = #'((basic-distance . 20) (minimum-distance . 4) (padding . 0.5))
}
\new StaffGroup \with {
  \override StaffGrouper.staff-staff-spacing = #'((basic-distance . 11) (minimum-distance . 5))
} <<
  \new Staff { g'1 \break c'1 \break g1 }
  \new Staff { b'1 c'''1 b'1 }
>>
