\version "2.24.0"
\header {
  texidoc = "collapse-height counts in the spaces of the staff itself: a small staff of seven
    lines keeps its bracket, and a large one of five does not."
}
<<
  \new StaffGroup \new Staff \with {
    \override StaffSymbol.staff-space = #0.7
    \override StaffSymbol.line-count = #7
  } { b'1 }
  \new StaffGroup \new Staff \with { \override StaffSymbol.staff-space = #1.4 } { b'1 }
>>
