\version "2.26.0"
\header {
  texidoc = "On a small lower staff a slash crosses the first stem of a beam, or the last one if
    slash-side says so, with stems up or down."
}
<<
  \new Staff { R1 }
  \new Staff \with { \magnifyStaff #5/7 } {
    \slashedGrace { e'16 g' b' } c''2
    \slashedGrace { \stemDown \override Beam.details.slash-side = #RIGHT a''16 f'' d'' } c''2
  }
>>
