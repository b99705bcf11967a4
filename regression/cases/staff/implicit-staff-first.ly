\version "2.24.0"
\header { texidoc = "A key beside whole staves makes a short staff of its own, above the others." }
\layout { ragged-right = ##t }
<< \key a \major \new Staff { \clef bass d2 e } >>
