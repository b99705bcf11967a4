\version "2.24.0"
\header { texidoc = "A major seventh can be a white triangle, a black one, or a word; added notes can have a prefix." }
\chords { \set majorSevenSymbol = \whiteTriangleMarkup c1:maj7 \set majorSevenSymbol =
  \blackTriangleMarkup c:maj7 \set majorSevenSymbol = "maj7" c:maj7
  \set additionalPitchPrefix = "add" c:5.9 }
