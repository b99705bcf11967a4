\version "2.24.0"
\header { texidoc = "A knee between two small staves lies halfway between its notes." }
\new PianoStaff <<
  \new Staff = "up" \with { \magnifyStaff #2/3 } { s4 }
  \new Staff = "down" \with { \magnifyStaff #2/3 } { \clef bass c8[ \change Staff = "up" e'] }
>>
