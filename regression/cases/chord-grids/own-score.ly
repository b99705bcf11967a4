\version "2.24.0"
\header {
  texidoc = "In a chord grid score all squares are equally wide, and a repeat at the start has its
    sign."
}
\new ChordGridScore \new ChordGrid \chordmode { \repeat volta 2 { c1 | d2:m7 g:7 } c1 \fine }
