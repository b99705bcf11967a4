\version "2.24.0"
\header { texidoc = "The number of beams on each side of a stem can be set." }
{ a'16[ a' \set stemRightBeamCount = #1 a' \set stemLeftBeamCount = #1 a' a' a'] r8 r2 }
