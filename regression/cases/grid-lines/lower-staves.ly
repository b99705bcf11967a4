\version "2.24.0"
\header {
  texidoc = "Grid lines join the two lower staves of three, at the heads of the upper of them."
}
\layout { \context { \Score \consists Grid_line_span_engraver \override NoteColumn.X-offset = #0 } }
<<
  \new Staff { c''1 }
  \new Staff \with { \consists Grid_point_engraver gridInterval = #(ly:make-moment 1/4) }
    { c''4. d''8 e''2 }
  \new Staff \with { \consists Grid_point_engraver gridInterval = #(ly:make-moment 1/4) }
    { c'4 d' e' f' }
>>
