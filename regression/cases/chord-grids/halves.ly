\version "2.24.0"
\header { texidoc = "Two chords in a measure are parted by the rising diagonal." }
\paper { indent = 0 ragged-right = ##f line-width = 120\mm }
\new ChordGrid \chordmode { g2 e:m a:m7 d:7 g1 }
