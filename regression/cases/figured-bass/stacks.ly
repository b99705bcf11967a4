\version "2.24.0"
\header { texidoc = "Figures are stacked from the top, under their notes." }
<< { \clef bass g,4 a, b, c d1 } \figures { <5>4 <6 4 3> <6> <6 5> <9 7 4 2>1 } >>
