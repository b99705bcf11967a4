\version "2.24.0"
\header { texidoc = "Diagonals end at the strokes of repeat signs, not at their dots." }
\paper { indent = 0 ragged-right = ##f line-width = 120\mm }
\new ChordGrid \chordmode { g1 \repeat volta 2 { c2 d b:m e:m } g1 }
