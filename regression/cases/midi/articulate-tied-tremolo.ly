\version "2.24.0"
\header { texidoc = "Only the last stroke of a tremolo is tied on." }
\include "articulate.ly"
\score { \articulate { f'4.:8~ f'8 g'2 } \midi { } }
