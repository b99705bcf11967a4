\version "2.24.0"
\header { texidoc = "Any markup may stand for a figure." }
<< { \clef bass a,1 e } \figures { <\markup \tiny \italic "tasto solo">1 <7 _+> } >>
