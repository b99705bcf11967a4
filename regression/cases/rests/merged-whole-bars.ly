\version "2.24.0"
\header { texidoc = "Equal whole-bar rests of two voices merge into one in the middle of the staff." }
\new Staff \with { \consists Merge_rests_engraver } << { R1 c''2 r
  \compressMMRests R1*3 } \\ { R1 e'2 r \compressMMRests R1*3 } >>
