\version "2.24.0"
\header { texidoc = "The engraver also works in an ordinary voice." }
\new Voice \with {
  \remove Ligature_bracket_engraver
  \consists Mensural_ligature_engraver
} { \cadenzaOn \[ e'1 g' c''\breve \] b'1 }
