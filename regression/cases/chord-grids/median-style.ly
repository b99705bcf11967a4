\version "2.24.0"
\header { texidoc = "In the median style four chords are parted by a cross." }
\paper { indent = 0 ragged-right = ##f line-width = 90\mm }
\new ChordGrid \with { \medianChordGridStyle } \chordmode { d4 b:m e:m a:7 d2 a }
