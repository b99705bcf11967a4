\version "2.24.0"
\header {
  texidoc = "A staff that comes late is there throughout, at the place that it is aligned to."
}
% also write: musicxml
<<
  \new Staff = "top" {
    c''1
    << d''1 \new Staff \with { alignBelowContext = "top" } { \clef alto a'1 } >>
    << e''1 \new Staff \with { alignAboveContext = "top" } { \key g \major g''1 } >>
  }
  \new Staff { \clef bass c1 d e }
>>
