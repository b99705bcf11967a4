\version "2.24.0"
\header {
  texidoc = "A time signature keeps its look: a letter, figures, one figure, or none."
}
% also write: musicxml
{
  \time 2/2 c'1 \numericTimeSignature \time 4/4 c'1
  \once \override Staff.TimeSignature.style = #'single-digit \time 3/4 c'2.
  \once \omit Staff.TimeSignature \time 2/4 c'2
  \time 2/4 c'2
}
