\version "2.24.0"
\header { texidoc = "Inversion within a scale needs no accidentals." }
white = { c d e f g a b }
figure = { g'4 a' b' d'' }
{ \figure \modalInversion g' g' \white \figure }
