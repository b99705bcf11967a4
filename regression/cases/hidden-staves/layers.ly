\version "2.24.0"
\header { texidoc = "The joint staff gives way to the divided staves where these have notes." }
\new StaffGroup \with { \consists Keep_alive_together_engraver } <<
  \new Staff \with { \override VerticalAxisGroup.remove-layer = 2 } { c''1 \break <a' e''>1 }
  \new Staff \with { \RemoveAllEmptyStaves \override VerticalAxisGroup.remove-layer = 1 } { s1 e''1 }
  \new Staff \with { \RemoveAllEmptyStaves \override VerticalAxisGroup.remove-layer = 1 } { s1 a'1 }
>>
