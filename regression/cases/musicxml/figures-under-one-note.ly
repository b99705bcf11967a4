\version "2.24.0"
\header {
  texidoc = "Figures under one note follow each other by their durations; a late one has a blank
    before it."
}
% also write: musicxml
<<
  \new Staff { \clef bass c1 | d2 e | f1 }
  \figures {
    <6 4>4 <5 3+>8 <7->8 <_! 6\\>2 | s4 <5/>8 <4\+ 2-->8 <6++>2 |
    \once \omit BassFigure <6>2 <"x">2 |
  }
>>
