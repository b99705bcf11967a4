\version "2.24.0"
\header { texidoc = "Rests and whole-measure rests print N.C.; skips print nothing." }
<< \chords { g2 r R1 s2 d } { \repeat unfold 6 b'2 } >>
