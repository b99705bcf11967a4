\version "2.24.0"
\header {
  texidoc = "A beam between two staves keeps clear of the accidentals and notes of both, and takes
no notice of another beam between them."
}
up = \change Staff = "up"
down = \change Staff = "down"
\new PianoStaff <<
  \new Staff = "up" { s1 }
  \new Staff = "down" <<
    \new Voice {
      \clef bass \stemUp
      g16[ \up ges' \down g g] \up \stemDown e'[ \down cis! \up e' e']
      \down \stemUp c[ \up bes'! \down e g] c8[ \up c']
    }
    \new Voice { \voiceThree s2. s16 \down e16[ \up g'] s }
  >>
>>
