\version "2.24.0"
\header { texidoc = "A clef keeps its distance from the edge even where the lines start later." }
<<
  \new Staff { \stopStaff s4 \startStaff g'2. }
  \new Staff \with { \remove Staff_symbol_engraver } { g'1 }
>>
