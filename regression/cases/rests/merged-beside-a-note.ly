\version "2.24.0"
\header {
  texidoc = "The rests of two voices are merged though a third voice has a note, but not if they
are of different lengths."
}
\new Staff \with { \consists Merge_rests_engraver } <<
  { r4 r r2 | r2 r4 r | R1*2 | R1 }
  \\ { r4 r r4 r | r4 r r2 | R1 R1 | R1 }
  \\ { s4 a''4 s2 | }
>>
