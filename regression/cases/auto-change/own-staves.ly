\version "2.24.0"
\header { texidoc = "Staves named \"up\" and \"down\" are used as they are, with their keys." }
\new PianoStaff <<
  \new Staff = "up" { \key f \major \autoChange { f4 bes d' f' } }
  \new Staff = "down" { \key f \major \clef bass s1 }
>>
