\version "2.24.0"
\header { texidoc = "A slur follows its voice into the other staff." }
\new PianoStaff <<
  \new Staff = "u" { s1 }
  \new Staff = "d" { \clef bass c4( g \change Staff = "u" e' g') } >>
