\version "2.24.0"
\header { texidoc = "Chord mode builds major, minor, augmented, diminished and suspended chords." }
\chordmode { d2 d:m d:aug d:dim d:sus4 d:sus2 }
