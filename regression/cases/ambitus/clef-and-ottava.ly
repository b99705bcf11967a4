\version "2.24.0"
\header { texidoc = "A range is read in the opening clef, without the ottava." }
\new Staff \with { \consists Ambitus_engraver } { \clef bass \ottava -1 e,,2 \ottava 0 \clef tenor d'2 }
