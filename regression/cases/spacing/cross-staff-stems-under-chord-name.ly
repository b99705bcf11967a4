\version "2.24.0"
\header { texidoc = "The stems of a beam that leaves the staff are taken to be tall, and so wait for the end of a chord name." }
<<
  \chords { d4.:sus4 }
  \new Staff = "up" { \time 3/8 g8 a \change Staff = "down" a }
  \new Staff = "down" { \clef bass c4. }
>>
