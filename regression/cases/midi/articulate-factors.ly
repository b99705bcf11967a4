\version "2.24.0"
\header { texidoc = "A file can change how much \\articulate shortens a note." }
\include "articulate.ly"
#(set! ac:normalFactor '(2 . 3))
\score { \articulate { c'4 d'2:8 \repeat volta 2 e'4 } \midi { } }
