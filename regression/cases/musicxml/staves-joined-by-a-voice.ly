\version "2.24.0"
\header {
  texidoc = "Staves between which a voice moves are one part, with those that lie between them."
}
% also write: musicxml
<<
  \new Staff { e''1 }
  \new Staff = "a" { c''4 d'' \change Staff = "c" e f }
  \new Staff { g'1 }
  \new Staff = "c" { \clef bass s1 }
  \new Staff { \clef bass c1 }
>>
