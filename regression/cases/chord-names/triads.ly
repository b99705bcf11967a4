\version "2.24.0"
\header {
  texidoc = "Major triads have only a letter; minor adds m, augmented a plus and diminished a
circle."
}
\chords { g2 g:m g:aug g:dim }
