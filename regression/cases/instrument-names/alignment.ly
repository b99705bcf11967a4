\version "2.24.0"
\header { texidoc = "Names can be flush left or flush right in the indent." }
\paper { indent = 30 }
<<
  \new Staff \with { instrumentName = "Horn" \override InstrumentName.self-alignment-X = #LEFT } { g'1 }
  \new Staff \with { instrumentName = "Tuba" \override InstrumentName.self-alignment-X = #RIGHT } { c'1 }
>>
