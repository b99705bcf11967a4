\version "2.24.0"
\header {
  texidoc = "The five common seventh chords: 7, m7, a triangle, a slashed circle and a circle with
7."
}
\chords { a2:7 a:m7 a:maj7 a:m7.5- a:dim7 a:m7+ }
