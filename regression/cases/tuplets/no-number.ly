\version "2.24.0"
\header { texidoc = "Without a number the bracket has no gap." }
{ \omit TupletNumber \tuplet 3/2 { g'2 a' g' } }
