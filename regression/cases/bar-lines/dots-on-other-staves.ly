\version "2.24.0"
\header { texidoc = "Repeat dots avoid the lines of staves with one, two and four lines." }
<<
  \new Staff \with { \override StaffSymbol.line-count = 1 } { b'1 \bar ":|." }
  \new Staff \with { \override StaffSymbol.line-count = 2 } { b'1 }
  \new Staff \with { \override StaffSymbol.line-count = 4 } { b'1 }
>>
