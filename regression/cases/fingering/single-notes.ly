\version "2.24.0"
\header { texidoc = "Fingerings stand above the staff, over their heads." }
{ c'4-1 g'-2 d''-3 a''-5 c'_1 g'_2 d''\thumb a''-0 }
