\version "2.24.0"
\header { texidoc = "A line follows the voice to the other staff and back." }
\new PianoStaff <<
  \new Staff = "up" { \showStaffSwitch g'1 \change Staff = "down" e \change Staff = "up" a' }
  \new Staff = "down" { \clef bass s1*3 }
>>
