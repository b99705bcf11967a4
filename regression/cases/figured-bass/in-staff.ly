\version "2.24.0"
\header { texidoc = "Figures in a staff stand above it, each clear of its own note." }
\new Staff << { \clef bass c4 g c' f' } \figuremode { <5 3>4 <6 4> <6> <4 2> } >>
