\version "2.24.0"
\header { texidoc = "A staff that its only voice leaves lasts until the automatic beam that it started is over." }
\layout { ragged-right = ##t }
<< { e'2 f'8 e' \change Staff = "low" c'' d'' | e''1 } \new Staff = "low" { s1*2 } >>
