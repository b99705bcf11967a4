\version "2.24.0"
\header { texidoc = "Several texts stack outward in the order of the input." }
{ b'1^"first"^"second"_"third"_"fourth" }
