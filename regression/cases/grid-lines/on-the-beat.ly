\version "2.24.0"
\header { texidoc = "A line joins the staves at each half note." }
\layout {
  \context { \Staff \consists Grid_point_engraver gridInterval = #(ly:make-moment 1/2) }
  \context { \Score \consists Grid_line_span_engraver }
}
<< \new Staff { e''4 d'' c''2 d''1 } \new Staff { c'2 e'4 f' g'2 g' } >>
