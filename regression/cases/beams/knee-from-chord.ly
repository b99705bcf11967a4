\version "2.24.0"
\header { texidoc = "A beam that starts on a chord makes its knee by the room that later notes need between the staves." }
<<
  \new Staff = "up" { <e'' g''>16 \change Staff = "down" b' a8 g c''16 \change Staff = "up" c'' c''8.. a'32 }
  \new Staff = "down" { \clef bass d16 }
>>
