\version "2.24.0"
\header { texidoc = "A beam between two staves joins stems from both." }
\new PianoStaff <<
  \new Staff = "high" { s1 }
  \new Staff = "low" << s1 { \clef bass c16 g \change Staff = "high" e' g' r4 r2 } >>
>>
