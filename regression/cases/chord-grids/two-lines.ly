\version "2.24.0"
\header { texidoc = "A grid breaks into rows of equal squares." }
\paper { indent = 0 ragged-right = ##f line-width = 100\mm }
\new ChordGrid \chordmode { a1:7 d:7 a2:7 e:m \break d1:7 e:7 a2 e:7 }
