\version "2.24.0"
\header {
  texidoc = "Fingerings stay with their notes under a beam that crosses between the staves."
}
\new PianoStaff <<
  \new Staff = "up" { r4 \change Staff = "down" c8-5 g-2 \change Staff = "up" e'^1 g'_3( \change
  Staff = "down" a^2) \change Staff = "up" c''-5-. } \new Staff = "down" { \clef bass s1 }
>>
