\version "2.24.0"
\header { texidoc = "The middle staff is shown whenever the one above it is." }
\layout { \context { \Staff \RemoveAllEmptyStaves } }
\new StaffGroup \with { \consists Keep_alive_together_engraver } <<
  \new Staff \with { \override VerticalAxisGroup.remove-layer = ##f } { c''1 \break R1 }
  \new Staff \with { \override VerticalAxisGroup.remove-layer = #'above } { R1 R1 }
  \new Staff \with { \override VerticalAxisGroup.remove-layer = ##f } { e'1 e'1 }
>>
