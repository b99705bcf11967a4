\version "2.24.0"
\header { texidoc = "On a small staff, tremolo strokes keep their size and place on the stems." }
\new Staff \with { \magnifyStaff #5/7 } {
  c'4:16 d''8:32 r e'8:16 f':32 g''4:64 a'1:32 \repeat tremolo 4 { c'16 g' } \repeat tremolo 2 {
  d''8 f'' } \repeat tremolo 8 { e'16 cis'' }
}
