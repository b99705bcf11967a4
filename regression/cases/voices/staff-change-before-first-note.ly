\version "2.24.0"
\header { texidoc = "A change of staff before a staff has a voice moves nothing, and gives no warning." }
<<
  \new Staff = "up" { \change Staff = "down" c''2 d'' }
  \new Staff = "down" { \clef bass c1 }
>>
