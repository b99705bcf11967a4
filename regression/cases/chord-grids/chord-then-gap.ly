\version "2.24.0"
\header { texidoc = "A chord that ends before the next one leaves an empty part of the square." }
\new ChordGrid \chordmode { c2 s2 f4 s4 g2 }
