\version "2.24.0"
\header {
  texidoc = "A beam between the staves carries its tuplet number, slur, scripts and rest along."
}
\new PianoStaff <<
  \new Staff = "up" { r4 \tuplet 3/2 { e'8(-> \change Staff = "down" g-. c)-- } \change Staff =
  "up" g'16[ r \change Staff = "down" e c] \change Staff = "up" \tuplet 3/2 { c''8[ \change Staff
  = "down" a~ a]\fermata } } \new Staff = "down" { \clef bass s1 }
>>
% also write: musicxml
