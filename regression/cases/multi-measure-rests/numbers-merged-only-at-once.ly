\version "2.24.0"
\header { texidoc = "Numbers are merged only among rests that start together." }
\new Staff \with { \consists Merge_mmrest_numbers_engraver } \compressMMRests {
  R1*2 g'1 R1*2 a'1
}
