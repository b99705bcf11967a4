\version "2.24.0"
\header { texidoc = "Staves of one to six lines are centred on the middle position." }
<<
  \new Staff \with { \override StaffSymbol.line-count = 1 } { b'1 }
  \new Staff \with { \override StaffSymbol.line-count = 2 } { b'1 }
  \new Staff \with { \override StaffSymbol.line-count = 4 } { b'1 }
  \new Staff \with { \override StaffSymbol.line-count = 6 } { b'1 }
>>
