\version "2.24.0"
\header {
  texidoc = "Chords of one beat take a triangle; every division of four beats has its own lines."
}
\paper { indent = 0 ragged-right = ##f }
\new ChordGrid \chordmode { a2 d4 e a4 d e2 a4 b c d a4 e2. a2. e4 }
