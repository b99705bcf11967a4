\version "2.24.0"
\header {
  texidoc = "One line runs through all the staves that have a grid point; a staff alone with its
    point gets none."
}
\layout {
  \context { \Staff \consists Grid_point_engraver }
  \context { \Score \consists Grid_line_span_engraver }
}
<<
  \new Staff \with { gridInterval = #(ly:make-moment 1/4) } { e''4 d'' c'' b' a'1 }
  \new Staff \with { gridInterval = #(ly:make-moment 1/2) } { c''2 e'' g'2 g' }
  \new Staff \with { gridInterval = #(ly:make-moment 1) } { c'1 g' }
  \new Staff { c'1 e' }
>>
