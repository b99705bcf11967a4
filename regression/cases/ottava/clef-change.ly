\version "2.24.0"
\header { texidoc = "The shift holds across a change of clef." }
{ \ottava -1 a2 b \clef bass a,, b,, }
