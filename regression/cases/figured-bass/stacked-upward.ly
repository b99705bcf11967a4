\version "2.24.0"
\header { texidoc = "With stacking-dir up, the first figure is the lowest." }
\figures { \override BassFigureAlignment.stacking-dir = #UP <3 5 7>2 <4 6> }
