\version "2.24.0"
\header {
  texidoc = "On a small staff, voices and their dots and rests give way to each other in proportion."
}
\new Staff \with { \magnifyStaff #5/7 } <<
  { a'4. b'8 r4 c'' r2 <g' b'>4. r8 } \\ { g'4. b'8 d''4 r r2 <f' a'>4. c''8 }
>>
