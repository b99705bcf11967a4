\version "2.24.0"
\header {
  texidoc = "Breathing signs stand at the top or bottom of staves of one to three lines, and of a
    small staff."
}
line = { b'4 \breathe b' \tweak direction #DOWN \breathe b' b' |
  \set breathMarkType = #'tickmark b'2 \breathe b' }
<<
  \new Staff \with { \magnifyStaff #5/7 } \line
  \new Staff \with { \override StaffSymbol.line-count = 1 } \line
  \new Staff \with { \override StaffSymbol.line-count = 2 } \line
  \new Staff \with { \override StaffSymbol.line-count = 3 } \line
>>
