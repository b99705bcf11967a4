\version "2.24.0"
\header {
  texidoc = "On a small staff a duration line and its arrow are smaller, while a hook keeps its
    stated height and thickness."
}
\new Staff \with { \override StaffSymbol.staff-space = #0.7 \override StaffSymbol.thickness = #2 }
\new Voice \with { \consists Duration_line_engraver } {
  \override DurationLine.bound-details.right.end-style = #'arrow
  \override DurationLine.arrow-length = #1.2
  g'1\-
  \once \override DurationLine.style = #'zigzag g'1\-
  \override DurationLine.bound-details.right.end-style = #'hook
  \override DurationLine.details.hook-height = #2
  a'1\-
  \override DurationLine.details.hook-thickness = #0.8
  a'1\- b'1
}
