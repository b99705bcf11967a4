\version "2.24.0"
\header { texidoc = "The range of a voice stands before the clef." }
\new Voice \with { \consists Ambitus_engraver } \relative { d'4 g b e }
