\version "2.24.0"
\header { texidoc = "Full notation shows rhythm and expression in the tablature." }
\new TabStaff { \tabFullNotation \time 3/4 a8.\f-> b16 r4 \tuplet 3/2 { c'8 d' e' } R2. }
