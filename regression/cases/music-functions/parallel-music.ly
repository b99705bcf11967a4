\version "2.24.0"
\header { texidoc = "Bars written in turn go to two staves." }
\parallelMusic upper,lower {
  e''2 d'' | c4 e g g, |
  c''1 | c1 |
}
<< \new Staff \upper \new Staff { \clef bass \lower } >>
