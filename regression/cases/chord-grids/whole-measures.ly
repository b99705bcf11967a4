\version "2.24.0"
\header { texidoc = "Each measure is a square of the same width, with its chord in the middle." }
\paper { indent = 0 ragged-right = ##f line-width = 120\mm }
\new ChordGrid \chordmode { f1:7 bes:7 f:7 c:m7 }
