\version "2.24.0"
\header { texidoc = "A staff that is left out takes its name with it." }
\paper { ragged-right = ##t short-indent = 8 }
<<
  \new Staff \with { shortInstrumentName = "I" } { c''1 \break d'' }
  \new Staff \with { shortInstrumentName = "II" \RemoveEmptyStaves } { a'1 R1 }
>>
