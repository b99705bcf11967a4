\version "2.24.0"
\header { texidoc = "A staff put below the first of a group stands within that group." }
\new StaffGroup <<
  \new Staff = "top" { e''1 << e''1 \new Staff \with { alignBelowContext = "top" } { c''1 } >> }
  \new Staff { \clef bass c1 c1 }
>>
