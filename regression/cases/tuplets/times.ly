\version "2.24.0"
\header { texidoc = "The older command takes the fraction the other way up." }
{ \times 4/5 { g'8 a' b' a' g' } \times 2/3 { g'2 a'4 } }
