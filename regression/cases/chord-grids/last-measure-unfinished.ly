\version "2.24.0"
\header { texidoc = "The chords of a last measure that is not filled are reported and left out." }
\new ChordGrid \chordmode {
  c2 g2
  f4 g4 % expect warning: unterminated measure for chord square
}
