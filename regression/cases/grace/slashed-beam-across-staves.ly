\version "2.26.0"
\header {
  texidoc = "The slash of a beam between two staves crosses the outer stem, in whichever staff
that is."
}
\new PianoStaff <<
  \new Staff = "up" { \grace s8 s2 }
  \new Staff = "down" {
    \clef bass
    \override Beam.details.slash-side = #RIGHT
    \slashedGrace { g16[ \change Staff = "up" e'] } g'4
    \override Beam.details.slash-side = #LEFT
    \slashedGrace { e'16[ \change Staff = "down" g] } c4
  }
>>
