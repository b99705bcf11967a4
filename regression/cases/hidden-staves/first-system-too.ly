\version "2.24.0"
\header { texidoc = "An empty staff is left out of the first system as well." }
\layout { \context { \Staff \RemoveAllEmptyStaves } }
<<
  \new Staff { R1 \break d''1 }
  \new Staff { g'1 g'1 }
>>
