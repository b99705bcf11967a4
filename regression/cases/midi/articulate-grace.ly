\version "2.24.0"
\header {
  texidoc = "\\articulate plays an appoggiatura on the beat, and other grace notes before it."
}
\include "articulate.ly"
\score { \articulate { c'4 \appoggiatura e'8 d'2. \acciaccatura f'8 e'2 \grace { f'16 g' } a'2 } \midi { } }
