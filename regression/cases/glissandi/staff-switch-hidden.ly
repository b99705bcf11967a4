\version "2.24.0"
\header { texidoc = "A line follows the voice to the other staff only until it is hidden." }
\new PianoStaff << \new Staff = "up" { \showStaffSwitch e'2 \change Staff = "down" c
  \hideStaffSwitch \change Staff = "up" e' \change Staff = "down" c }
  \new Staff = "down" { \clef bass s1*2 } >>
