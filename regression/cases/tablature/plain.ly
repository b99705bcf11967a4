\version "2.24.0"
\header { texidoc = "Plain tablature leaves out stems, beams, dots, rests, scripts and dynamics." }
\new TabStaff { \time 3/4 a8.\f-> b16 r4 \tuplet 3/2 { c'8\< d' e'\! } R2. }
