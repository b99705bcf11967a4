\version "2.24.0"
\header {
  texidoc = "Squares are divided by the lengths of their chords, a chord that lasts is shown in one
    square, and the last square is closed."
}
\new ChordGrid \chordmode { c1 | d2:m g4:7 a4:m | f4 g c2 | r2 e2:7 | a4:m d:m g c | f2. g4 | s1 |
  c1 \bar "|." }
