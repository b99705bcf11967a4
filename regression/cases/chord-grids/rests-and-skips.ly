\version "2.24.0"
\header { texidoc = "A rest prints N.C. and a skip leaves its part of the square empty." }
\paper { indent = 0 ragged-right = ##f line-width = 120\mm }
\new ChordGrid \chordmode { e2:m r s4 s b2:7 R1 }
