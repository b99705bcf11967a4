\version "2.24.0"
\header { texidoc = "A voice is followed from the last written note of one chord to that of the next." }
\new PianoStaff <<
  \new Staff = "up" { \showStaffSwitch <g' e'>1 \change Staff = "down" <a d> }
  \new Staff = "down" { \clef bass s1*2 }
>>
