\version "2.24.0"
\header { texidoc = "A small cue clef moves the notes, and a small treble clef ends it." }
{ d''2 \cueClef bass g4 e c2 \cueClefUnset d'' }
