\version "2.24.0"
\header {
  texidoc = "The number of a tuplet whose one note has gone to another staff stands by that note."
}
\new PianoStaff <<
  \new Staff = "up" { s1 }
  \new Staff = "down" {
    \clef bass \tuplet 3/2 { s4 \change Staff = "up" c'2 }
    \tuplet 3/2 { s4 \change Staff = "down" c'2 }
  }
>>
