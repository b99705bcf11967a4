\version "2.24.0"
\header { texidoc = "A staff of rests stays when rests are said to keep it alive." }
\layout { \context { \Staff \RemoveAllEmptyStaves } }
<<
  \new Staff { b'1 \break b'1 }
  \new Staff \with { keepAliveInterfaces = #'(rest-interface) } { r1 s1 }
>>
