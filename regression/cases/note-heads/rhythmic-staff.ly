\version "2.24.0"
\header { texidoc = "A rhythmic staff puts all notes on its one line, with stems and beams up." }
\new RhythmicStaff { c4 g''8 e r4 a,4 }
