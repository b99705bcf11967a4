\version "2.24.0"
\header {
  texidoc = "A grid line stands at the point of its top staff, and its own Y-offset does not move
    its ends."
}
\layout {
  \context { \Staff \consists Grid_point_engraver gridInterval = #(ly:make-moment 1/2) }
  \context { \Score \consists Grid_line_span_engraver \override GridLine.Y-offset = #2 }
}
<<
  \new Staff \with { \override GridPoint.X-offset = #2.5 } { e''2 d'' c''1 }
  \new Staff { c'2 e' g'2 g' }
>>
