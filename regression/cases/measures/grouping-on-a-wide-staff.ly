\version "2.24.0"
\header {
  texidoc = "The signs of beat groups keep their height on a wider staff. A beat on which nothing
    starts has none."
}
\new Staff \with { \consists Measure_grouping_engraver \override StaffSymbol.staff-space = 1.4 } {
  \time 3,2,2 7/8 g'8 a' b' c'' b' a' g' | g'2. a'8 |
}
