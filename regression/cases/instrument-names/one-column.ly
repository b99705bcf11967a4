\version "2.24.0"
\header { texidoc = "Names are centred on each other, clear of the widest bracket." }
\paper { indent = 25 }
<<
  \new Staff \with { instrumentName = "Voice" } { c''1 }
  \new StaffGroup << \new Staff \with { instrumentName = "Treble viol" } { g'1 } \new Staff \with { instrumentName = "Lute" } { e'1 } >>
>>
