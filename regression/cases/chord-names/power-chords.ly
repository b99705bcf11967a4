\version "2.24.0"
\header { texidoc = "A bare fifth, with or without the octave, is a raised 5." }
\chords { e2:5 a:1.5 d:1.5.8 }
