\version "2.24.0"
\header { texidoc = "A glissando reaches a note in another staff." }
\new PianoStaff <<
  \new Staff = "up" { c''2\glissando \change Staff = "down" e }
  \new Staff = "down" { \clef bass s1 }
>>
