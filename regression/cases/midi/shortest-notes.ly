\version "2.24.0"
\header { texidoc = "A note shorter than one tick is let go as it is struck." }
\score { { c'4 d'4*1/1000 e'4*999/1000 } \midi { } }
