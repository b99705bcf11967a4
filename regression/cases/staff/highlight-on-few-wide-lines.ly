\version "2.24.0"
\header {
  texidoc = "On a staff less than two of its own spaces high, a highlight reaches a space beyond
    the outer lines."
}
<<
  \new Staff \with { \override StaffSymbol.line-count = 2 \override StaffSymbol.staff-space = 1.6 }
    { \staffHighlight "pink" b'2 b' }
  \new Staff \with { \override StaffSymbol.line-count = 4 \override StaffSymbol.staff-space = 0.7 }
    { \staffHighlight "pink" b'2 b' }
>>
