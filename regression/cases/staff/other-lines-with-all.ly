\version "2.24.0"
\header {
  texidoc = "On staves of three, four and uneven lines, rests, dots, ties, beams and repeat signs find the lines."
}
tune = { \repeat volta 2 { b'4.~ 8 r2 a'8. c''16 d''8 r r4. r8 } R1 r1 }
<<
  \new Staff \with { \override StaffSymbol.line-count = 3 } \tune \new Staff \with {
  \override StaffSymbol.line-positions = #'(-5 -1 1 4) } \tune \new Staff \with {
  \override StaffSymbol.line-count = 4 } \tune
>>
