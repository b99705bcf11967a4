\version "2.24.0"
\header {
  texidoc = "Rests of equal length merge, with one dot, in the middle of a small staff; unequal ones
    do not."
}
\new Staff \with { \consists Merge_rests_engraver \magnifyStaff #5/7 } <<
  { r1 r4. r8 r4 r | r2 r4 r | R1 R1*2 r\breve } \\
  { r1 r4. r8 r8 r e'4 | r2 r4 r | R1 R1 R1 r\breve }
>>
