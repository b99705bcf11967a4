\version "2.24.0"
\header { texidoc = "Each doubling of a note's length adds the same room." }
{ g'16 g' g'8 g'4 g'2 g'1 }
