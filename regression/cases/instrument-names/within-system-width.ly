\version "2.24.0"
\header {
  texidoc = "The width of a system takes in the instrument name before it: so does a box round a
    score in markup."
}
\markup {
  \hspace #20
  \box \score {
    \new Staff \with { instrumentName = "Contrabassoon" } { \clef bass c1 }
    \layout { indent = 0 }
  }
}
