\version "2.24.0"
\header {
  texidoc = "On a lower staff a cluster follows its chords, also into the other staff, and ends at
    the last."
}
\new PianoStaff <<
  \new Staff = "up" { \makeClusters { <c'' e''>4 <g' a''> <e'' f''>2 } s1 }
  \new Staff = "down" { \clef bass \makeClusters { <c e>4 <g, a> <e f>2 <c g>4 \change Staff = "up"
    <e' g'> <c' c''> \change Staff = "down" <c e> } }
>>
