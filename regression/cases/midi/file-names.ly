\version "2.24.0"
\header { texidoc = "The second and third performances of a book are numbered 1 and 2." }
\score { { c'1 } \midi { } }
\score { { d'1 } \midi { } \midi { \tempo 4 = 90 } }
