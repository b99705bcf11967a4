\version "2.24.0"
\header {
  texidoc = "On a staff with wide spaces, a duration line and its arrow grow, but its padding does not."
}
\layout { \context { \Voice \consists Duration_line_engraver } }
\new Staff \with { \override StaffSymbol.staff-space = 1.4 } {
  \override DurationLine.bound-details.left.padding = 1 a'1\-
  \override DurationLine.bound-details.right.end-style = #'arrow c''1\- r1
}
