\version "2.24.0"
\header { texidoc = "Chord names follow font overrides." }
\chords { g2:7 \override ChordName.font-family = #'roman \override ChordName.font-size = 4 bes:m7 }
