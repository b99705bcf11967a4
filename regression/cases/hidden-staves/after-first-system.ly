\version "2.24.0"
\header { texidoc = "An empty staff is shown on the first system and left out of the second." }
\layout { \context { \Staff \RemoveEmptyStaves } }
<<
  \new Staff { d''1 \break d''1 \break d''1 }
  \new Staff { R1 R1 g'1 }
>>
