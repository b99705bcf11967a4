\version "2.24.0"
\header { texidoc = "Across a wide gap the beam runs between the notes." }
{ a8[ c'''] c'''[ a c'''] r r4 }
