\version "2.24.0"
\header {
  texidoc = "A rest under a beam that runs between two staves keeps clear of it in either staff."
}
up = \change Staff = "up"
down = \change Staff = "down"
\new PianoStaff <<
  \new Staff = "up" { s1 s4 }
  \new Staff = "down" {
    \clef bass \stemUp
    c16[ r \up \stemDown r e'] \down c[ \up r \down e g]
    \up \stemUp c'[ \down r c r] \up \stemDown c'[ \down r c, r] |
    \up c'[ \down r c' r]
  }
>>
