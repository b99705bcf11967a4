\version "2.24.0"
\header { texidoc = "Transposing combined parts keeps their textures." }
\transpose c es { \key c \major \partCombine { e'4 g' g' r } { c'4 g' r e' } }
