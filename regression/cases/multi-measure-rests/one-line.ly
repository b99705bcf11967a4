\version "2.24.0"
\header { texidoc = "On a staff of one line, the rest hangs from that line." }
\new RhythmicStaff { R1 c1 }
