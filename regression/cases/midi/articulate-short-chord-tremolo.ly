\version "2.24.0"
\header { texidoc = "A chord of one note is written out as a tremolo, like any other." }
\include "articulate.ly"
\score { \articulate { <c'>4:16 d'4 } \midi { } }
