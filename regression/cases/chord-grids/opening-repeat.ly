\version "2.26.0"
\header { texidoc = "A score of chord grids shows the sign of a repeat that opens it." }
\new ChordGridScore \new ChordGrid \chordmode { \repeat volta 2 { c1 g } }
