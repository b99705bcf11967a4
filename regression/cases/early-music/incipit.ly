\version "2.24.0"
\header { texidoc = "The original notation stands in the indent, after the part's name." }
\layout { indent = 45\mm incipit-width = 25\mm }
\new Staff \with { instrumentName = "Altus" } {
  \incipit { \clef "petrucci-c3" r1 e'\breve }
  r2 e'2~ e' f'
}
