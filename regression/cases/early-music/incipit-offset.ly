\version "2.26.0"
\header { texidoc = "The upper incipit ends three spaces before its staff. The lower is in square notation." }
\layout { indent = 4\cm incipit-width = 2\cm }
<<
  \new Staff \with { instrumentName = "I" } { \incipit #3 { g'1 a' } g'2 a' }
  \new Staff \with { instrumentName = "" } { \incipit \new VaticanaScore { a4 b } a2 b }
>>
