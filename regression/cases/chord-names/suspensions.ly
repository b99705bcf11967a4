\version "2.24.0"
\header { texidoc = "A second or fourth in place of the third is written sus." }
\chords { a2:sus2 a:sus4 a:7sus4 a:9sus4 a:sus2.4 a:sus4.3 }
