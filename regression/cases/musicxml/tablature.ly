\version "2.24.0"
\header {
  texidoc = "A note in tablature has its string and fret, also where it is cut by a bar line, and
    the staff has its tuning."
}
% also write: musicxml
\new TabStaff \with { stringTunings = #bass-tuning } {
  <e,, d, g,>4 a,,\4 c-1 e,2 g,4~ g,2
}
