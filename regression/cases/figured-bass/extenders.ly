\version "2.24.0"
\header { texidoc = "A repeated figure becomes a line, on the level where it began." }
<< { \clef bass c4 d e f g1 } \figures { \bassFigureExtendersOn <6 4>4 <6 4> <6 3> <7 3> <5>1 } >>
