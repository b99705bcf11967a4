\version "2.24.0"
\header { texidoc = "On a single line a whole rest hangs from it and a half rest sits on it." }
\new RhythmicStaff { r1 r2 r4 r }
