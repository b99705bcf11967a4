\version "2.24.0"
\header {
  texidoc = "The articulate function writes a tremolo out as its strokes, each with the
    articulations of the note."
}
\include "articulate.ly"
\score {
  \articulate {
    c'4:16\p <d' f'>4:8-.\f e'4.:8-> r8 | \repeat tremolo 2 { c'8 e' } g'4:8( a'4:8)
  }
  \midi { }
}
