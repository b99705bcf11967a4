\version "2.24.0"
\header { texidoc = "A repeated measure is a percent sign in its square." }
\paper { indent = 0 ragged-right = ##f line-width = 120\mm }
\new ChordGrid \chordmode { \repeat percent 3 { ees1:7 } aes:7 }
