\version "2.24.0"
\header { texidoc = "A bar line within a measure parts it into two squares." }
\new ChordGrid \chordmode { c2 g2 f2 \bar "!" d2:m c1 }
