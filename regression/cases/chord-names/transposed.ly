\version "2.24.0"
\header { texidoc = "Transposing moves roots and bass notes alike." }
\new ChordNames \transpose c ees \chordmode { c2 a:m/c d:m7 g:7/b }
