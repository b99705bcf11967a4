\version "2.24.0"
\header { texidoc = "A rhythmic staff has one line, and bar lines two spaces high." }
\new RhythmicStaff { c2 c4 c c1 \bar "|." }
