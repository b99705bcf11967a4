\version "2.24.0"
\header { texidoc = "A blank keeps its row, so that the figure under it stays on its level." }
<< { \clef bass d2 d g,1 } \figures { <5 4>2 <_ 3> <_ _ 2>1 } >>
