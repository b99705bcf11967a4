\version "2.24.0"
\header { texidoc = "A piano staff is hidden only when both hands rest." }
\layout { \context { \Staff \RemoveEmptyStaves } }
<<
  \new Staff { e''1 \break e''1 \break e''1 }
  \new PianoStaff << \new Staff { g'1 g'1 R1 } \new Staff { \clef bass c1 R1 R1 } >>
>>
