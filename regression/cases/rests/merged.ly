\version "2.24.0"
\header {
  texidoc = "Equal rests in all voices are printed once, in the middle; unequal ones stay apart."
}
\new Staff \with { \consists "Merge_rests_engraver" } <<
  { e''4 r r2 } \\
  { g'4 r r4 g' }
>>
