\version "2.24.0"
\header { texidoc = "Unmarked notes lie in the octave of the reference, however far they leap." }
\fixed c'' { c4 b c, g }
